/** A saw file's plan on the job that the file has become, in the shop or under flags. */
import { sameSize, type Job, type Material, type Stock } from '../job/job.ts';
import { t } from '../language/translate.ts';
import { checkPlan } from '../plan/check-plan.ts';
import type { Plan, PlanPattern } from '../plan/plan.ts';
import { planOfPatterns } from './plan-of-patterns.ts';

export type Moved = { plan: Plan; fault?: undefined } | { plan?: undefined; fault: string };

const ordered = ({ parts }: Material): Material['parts'] => parts.filter(({ quantity }) => quantity > 0);

/** Each pattern takes stock of its size: an entry that has enough left, and of its own kind, where there is one. */
function movePatterns(patterns: PlanPattern[], from: Material, to: Material): PlanPattern[] | undefined {
  const targets = ordered(to);
  const partIds = new Map(ordered(from).map(({ id }, index) => [id, targets.at(index)?.id ?? id]));
  const left = new Map(to.stock.map((stock) => [stock, stock.quantity ?? Infinity]));
  const moved: PlanPattern[] = [];
  for (const pattern of patterns) {
    const source = from.stock.find(({ id }) => id === pattern.stock);
    const merit = (stock: Stock): number =>
      ((left.get(stock) ?? 0) >= pattern.count ? 4 : 0) +
      (!stock.offcut === !source?.offcut ? 2 : 0) +
      (stock.cost === source?.cost ? 1 : 0);
    const stock = to.stock
      .filter(({ kind, length = 0, width }) => kind === 'sheet' && sameSize({ length, width }, pattern))
      .sort((a, b) => merit(b) - merit(a))
      .at(0);
    if (!stock) return undefined;
    left.set(stock, (left.get(stock) ?? 0) - pattern.count);
    const placements = pattern.placements.map((placed) => ({
      ...placed,
      part: partIds.get(placed.part) ?? placed.part,
    }));
    moved.push({ ...pattern, stock: stock.id, placements, cuts: to.cuts === 'free' ? undefined : pattern.cuts });
  }
  return moved;
}

/** `to` has the same materials and parts in the same order, under any names. The plan is verified against it. */
export function movePlan(from: Job, plan: Plan, to: Job): Moved {
  if (from.materials.length !== to.materials.length) return { fault: t('Several of its materials have become one') };
  const moved: Plan = { unit: to.unit, materials: [] };
  for (const [index, material] of to.materials.entries()) {
    const patterns = movePatterns(plan.materials[index].patterns, from.materials[index], material);
    if (!patterns)
      return { fault: t('{material}: the stock has no sheets of a size that it uses', { material: material.name }) };
    moved.materials.push(planOfPatterns(to, material, patterns));
  }
  const fault = checkPlan(to, moved).at(0);
  return fault ? { fault } : { plan: moved };
}
