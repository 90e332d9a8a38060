import { buildCutTree, type CutTree } from './cut-tree.ts';
import {
  boxesToCut,
  type Layout,
  missingCopies,
  type Pattern,
  type Placement,
  rectangleOf,
  usedLength,
} from './layout.ts';
import { orderFault } from './order.ts';
import { hasGapRule, overlaps, type Problem, type Rectangle, unwidened } from './problem.ts';
import { reelsLeft } from './reel.ts';
import { keepsRules } from './ruled-cuts.ts';
import { findTooClose, stagesBeyond } from './verify/geometry.ts';

/** The cuts that free a pattern's pieces, if any keep the rules. A strip ends where its pieces do. */
export function cutTreeOf(problem: Problem, { bin, placements }: Omit<Pattern, 'count'>): CutTree | undefined {
  const { kind, length, width, margins } = problem.bins[bin];
  const space = { length: kind === 'strip' ? usedLength(problem, placements) : length, width };
  return buildCutTree(space, boxesToCut(problem, placements), problem.rules, margins);
}

/** Why the cutting rules do not allow a pattern whose items lie clear of each other, if they do not. */
export function cuttingFault(problem: Problem, pattern: Omit<Pattern, 'count'>): string | undefined {
  const { rules } = problem;
  if (!rules.guillotine) return undefined;
  if (rules.machine) {
    const { bin, placements, cutting } = pattern;
    if (!cutting) return 'it does not say how it is cut';
    const sheet = { root: cutting.tree.region, rules, machine: rules.machine, flaws: problem.bins[bin].flaws ?? [] };
    return keepsRules(sheet, boxesToCut(problem, placements), cutting.tree) ? undefined : 'its cuts break a rule';
  }
  const needed = stagesBeyond(boxesToCut(problem, pattern.placements), rules.firstAxis, rules.stages, 0);
  if (needed === Infinity) return 'it cannot be cut edge to edge';
  if (needed) return `it needs ${needed} stages of cuts, and ${rules.stages} are allowed`;
  if (!hasGapRule(rules)) return undefined;
  // The cuts found here are checked in their turn, by replaying them, when the plan is verified.
  return cutTreeOf(problem, pattern) ? undefined : 'it leaves a gap that is too narrow';
}

/** The waste in a block may lie on a defect. */
export function coversDefect(problem: Problem, bin: number, placement: Placement): boolean {
  const { defects } = problem.bins[bin];
  return (
    defects.length > 0 &&
    boxesToCut(problem, [placement]).some((box) => defects.some((defect) => overlaps(box, defect)))
  );
}

/** What is wrong with one pattern, if anything. */
export function patternFault(problem: Problem, pattern: Pattern): string | undefined {
  const { items } = problem;
  const bin = problem.bins.at(pattern.bin);
  if (!bin) return `there is no bin ${pattern.bin}`;
  if (!Number.isInteger(pattern.count) || pattern.count < 1) return `its count is ${pattern.count}`;
  // A sheet on a pile that takes nothing is still in the way.
  if (pattern.placements.length === 0 && !problem.rules.pile) return 'it is empty';
  const boxes: Rectangle[] = [];
  for (const placement of pattern.placements) {
    const { item, x, y, rotated } = placement;
    if (!(item in items)) return `there is no item ${item}`;
    if (rotated && !items[item].rotatable) return `item ${item} may not be turned`;
    if (!Number.isInteger(x) || !Number.isInteger(y)) return `item ${item} lies at ${x}, ${y}`;
    const box = rectangleOf(problem, placement);
    const width = rotated ? box.width : unwidened(items[item]).width;
    if (x < 0 || y < 0 || x + box.length > bin.length || y + width > bin.width) {
      return `item ${item} lies outside the bin`;
    }
    if (coversDefect(problem, pattern.bin, placement)) return `item ${item} covers a defect`;
    boxes.push(box);
  }
  const pair = findTooClose(boxes, 0);
  if (pair) return `items ${pair.map((index) => pattern.placements[index].item).join(' and ')} overlap`;
  return cuttingFault(problem, pattern);
}

/** Everything wrong with a layout; empty when it is sound. Leaving items out is no fault. */
export function layoutFaults(problem: Problem, layout: Layout): string[] {
  const faults = layout.flatMap((pattern, index) => {
    const fault = patternFault(problem, pattern);
    return fault ? [`pattern ${index + 1}: ${fault}`] : [];
  });
  if (faults.length > 0) return faults;
  missingCopies(problem, layout).forEach((missing, item) => {
    if (missing < 0) faults.push(`item ${item} is placed ${-missing} times too often`);
  });
  const left = problem.bins.map((bin) => bin.quantity);
  for (const { bin, count } of layout) left[bin] -= count;
  left.forEach((count, bin) => {
    if (count < 0) faults.push(`bin ${bin} is used ${-count} times too often`);
  });
  reelsLeft(problem, layout).forEach((length, bin) => {
    if (length < 0) faults.push(`the reel of bin ${bin} is overdrawn`);
  });
  const misordered = faults.length === 0 && orderFault(problem, layout);
  return misordered ? [misordered] : faults;
}
