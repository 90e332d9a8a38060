import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { pickFields } from '../job/fields/derive.ts';
import type { Extent, Job, Material, Part, Stock } from '../job/job.ts';
import { t } from '../language/translate.ts';
import type { Unit } from '../length/units.ts';
import { stockText } from '../summary/display.ts';
import { isCutFrom, lessCutPieces, type CutSheet } from './cut-sheets.ts';
import { sawOf } from './machine-book.ts';
import type { Order, OrderPart } from './order.ts';
import { cutSizeOf, isBlank, partFaults } from './part-faults.ts';
import { isPiled, rulesInForce } from './rules-in-force.ts';
import { fromPerMetre, repriceRules, repriceStock } from './running-price.ts';
import { rulesOnStep, stepOf, stockOnStep } from './scale-step.ts';
import { ROW_FIELDS } from './shop-fields.ts';
import { freeName, nameKey, type MaterialRules, type ShopMaterial, type StockItem } from './shop-material.ts';

/** A part's id in a job is its row number in the grid, which drawings and labels then show. */
export const partIdOfRow = (row: number): string => String(row + 1);

export const rowOfPartId = (id: string): number => Number(id) - 1;

/** A stock entry's id in a job. Ids in the store are never used twice, so neither is this. */
export const stockIdOf = ({ id, kind, offcut }: StockItem): string => `${offcut ? 'offcut' : kind}-${id}`;

/** Stock with no label goes by its id, where it is one piece that has to be found on the rack. */
export const needsName = ({ kind, length, offcut, defects }: StockItem): boolean =>
  !!offcut || defects.length > 0 || (kind === 'roll' && length !== undefined);

const labelOf = (item: StockItem): string | undefined => item.label ?? (needsName(item) ? undefined : '');

export const stockItemText = (item: StockItem, unit: Unit): string =>
  stockText({ ...item, id: stockIdOf(item), label: labelOf(item) }, { unit });

/** One of the shop's stock entries as a job has it. */
export function jobStockOf(item: StockItem, rules: MaterialRules, unit: Unit): Stock {
  const stock = { ...repriceStock(item, fromPerMetre(unit)), id: stockIdOf(item), label: labelOf(item) };
  // An empty roll stays in the job as stock that has run out, so that the plan can say how much to buy.
  if (item.kind === 'roll' && item.length !== undefined) {
    stock.quantity = item.length < LIMITS.smallestSize ? 0 : 1;
    if (stock.quantity === 0) stock.length = undefined;
  }
  return stockOnStep(stock, rules, stepOf(rules, unit));
}

/** A pile's sheets are listed one by one, and would crowd its jobs once cut. One of each size says what to buy. */
function withoutUsedUp(stock: readonly StockItem[]): StockItem[] {
  const sizeOf = ({ length, width, offcut }: StockItem): string => `${length} ${width} ${!offcut}`;
  const lastOfSize = new Map(stock.map((item) => [sizeOf(item), item]));
  return stock.filter((item) => item.quantity !== 0 || lastOfSize.get(sizeOf(item)) === item);
}

function stockOnOffer(material: ShopMaterial, { offcuts, unit }: Order): Stock[] {
  const { stock, rules } = material;
  return (isPiled(material) ? withoutUsedUp(stock) : stock)
    .filter(({ offcut, quantity }): boolean => !offcut || (offcuts !== 'never' && quantity !== 0))
    .map((item): Stock => {
      const entry = jobStockOf(item, rules, unit);
      return item.offcut && offcuts === 'first' ? { ...entry, cost: 0, bookValue: entry.cost } : entry;
    });
}

function jobPart(part: OrderPart, row: number, rules: MaterialRules, cut: Extent): Part {
  const { length = cut.length, width = cut.width, ...stated } = pickFields(ROW_FIELDS, part);
  return {
    id: partIdOfRow(row),
    quantity: 1,
    rotate: !rules.grain,
    ...stated,
    ...cut,
    rack: stated.rack?.trim() ? stated.rack : undefined,
    finished: length === cut.length && width === cut.width ? undefined : { length, width },
  };
}

