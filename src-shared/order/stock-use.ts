/** What cutting a plan's sheets takes from the racks and puts back. */
import { LIMITS } from '../base/limits.ts';
import { defectsOf } from '../job/defects.ts';
import { trimOf, type Area, type Job, type Material, type Stock } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import type { Unit } from '../length/units.ts';
import type { Plan, PlanPattern, Purchase } from '../plan/plan.ts';
import { offcutValue, priceOf } from '../summary/costs.ts';
import { runningText, stockText } from '../summary/display.ts';
import { returnOf } from '../summary/pile.ts';
import { uncutSheets, type PlannedSheet } from '../summary/sheet-marks.ts';
import { jobStockOf, stockIdOf } from './order-to-job.ts';
import { sameStockShape } from './plan-freshness.ts';
import { amountOf, type ShopMaterial, type StockDetails } from './shop-material.ts';

export interface StockUse {
  material: string;
  /** With the trim that it is cut with. */
  stock: Stock;
  /** Sheets, or nanometres of roll with the kerf of every cut between two pieces. */
  needed: number;
  /** What is gone afterwards: on a roll, the kerf of the last cut too. */
  consumed: number;
  offcuts: number;
}

/** What an open plan counts on, and what it lacks. */
export interface Claims {
  unit: Unit;
  uses: StockUse[];
  /** Pieces. */
  unplaced: number;
  toBuy: Purchase[];
  /** Some of those pieces would have no place even with that. */
  exceedsPurchase: boolean;
}

/** What one sheet, or piece of roll, of the pattern takes out of stock. */
export const consumedBy = ({ length }: PlanPattern, { kind }: StockDetails, { kerf }: Material): number =>
  kind === 'roll' ? length + kerf : 1;

export function stockUses(job: Job, plan: Plan, sheets: readonly PlannedSheet[] = uncutSheets(plan)): StockUse[] {
  const uses = new Map<string, StockUse>();
  for (const sheet of sheets) {
    const [material, pattern] = [job.materials[sheet.material], plan.materials[sheet.material].patterns[sheet.pattern]];
    let use = uses.get(sheet.stock);
    if (!use) {
      const stock = material.stock.find(({ id }) => id === sheet.stock) as Stock;
      const needed = stock.kind === 'roll' ? -material.kerf : 0;
      use = {
        material: material.name,
        stock: { ...stock, trim: trimOf(material, stock) },
        needed,
        consumed: 0,
        offcuts: 0,
      };
      uses.set(sheet.stock, use);
    }
    const amount = consumedBy(pattern, use.stock, material);
    use.needed += amount;
    use.consumed += amount;
    const returned = returnOf(material, plan.materials[sheet.material].patterns, sheet.pattern, sheet.copy);
    use.offcuts += (pattern.offcuts?.length ?? 0) + (returned ? 1 : 0);
  }
  return [...uses.values()];
}

export interface StockFault {
  /** Only what is `short` can be put right by a delivery. */
  kind: 'gone' | 'changed' | 'short';
  use: StockUse;
  left: number;
}

/** Gives the way to tell why today's stock does not serve a plan that was made in `unit`. */
export function stockChecker(shop: readonly ShopMaterial[]): (use: StockUse, unit: Unit) => StockFault | undefined {
  const entries = shop
    .filter(({ archived }) => !archived)
    .flatMap(({ stock, rules }) => stock.map((item) => ({ item, rules })));
  const byId = new Map(entries.map((entry) => [stockIdOf(entry.item), entry]));
  return (use, unit) => {
    const entry = byId.get(use.stock.id);
    if (!entry) return { kind: 'gone', use, left: 0 };
    const left = amountOf(entry.item) ?? Infinity;
    // A sheet that was sawn before a change of trim or step is still the same sheet.
    const shapes = [jobStockOf(entry.item, entry.rules, unit), entry.item].map((stock) => ({
      ...stock,
      trim: use.stock.trim,
    }));
    if (!shapes.some((shape) => sameStockShape(entry.rules, use.stock, shape))) return { kind: 'changed', use, left };
    if (left >= use.needed) return undefined;
    return { kind: entry.item.offcut || entry.item.defects.length > 0 ? 'gone' : 'short', use, left };
  };
}

/** Why the sheets that are left cannot be cut from today's stock, the gravest first. */
export function stockFaults(job: Job, plan: Plan, shop: readonly ShopMaterial[]): StockFault[] {
  const check = stockChecker(shop);
  const faults = stockUses(job, plan).flatMap((use) => check(use, job.unit) ?? []);
  return faults.sort((a, b) => Number(a.kind === 'short') - Number(b.kind === 'short'));
}

export function stockFaultInWords({ kind, use: { material, stock, needed }, left }: StockFault, unit: Unit): string {
  const name = `${material}, ${stockText(stock, { unit })}`;
  if (kind === 'gone') return t('{stock}: it is no longer in stock.', { stock: name });
  if (kind === 'changed') return t('{stock}: its size or defects have changed.', { stock: name });
  return stock.kind === 'roll'
    ? t('{stock}: the plan needs {needed}, and {length} is left.', {
        stock: name,
        needed: runningText(needed, { unit }),
        length: runningText(left, { unit }, 'down'),
      })
    : tc(
        'counts of sheets',
        '{stock}: the plan needs {needed}, and {left, plural, =0 {none is left} one {only # is left} other {only # are left}}.',
        { stock: name, needed, left },
      );
}

/** The part of a defect that lies on an offcut, measured from the offcut's corner. */
function defectOn(offcut: Area, defect: Area): Area | undefined {
  const [x, y] = [Math.max(defect.x, offcut.x), Math.max(defect.y, offcut.y)];
  const length = Math.min(defect.x + defect.length, offcut.x + offcut.length) - x;
  const width = Math.min(defect.y + defect.width, offcut.y + offcut.width) - y;
  return Math.min(length, width) >= LIMITS.smallestSize
    ? { x: x - offcut.x, y: y - offcut.y, length, width }
    : undefined;
}

/**
 * Named as its label is. It is worth what its order was credited for it, and needs only the trims that were left
 * on. It keeps its defects, and the margin of any that lies just beside it.
 */
export function offcutAsStock(
  job: Job,
  material: Material,
  pattern: PlanPattern,
  offcut: Area,
  mark: string,
): StockDetails {
  const source = material.stock.find(({ id }) => id === pattern.stock) as Stock;
  const { top, bottom, right } = trimOf(material, source);
  const withMargins = defectsOf(material, source);
  return {
    kind: 'sheet',
    offcut: true,
    label: `${job.name} ${mark}`.slice(-LIMITS.textLength),
    length: offcut.length,
    width: offcut.width,
    quantity: 1,
    cost: priceOf(source) === undefined ? undefined : offcutValue(offcut, source, pattern, job.unit),
    trim: {
      top: Math.max(0, top - offcut.y),
      bottom: Math.max(0, offcut.y + offcut.width - (pattern.width - bottom)),
      left: 0,
      right: Math.max(0, offcut.x + offcut.length - (pattern.length - right)),
    },
    defects: source.defects.flatMap(
      (defect, at) => defectOn(offcut, defect) ?? defectOn(offcut, withMargins[at]) ?? [],
    ),
  };
}
