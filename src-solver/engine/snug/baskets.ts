/** Sets of sheets that would cost less than the best layout, and what they leave to spare. */
import { areaOf, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';

export interface Basket {
  readonly bins: readonly number[];
  readonly area: number;
  readonly cost: number;
}

const DRAWS = 60;
const MOST_SHEETS = 400;
/** Each basket is tried with this chance before the next smaller one. */
const ROOMIER_CHANCE = 0.5;
/** The chance that the small sheets come first, while there are still many parts to choose from. */
const SMALL_FIRST_CHANCE = 0.6;

export const partsArea = ({ items }: Problem): number =>
  items.reduce((sum, item) => sum + item.quantity * areaOf(item), 0);

/** Different baskets that cost less than `goal` and to which no sheet could be added, the roomiest first. */
export function basketsBelow(
  problem: Problem,
  goal: number,
  random: Random,
  { draws = DRAWS, leastArea }: { draws?: number; leastArea?: number } = {},
): Basket[] {
  const { bins } = problem;
  const area = partsArea(problem);
  const found = new Map<string, Basket>();
  for (let tries = 0; tries < (bins.length > 1 ? draws : 1); tries++) {
    const left = bins.map(({ quantity }) => quantity);
    const odds = bins.map(() => random.next() ** 2 + 0.01);
    const taken: number[] = [];
    let [cost, room] = [0, 0];
    while (taken.length < MOST_SHEETS && room < 2 * area) {
      const lots = odds.map((odd, bin) =>
        left[bin] > 0 && cost + bins[bin].cost < goal ? odd * (random.next() + 1e-9) : 0,
      );
      const most = lots.reduce((a, b) => Math.max(a, b));
      if (most === 0) break;
      const bin = lots.indexOf(most);
      left[bin]--;
      taken.push(bin);
      [cost, room] = [cost + bins[bin].cost, room + areaOf(bins[bin])];
    }
    if (room < (leastArea ?? area) || cost >= goal) continue;
    found.set(taken.sort((a, b) => a - b).join(), { bins: taken, area: room, cost });
  }
  return [...found.values()].sort((a, b) => b.area - a.area);
}

/** The sheets of one of the roomiest baskets, in an order to fill them in. None where no basket would do. */
export function drawSheets(problem: Problem, goal: number, random: Random): number[] {
  const baskets = basketsBelow(problem, goal, random);
  const bins = [...(baskets.find((_, at) => at === baskets.length - 1 || random.next() < ROOMIER_CHANCE)?.bins ?? [])];
  random.shuffle(bins);
  if (random.next() < SMALL_FIRST_CHANCE) bins.sort((a, b) => areaOf(problem.bins[a]) - areaOf(problem.bins[b]));
  return bins;
}

/** The problem with only the basket's sheets in stock. */
export const withBasket = (problem: Problem, basket: Basket): Problem => ({
  ...problem,
  bins: problem.bins.map((bin, index) => ({ ...bin, quantity: basket.bins.filter((taken) => taken === index).length })),
});
