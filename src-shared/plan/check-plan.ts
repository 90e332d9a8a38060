/** The verifier. No plan is shown, stored or printed unless this finds nothing. */
import { overlaps } from '../../src-solver/model/problem.ts';
import { blockOf, matchedGroups, piecesOfGroup } from '../job/groups.ts';
import { type Job, type Material, nameOfPart, type Part } from '../job/job.ts';
import { objectiveOf, valueOfPatterns } from '../job/prices.ts';
import { ledgersOf } from '../job/stock-ledger.ts';
import { t } from '../language/translate.ts';
import type { Unit } from '../length/units.ts';
import { orderFault } from './check-machine.ts';
import { cutsFault, placementFault } from './check-pattern.ts';
import type { MaterialPlan, Plan, PlanPattern } from './plan.ts';
import { workOf } from './saw-work.ts';

const inPattern = (index: number, cause: string): string =>
  t('pattern {number}: {cause}', { number: index + 1, cause });

const inMaterial = (place: string, cause: string): string => t('{place}: {cause}', { place, cause });

function patternFaults(material: Material, patterns: readonly PlanPattern[]): string[] {
  const stockById = new Map(material.stock.map((stock) => [stock.id, stock]));
  const ledgers = ledgersOf(material);
  const faults = patterns.flatMap((pattern, index) => {
    const stock = stockById.get(pattern.stock);
    let fault = stock
      ? (placementFault(material, stock, pattern) ?? cutsFault(material, stock, pattern))
      : t('the job has no stock "{stock}"', { stock: pattern.stock });
    if (!fault && ledgers.get(pattern.stock)?.take(pattern.length, pattern.count) !== pattern.count) {
      fault = t('it needs more of "{stock}" than is in stock', { stock: stock?.label || pattern.stock });
    }
    return fault ? [inPattern(index, fault)] : [];
  });
  const misordered = faults.length === 0 && orderFault(material, patterns);
  return misordered ? [inPattern(misordered.pattern, misordered.fault)] : faults;
}

function quantityFaults(material: Material, { patterns, unplaced }: MaterialPlan): string[] {
  const counted = new Map<string, number>();
  const add = (id: string, amount: number): void => void counted.set(id, (counted.get(id) ?? 0) + amount);
  for (const { placements, count } of patterns) for (const { part } of placements) add(part, count);
  for (const { part, quantity } of unplaced) add(part, quantity);
  const faults: string[] = [];
  for (const part of material.parts) {
    const found = counted.get(part.id) ?? 0;
    if (found !== part.quantity)
      faults.push(
        t('{part}: {ordered} ordered, but {found} accounted for', {
          part: nameOfPart(part),
          ordered: part.quantity,
          found,
        }),
      );
    counted.delete(part.id);
  }
  return [...faults, ...[...counted.keys()].map((id) => t('the job has no part "{part}"', { part: id }))];
}

/** A group is left out whole, or lies on one sheet in a row along the grain, a kerf between its pieces, alone in its block. */
function isGroupKept(members: readonly Part[], material: Material, patterns: readonly PlanPattern[]): boolean {
  const ids = new Set(members.map(({ id }) => id));
  const holders = patterns.filter(({ placements }) => placements.some(({ part }) => ids.has(part)));
  if (holders.length === 0) return true;
  const row = holders[0].placements.filter(({ part }) => ids.has(part)).sort((a, b) => a.x - b.x);
  const wanted = piecesOfGroup(members);
  const { kerf } = material;
  const { length, width } = blockOf(members, material);
  const withCuts = { x: row[0].x - kerf, y: row[0].y - kerf, length: length + 2 * kerf, width: width + 2 * kerf };
  return (
    row.length === wanted.length &&
    holders[0].placements.every((placed) => ids.has(placed.part) || !overlaps(placed, withCuts)) &&
    row.every(({ part, x, y, rotated }, index) => {
      const follows = index === 0 || x === row[index - 1].x + row[index - 1].length + kerf;
      return part === wanted[index].id && !rotated && y === row[0].y && follows;
    })
  );
}

const MONEY_TOLERANCE = 1e-6;

function totalsFaults(material: Material, unit: Unit, plan: MaterialPlan): string[] {
  const { objective, value, lowerBound, status } = plan;
  if (objective !== objectiveOf(material))
    return [
      t('its objective is {keyword}, not {rightKeyword}', { keyword: objective, rightKeyword: objectiveOf(material) }),
    ];
  const tolerance = objective === 'cost' ? MONEY_TOLERANCE : 0.5;
  if (!(Math.abs(value - valueOfPatterns(material, unit, plan.patterns)) < tolerance)) {
    return [t('its value is not what its patterns add up to')];
  }
  const complete = plan.unplaced.every(({ quantity }) => quantity === 0);
  if (complete && !(lowerBound - value < tolerance)) return [t('its lower bound is above its value')];
  const expected = !complete ? 'incomplete' : value - lowerBound < tolerance ? 'optimal' : 'feasible';
  return status === expected
    ? []
    : [t('its status is {keyword}, not {rightKeyword}', { keyword: status, rightKeyword: expected })];
}

function workFaults(material: Material, { work, patterns }: MaterialPlan): string[] {
  const counted = work && workOf(material, patterns);
  if (!work || !counted) return [];
  const agrees = (['cycles', 'cuts', 'turns', 'seconds'] as const).every(
    (key) => Math.abs(work[key] - counted[key]) < 1e-3,
  );
  return agrees ? [] : [t('its work at the saw is not what its cuts add up to')];
}

export function checkMaterialPlan(material: Material, unit: Unit, plan: MaterialPlan): string[] {
  const broken = matchedGroups(material.parts).filter((members) => !isGroupKept(members, material, plan.patterns));
  return [
    ...patternFaults(material, plan.patterns),
    ...quantityFaults(material, plan),
    ...broken.map(([{ group = '' }]) =>
      t('the grain-matched group "{group}" does not lie in order in one block', { group }),
    ),
    ...totalsFaults(material, unit, plan),
    ...workFaults(material, plan),
  ].map((fault) => inMaterial(material.name, fault));
}

/** Everything wrong with the plan, in words; empty when it is sound. */
export function checkPlan(job: Job, plan: Plan): string[] {
  const unclaimed = [...plan.materials];
  const faults = job.materials.flatMap((material) => {
    const index = unclaimed.findIndex(({ name }) => name === material.name);
    if (index < 0) return [inMaterial(material.name, t('it is missing from the plan'))];
    return checkMaterialPlan(material, job.unit, unclaimed.splice(index, 1)[0]);
  });
  return [...faults, ...unclaimed.map(({ name }) => inMaterial(name, t('the job has no such material')))];
}
