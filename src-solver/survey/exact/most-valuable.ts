/**
 * Runs a model for the most valuable parts of one sheet, and again for each further sheet in stock.
 *
 * Ours: positions are sums of the pieces' sizes. Up to 400 subgradient steps give the Lagrangian bound, which ends the
 * search when a packing meets it. `fbl` packs what time does not allow.
 */
import { cargoOf } from '../../model/cargo.ts';
import type { Refusal } from '../../model/refusals.ts';
import { layoutOfBins, packSheets } from '../levels/pack-problem.ts';
import { withProgram } from '../../linear/linear-program.ts';
import type { Placement } from '../../model/layout.ts';
import type { SearchContext } from '../../model/method.ts';
import type { Item, Problem } from '../../model/problem.ts';
import { Stop } from '../../model/stop.ts';
import { finiteBottomLeft } from '../placement/finite-bottom-left.ts';
import { lagrangianBound } from './sheet-model.ts';
import type { SheetModel, SheetModelBuilder } from './sheet-model.ts';

/** Coefficients. HiGHS cannot be stopped while it reads and presolves a model, which takes too long beyond this. */
const LARGEST_MODEL = 250_000;
/** Values are scaled so that the highest is this, and count as equal within `SAME_VALUE`. */
const HIGHEST_VALUE = 1_000;
const SAME_VALUE = 1e-6;

/** A part that is worth nothing is still better placed than left out. */
function scaledValues(items: readonly Item[]): number[] {
  const highest = items.reduce((most, item) => Math.max(most, item.value), 0);
  return items.map(({ value }) => (value > 0 ? (value / highest) * HIGHEST_VALUE : 100 * SAME_VALUE));
}

function modelOf(build: SheetModelBuilder, items: readonly Item[], problem: Problem): SheetModel | undefined {
  const cargo = cargoOf(items, problem.bins[0]);
  return build({ ...cargo, pieces: cargo.pieces.filter(({ quantity }) => quantity > 0) }, scaledValues(items));
}

export function unlessSmallModel(build: SheetModelBuilder, problem: Problem): Refusal | undefined {
  if ((modelOf(build, problem.items, problem)?.size ?? Infinity) <= LARGEST_MODEL) return undefined;
  return { kind: 'coefficients', most: LARGEST_MODEL };
}

export async function fillMostValuable(
  problem: Problem,
  { stop, listener }: SearchContext,
  build: SheetModelBuilder,
): Promise<void> {
  const [bin] = problem.bins;
  const values = scaledValues(problem.items);
  const valueOf = (placements: readonly Placement[]): number =>
    placements.reduce((sum, { item }) => sum + values[item], 0);
  const without = (items: readonly Item[], placements: readonly Placement[]): Item[] =>
    items.map((item, index) => ({
      ...item,
      quantity: item.quantity - placements.filter((placed) => placed.item === index).length,
    }));
  const byBottomLeft = (items: readonly Item[]): (readonly Placement[])[] =>
    packSheets({ ...problem, items, bins: [{ ...bin, quantity: Infinity }] }, finiteBottomLeft, new Stop({})).map(
      ({ placements }) => placements,
    );

  const filled: (readonly Placement[])[] = [];
  for (let { items } = problem; filled.length < bin.quantity && items.some(({ quantity }) => quantity > 0);) {
    const start = byBottomLeft(items);
    listener.layout(layoutOfBins(problem, [...filled, ...start]));
    const model = modelOf(build, items, problem);
    if (!model || stop.reached()) return;
    let best = start.reduce((a, b) => (valueOf(b) > valueOf(a) ? b : a));
    const all = valueOf(start.flat());
    const notAllFit = (most: number): void => {
      if (filled.length === 0 && most < all * (1 - SAME_VALUE) - SAME_VALUE) listener.bound(2 * bin.cost);
    };

    const most = lagrangianBound(model, valueOf(best), stop);
    notAllFit(most);
    if (most > valueOf(best) + SAME_VALUE) {
      await withProgram((program) => {
        const read = model.write(program);
        program.solveInteger(stop, {
          onSolution: (solution) => {
            if (valueOf(read(solution)) <= valueOf(best)) return;
            best = read(solution);
            listener.layout(layoutOfBins(problem, [...filled, best, ...byBottomLeft(without(items, best))]));
          },
          onBound: (bound) => {
            notAllFit(-bound);
            return Math.min(-bound, most) <= valueOf(best) + SAME_VALUE;
          },
        });
      });
    }
    filled.push(best);
    items = without(items, best);
  }
  listener.layout(layoutOfBins(problem, filled));
}
