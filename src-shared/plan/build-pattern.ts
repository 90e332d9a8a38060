import { type Material, type Stock, trimOf } from '../job/job.ts';
import { hasMachineRules } from '../job/machine-rules.ts';
import { t } from '../language/translate.ts';
import type { Nanometres } from '../length/units.ts';
import { cutsFault, placementFault } from './check-pattern.ts';
import { type CutGuide, freeOffcuts, guillotineCuts } from './cut-list.ts';
import type { Cut, PlacedPart, PlanPattern } from './plan.ts';

function barePattern(material: Material, stock: Stock, placements: PlacedPart[], count: number): PlanPattern {
  const { left, right } = trimOf(material, stock);
  const reach = placements.reduce((most, { x, length }) => Math.max(most, x + length), left);
  const length = stock.kind === 'roll' ? reach + right : (stock.length ?? 0);
  return { stock: stock.id, count, length, width: stock.width, placements };
}

/** The pattern with its cuts, offcuts and length, not yet verified. Undefined when no cuts keep the rules. */
export function derivePattern(
  material: Material,
  stock: Stock,
  placements: PlacedPart[],
  count: number,
  guide: CutGuide & { length?: Nanometres } = {},
): PlanPattern | undefined {
  const pattern = barePattern(material, stock, placements, count);
  if (guide.length !== undefined) pattern.length = guide.length;
  // A sheet of a pile that takes nothing is set aside whole.
  if (placements.length === 0 && material.cuts !== 'free') return { ...pattern, cuts: [] };
  const sawn = material.cuts === 'free' ? undefined : guillotineCuts(material, stock, pattern, guide);
  if (sawn) pattern.cuts = sawn.cuts;
  else if (material.cuts !== 'free') return undefined;
  const offcuts = sawn?.offcuts ?? freeOffcuts(material, stock, pattern);
  if (offcuts.length > 0) pattern.offcuts = offcuts;
  return pattern;
}

/** A verified pattern for these placements, or why there is none. `earlier` are the sheet's cuts before a change. */
export function buildPattern(
  material: Material,
  stock: Stock,
  placements: PlacedPart[],
  count: number,
  earlier?: readonly Cut[],
): PlanPattern | { fault: string } {
  const misplaced = placementFault(material, stock, barePattern(material, stock, placements, count));
  if (misplaced) return { fault: misplaced };
  const pattern = derivePattern(material, stock, placements, count, { earlier });
  if (!pattern && hasMachineRules(material))
    return { fault: t("no way was found to cut it within the machine's rules") };
  if (!pattern) return { fault: t('it leaves a waste strip too narrow to break out') };
  const fault = cutsFault(material, stock, pattern);
  return fault ? { fault } : pattern;
}
