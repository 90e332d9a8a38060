/** The verifier for one pattern, on real lengths. It trusts nothing that made the pattern. */
import { overlaps } from '../../src-solver/model/problem.ts';
import { findTooClose, stagesBeyond } from '../../src-solver/model/verify/geometry.ts';
import { replayFault, type ReplayFault } from '../../src-solver/model/verify/replay.ts';
import { defectsOf } from '../job/defects.ts';
import { type Area, firstAxisOf, type Material, nameOfPart, type Part, type Stock, trimOf } from '../job/job.ts';
import { machineRulesOf } from '../job/machine-rules.ts';
import { t } from '../language/translate.ts';
import { machineCutsFault } from './check-machine.ts';
import type { Cut, PlanPattern } from './plan.ts';

const indexes = new WeakMap<readonly Part[], Map<string, number>>();

/** Looks a part up by its id. The index is cached, and rebuilt when the list has changed under it. */
function partById({ parts }: Material, id: string): Part | undefined {
  const known = parts[indexes.get(parts)?.get(id) ?? -1] as Part | undefined;
  if (known?.id === id) return known;
  const index = new Map(parts.map((part, at) => [part.id, at]));
  indexes.set(parts, index);
  return parts[index.get(id) ?? -1];
}

function sizeFault(material: Material, stock: Stock, { length, width }: PlanPattern): string | undefined {
  if (width !== stock.width || (stock.kind === 'sheet' && length !== stock.length)) {
    return t('its size is not that of its stock');
  }
  if (stock.kind === 'sheet') return undefined;
  if (length > (stock.length ?? Infinity)) return t('it is longer than the roll');
  return length > (material.maxPieceLength ?? Infinity) ? t('it is longer than the table takes') : undefined;
}

function isInsideTrims(area: Area, material: Material, stock: Stock, pattern: PlanPattern): boolean {
  const { left, right, top, bottom } = trimOf(material, stock);
  return (
    area.x >= left &&
    area.y >= top &&
    area.x + area.length <= pattern.length - right &&
    area.y + area.width <= pattern.width - bottom
  );
}

/** Everything but the list of cuts and the offcuts. */
export function placementFault(material: Material, stock: Stock, pattern: PlanPattern): string | undefined {
  const { placements } = pattern;
  const wrongSize = sizeFault(material, stock, pattern);
  if (wrongSize) return wrongSize;
  if (!Number.isInteger(pattern.count) || pattern.count < 1) return t('its count is {count}', { count: pattern.count });
  const defects = defectsOf(material, stock);
  const parts: Part[] = [];
  for (const placed of placements) {
    const part = partById(material, placed.part);
    if (!part) return t('the job has no part "{part}"', { part: placed.part });
    const [length, width] = placed.rotated ? [part.width, part.length] : [part.length, part.width];
    if (placed.length !== length || placed.width !== width)
      return t('{part} has the wrong size', { part: nameOfPart(part) });
    if (placed.rotated && !part.rotate) return t('{part} is turned against its grain', { part: nameOfPart(part) });
    if (!isInsideTrims(placed, material, stock, pattern))
      return stock.kind === 'roll'
        ? t('{part} lies outside the trimmed roll', { part: nameOfPart(part) })
        : t('{part} lies outside the trimmed sheet', { part: nameOfPart(part) });
    if (defects.some((defect) => overlaps(placed, defect)))
      return t('{part} covers a defect', { part: nameOfPart(part) });
    parts.push(part);
  }
  const pair = findTooClose(placements, material.kerf);
  if (pair) {
    const [part, otherPart] = pair.map((index) => nameOfPart(parts[index]));
    return overlaps(placements[pair[0]], placements[pair[1]])
      ? t('{part} and {otherPart} overlap', { part, otherPart })
      : t('{part} and {otherPart} are closer than the kerf', { part, otherPart });
  }
  if (material.cuts === 'free') return undefined;
  const pairs = machineRulesOf(material)?.lastCut === 'pair' ? 1 : 0;
  const allowed = (material.stages ?? Infinity) + pairs;
  const needed = stagesBeyond(placements, firstAxisOf(material), allowed, material.kerf);
  if (needed === Infinity) return t('it cannot be cut edge to edge');
  return needed === undefined
    ? undefined
    : t(
        'it needs {needed, plural, one {# stage} other {# stages}} of cuts, and {allowed, plural, one {# is} other {# are}} allowed',
        { needed, allowed },
      );
}

function replayInWords(fault: ReplayFault): string {
  switch (fault.kind) {
    case 'not-through':
      return t('cut {cut} does not run from edge to edge of a piece', { cut: fault.cut + 1 });
    case 'sliver':
      return t('cut {cut} leaves a waste strip too narrow to break out', { cut: fault.cut + 1 });
    case 'not-freed':
      return t('its cuts do not free every part at its size');
  }
}

/** The cuts and offcuts of a pattern whose placements are sound. */
export function cutsFault(material: Material, stock: Stock, pattern: PlanPattern): string | undefined {
  const { placements, cuts, offcuts = [] } = pattern;
  if (offcuts.length > 0) {
    const inside = offcuts.every(
      (area) => area.length > 0 && area.width > 0 && isInsideTrims(area, material, stock, pattern),
    );
    if (!inside || findTooClose([...placements, ...offcuts], material.kerf))
      return t('an offcut is not clear of the parts and trims');
  }
  if (material.cuts === 'free') return undefined;
  if (!cuts) return t('it lists no cuts');
  const { left, right, top, bottom } = trimOf(material, stock);
  // Only a real trim is exempt from the minimum waste, whatever stage a cut claims.
  const isTrim = ({ axis, at }: Cut): boolean =>
    axis === 'x'
      ? at + material.kerf <= left || at >= pattern.length - right
      : at + material.kerf <= top || at >= pattern.width - bottom;
  const severs = ({ axis, at }: Cut): boolean => stock.kind === 'roll' && axis === 'x' && at === pattern.length;
  const staged = cuts.map((cut) => (cut.stage === 0 && !isTrim(cut) && !severs(cut) ? { ...cut, stage: 1 } : cut));
  const sawn = staged.map((cut) => (severs(cut) ? undefined : cut));
  const fault = replayFault(pattern, [...placements, ...offcuts], sawn, material);
  return fault ? replayInWords(fault) : machineCutsFault(material, stock, pattern, staged);
}
