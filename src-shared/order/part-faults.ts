/** What stands between a row of the grid and a part that can be planned. */
import { LIMITS } from '../base/limits.ts';
import { cutSize } from '../job/cut-size.ts';
import { sameSize, SIDES, type Extent, type Side } from '../job/job.ts';
import { t } from '../language/translate.ts';
import type { Unit } from '../length/units.ts';
import { TYPED_FIELDS, type OrderPart, type TypedField } from './order.ts';
import { readCount, readLength } from './read-typed.ts';
import { sizeOnStep, stepOf } from './scale-step.ts';
import type { MaterialRules, ShopMaterial } from './shop-material.ts';

export interface PartFault {
  field: TypedField | Side;
  message: string;
  /** Nothing wrong was typed: the row is only unfinished. */
  missing?: boolean;
}

const DIMENSIONS = ['length', 'width'] as const;

/** A row with no size and no name is a gap in the list, and is passed over. */
export const isBlank = ({ label, length, width, quantity, unread }: OrderPart): boolean =>
  !label && length === undefined && width === undefined && quantity === undefined && unread === undefined;

export const lacksMaterial = (part: OrderPart): boolean =>
  !isBlank(part) && part.materialId === undefined && part.unread?.material === undefined;

/** The cut size before it is put on the machine's step. */
export function exactCutSizeOf(part: OrderPart, rules: MaterialRules | undefined): Extent | undefined {
  const { length, width } = part;
  if (length === undefined || width === undefined) return undefined;
  return part.cut ?? cutSize({ length, width }, part.edges, rules ?? {});
}

export const isCutAsGiven = ({ given }: OrderPart, exact: Extent): boolean => !!given && sameSize(given, exact);

export function cutSizeOf(part: OrderPart, rules: MaterialRules | undefined, unit: Unit): Extent | undefined {
  const exact = exactCutSizeOf(part, rules);
  return exact && rules && !isCutAsGiven(part, exact) ? sizeOnStep(exact, stepOf(rules, unit)) : exact;
}

function whyUnread(field: TypedField, text: string, unit: Unit): string {
  if (field === 'material') return t('There is no material called “{name}” yet.', { name: text });
  if (field === 'rotate') return t('“{typed}” is neither yes nor no.', { typed: text });
  const { error } = field === 'quantity' ? readCount(text, 1) : readLength(text, unit, 'size');
  return error ?? t("Type “{typed}” again: the order's unit has changed.", { typed: text });
}

export function partFaults(part: OrderPart, material: ShopMaterial | undefined, unit: Unit): PartFault[] {
  if (isBlank(part)) return [];
  const rules = material?.rules;
  const faults: PartFault[] = [];
  const cut = exactCutSizeOf(part, rules);
  for (const field of TYPED_FIELDS) {
    const text = part.unread?.[field];
    if (text !== undefined) faults.push({ field, message: whyUnread(field, text, unit) });
  }
  for (const field of DIMENSIONS) {
    if (part[field] === undefined && part.unread?.[field] === undefined) {
      const message = field === 'length' ? t('The length is missing.') : t('The width is missing.');
      faults.push({ field, message, missing: true });
    } else if (cut && cut[field] < LIMITS.smallestSize) {
      const message =
        field === 'length'
          ? t('Nothing is left of the length once the edge bands are taken off.')
          : t('Nothing is left of the width once the edge bands are taken off.');
      faults.push({ field, message });
    }
  }
  if (!rules && part.unread?.material === undefined) {
    faults.push({ field: 'material', message: t('Choose a material.'), missing: true });
  }
  if (material?.archived) {
    faults.push({
      field: 'material',
      message: t('“{material}” has been deleted. Choose another material.', { material: material.rules.name }),
    });
  }
  for (const field of rules && part.edges ? SIDES : []) {
    const band = part.edges?.[field];
    if (band === undefined || rules?.bands?.some(({ name }): boolean => name === band)) continue;
    faults.push({
      field,
      message: t('{material} has no edge band called “{band}”. Add it under Stock.', {
        material: rules?.name ?? '',
        band,
      }),
    });
  }
  return faults;
}
