/** What the store accepts from the window, and from its own JSON columns. */
import { z } from 'zod';
import { LIMITS } from '../base/limits.ts';
import { storedSchema } from '../job/fields/derive.ts';
import { EXTENT } from '../job/fields/geometry.ts';
import { NAME, SIZE, TEXT } from '../job/fields/kinds.ts';
import { BOARD_FIELDS, MATERIAL_FIELDS, STOCK_FIELDS } from '../job/fields/tables.ts';
import { t } from '../language/translate.ts';
import { UNITS } from '../length/units.ts';
import type { CutSheet } from '../order/cut-sheets.ts';
import type { Intake, IntakeReceipt } from '../order/intake.ts';
import type { MachineDetails } from '../order/machine.ts';
import type { OrderHeading, OrderPart, PartSplice } from '../order/order.ts';
import { OFFCUT_USES, TYPED_FIELDS } from '../order/order.ts';
import type { SawPosition } from '../order/saved-plan.ts';
import type { Settings } from '../order/settings.ts';
import { EFFORTS, PAPERS, THEMES } from '../order/settings.ts';
import { ROW_FIELDS, SHOP_MACHINE_FIELDS, SHOP_STOCK_FIELDS } from '../order/shop-fields.ts';

export const id = z.int().positive();
const [text, name] = [TEXT.stored, NAME.stored];
const count = z.int().min(0);

export const defects = STOCK_FIELDS.defects.kind.stored;
export const boardRules = storedSchema(BOARD_FIELDS);
export const machineRules = storedSchema(SHOP_MACHINE_FIELDS);
export const machineDetails: z.ZodType<MachineDetails> = z.object({ name, rules: machineRules });

export const stockDetails = storedSchema(SHOP_STOCK_FIELDS).check(
  z.refine((stock): boolean => stock.kind === 'roll' || SIZE.stored.safeParse(stock.length).success, {
    error: () => t('A sheet needs a length'),
  }),
);

export const orderPart: z.ZodType<OrderPart> = z.object({
  ...storedSchema(ROW_FIELDS).shape,
  materialId: id.optional(),
  cut: z.optional(EXTENT.stored),
  given: z.optional(EXTENT.stored),
  unread: z.partialRecord(z.enum(TYPED_FIELDS), z.optional(text)).optional(),
});

const parts = z.array(orderPart).max(LIMITS.partRows);

export const partSplice: z.ZodType<PartSplice> = z.object({ at: count, remove: count, insert: parts });

export const orderHeading: z.ZodType<OrderHeading> = z.object({
  name,
  customer: text,
  due: z.iso.date().optional(),
  unit: z.enum(UNITS),
  offcuts: z.enum(OFFCUT_USES),
});

const languageTag = z.string().regex(/^[A-Za-z\d-]{0,35}$/);

export const settings: z.ZodType<Settings> = z.object({
  unit: z.enum(UNITS),
  decimals: count.max(3).optional(),
  fraction: z.literal([8, 16, 32, 64]).optional(),
  paper: z.enum(PAPERS),
  currency: z.string().regex(/^([A-Z]{3})?$/),
  company: text,
  theme: z.enum(THEMES),
  effort: z.enum(EFFORTS),
  language: languageTag,
  paperLanguage: languageTag,
  locale: languageTag,
});

export const sawPosition: z.ZodType<SawPosition> = z.object({ sheet: count, step: count });

export const sheetAddress = z.object({ stock: text, sheet: id });

export const cutSheet: z.ZodType<CutSheet> = sheetAddress.extend({
  materialId: id,
  material: text,
  offcuts: z.array(id),
  pieces: z.array(
    z.object({ part: text, number: id, label: z.optional(text), order: z.optional(text), length: id, width: id }),
  ),
  rollLength: id.optional(),
  cost: z.number().optional(),
});

export const intake: z.ZodType<Intake> = z.object({
  order: z.union([id, orderHeading]).optional(),
  materials: z
    .array(
      z.object({
        material: z.union([id, storedSchema(MATERIAL_FIELDS)]),
        machine: z.union([id, machineDetails]).optional(),
        bands: BOARD_FIELDS.bands.kind.stored,
        stock: z.array(stockDetails).max(LIMITS.stockRows),
        parts,
      }),
    )
    .max(LIMITS.materials),
});

export const intakeReceipt: z.ZodType<IntakeReceipt> = z.object({
  orderId: id.optional(),
  appended: z.object({ at: count, count }).optional(),
  machineIds: z.array(id),
  materialIds: z.array(id),
  stockIds: z.array(id),
  bands: z.array(z.object({ materialId: id, name })),
});