/** Gives "A" and "a " the spelling that came first. */
function groupSpeller(): (group: string) => string {
  const spellings = new Map<string, string>();
  return (group) => {
    if (!spellings.has(nameKey(group))) spellings.set(nameKey(group), group.trim());
    return spellings.get(nameKey(group)) ?? group;
  };
}

/** In the order of their first rows. Throws an InputError that names the first row which cannot be planned. */
function materialsOf(order: Order, shopMaterials: readonly ShopMaterial[]): Map<ShopMaterial, Material> {
  const shop = new Map<number | undefined, ShopMaterial>(shopMaterials.map((material) => [material.id, material]));
  const materials = new Map<ShopMaterial, Material>();
  const spelt = groupSpeller();

  function materialFor(source: ShopMaterial): Material {
    const known = materials.get(source);
    if (known) return known;
    const taken = [...materials.values()].map(({ name }): string => name);
    const material = {
      ...repriceRules(rulesOnStep(rulesInForce(source), stepOf(source.rules, order.unit)), fromPerMetre(order.unit)),
      name: freeName(source.rules.name, taken),
      grain: source.rules.grain ?? false,
      saw: sawOf(source.rules),
      stock: stockOnOffer(source, order),
      parts: [],
    };
    materials.set(source, material);
    return material;
  }

  for (const [row, typed] of order.parts.entries()) {
    if (isBlank(typed)) continue;
    const part = typed.group ? { ...typed, group: spelt(typed.group) } : typed;
    const source = shop.get(part.materialId);
    const [fault] = partFaults(part, source, order.unit);
    const cut = cutSizeOf(part, source?.rules, order.unit);
    if (fault || !source || !cut) throw new InputError(t('Row {row}: {cause}', { row: row + 1, cause: fault.message }));
    materialFor(source).parts.push(jobPart(part, row, source.rules, cut));
  }
  if (materials.size === 0) throw new InputError(t('The order has no parts yet.'));
  return materials;
}

export interface WorkLeft {
  /** It has no materials once every piece is cut. */
  job: Job;
  /** The cut sheets, under the names that their materials have now. */
  cut: CutSheet[];
  /** How many cut pieces no row asks for any more. */
  strays: number;
}

/** The order with today's stock, less the pieces on the cut sheets. */
export function workLeft(
  order: Order,
  shopMaterials: readonly ShopMaterial[],
  cutSheets: readonly CutSheet[],
): WorkLeft {
  const countPieces = (sheets: readonly CutSheet[]): number =>
    sheets.reduce((sum, { pieces }) => sum + pieces.length, 0);
  const cut: CutSheet[] = [];
  let strays = 0;
  const materials = [...materialsOf(order, shopMaterials)].flatMap(([source, material]): Material[] => {
    const own = cutSheets.filter((sheet) => isCutFrom(sheet, source, shopMaterials));
    if (own.length === 0) return [material];
    for (const sheet of own) cut.push({ ...sheet, material: material.name });
    const rest = lessCutPieces(
      material.parts,
      own.flatMap(({ pieces }) => pieces),
    );
    strays += rest.strays;
    return rest.left.length > 0 ? [{ ...material, parts: rest.left }] : [];
  });
  const { name, unit, customer, due } = order;
  return {
    job: { name, unit, customer: customer || undefined, due, materials },
    cut,
    strays: strays + countPieces(cutSheets) - countPieces(cut),
  };
}

/** The job for the whole of an order, with today's stock. */
export const orderToJob = (order: Order, shopMaterials: readonly ShopMaterial[]): Job =>
  workLeft(order, shopMaterials, []).job;

/** Undefined where the order cannot be planned as it is. */
export function tryWorkLeft(...input: Parameters<typeof workLeft>): WorkLeft | undefined {
  try {
    return workLeft(...input);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const isAllCut = (order: Order, shopMaterials: readonly ShopMaterial[]): boolean =>
  order.cutSheets.length > 0 && tryWorkLeft(order, shopMaterials, order.cutSheets)?.job.materials.length === 0;
