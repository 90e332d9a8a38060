/**
 * Takes one well filled sheet after another. What a sheet leaves has far fewer assemblies, so a narrow search of the
 * rest finds what only a very wide one of the whole would. The step with the best odds for its work comes next.
 */
import type { Layout, Pattern } from '../../model/layout.ts';
import { areaOf, pieceCount, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Stop } from '../../model/stop.ts';
import { problemAfter } from '../excerpt.ts';
import { Assemblies, type Filling } from './assemblies.ts';
import { type Basket, partsArea, withBasket } from './baskets.ts';
import { ExactCover } from './exact-cover.ts';
import { SoundFillings } from './sound-fillings.ts';

const WIDTH = { first: 120, growth: 2, most: 20_000 };
/** Where the width kept every assembly, the waste may be spread unevenly, and the next try allows more. */
const LOOSENESS = { growth: 1.7, most: 9, odds: 0.8 };
/** Twice the width takes about this much more work. */
const WORK_GROWTH = 3.3;
const FIRST_WORK_PER_PIECE = 20_000;
/** Some sheet wastes no more than its share of the slack. The search looks a little further, since it misses some. */
const MOST_SHARE = 1.5;
const MOST_BRANCHES = 40;
/** The odds of a step's best filling. The others follow by their rank. */
const BEST_ODDS = 0.6;
/** Bounds the memory. Beyond it, the less promising half goes. */
const MOST_STEPS = 4000;
const MOST_PIECES_IN_A_STEP = 120;
/** Of a sheet, for a pattern that is used several times. */
const LEAST_FILL = 0.9;
/** The waste for each unit of area that a search allows in any case. */
const LEAST_SHARE = 0.004;
const SET_UP_WORK = 30_000;

interface Step {
  readonly taken: Layout;
  /** With only the sheets that are left of its basket. */
  readonly rest: Problem;
  /** It looks for a pattern to use this often. */
  readonly copies: number;
  odds: number;
  width: number;
  /** How many times its share of the slack an assembly may waste. */
  looseness: number;
  work: number;
}

const inCopies = (problem: Problem, copies: number): Problem => ({
  ...problem,
  items: problem.items.map((item) => ({ ...item, quantity: Math.floor(item.quantity / copies) })),
  bins: problem.bins.map((bin) => ({ ...bin, quantity: Math.floor(bin.quantity / copies) })),
});

const stockArea = ({ bins }: Problem): number => bins.reduce((sum, bin) => sum + bin.quantity * areaOf(bin), 0);

const priceOf = ({ work, odds }: Step): number => work / odds;

const keyOf = ({ items, bins }: Problem): string => [...items, ...bins].map(({ quantity }) => quantity).join();

export class Peeling {
  private readonly problem: Problem;
  private readonly random: Random;
  private readonly steps: Step[] = [];
  /** Each rest is searched once, in whatever order its sheets were taken. */
  private readonly rests: Set<string> = new Set();

  constructor(problem: Problem, random: Random) {
    this.problem = problem;
    this.random = random;
  }

  /** The likeliest basket comes first. */
  addBaskets(baskets: readonly Basket[]): void {
    baskets.forEach((basket, rank) => this.addSteps([], withBasket(this.problem, basket), 1 / (1 + rank)));
  }

  get isExhausted(): boolean {
    return this.steps.length === 0;
  }

  /** Parts of one quantity may well make a pattern that is used that often, and few others can be in it. */
  private addSteps(taken: Layout, rest: Problem, odds: number): void {
    const key = keyOf(rest);
    if (this.rests.has(key)) return;
    this.rests.add(key);
    const leastArea = LEAST_FILL * Math.min(...rest.bins.map(areaOf));
    const counts = new Set(rest.items.map(({ quantity }) => Math.max(1, quantity))).add(1);
    let rank = 0;
    for (const copies of [...counts].sort((a, b) => b - a)) {
      const each = inCopies(rest, copies);
      const pieces = pieceCount(each);
      if (pieces > MOST_PIECES_IN_A_STEP || (copies > 1 && (partsArea(each) < leastArea || stockArea(each) === 0)))
        continue;
      const work = FIRST_WORK_PER_PIECE * pieces;
      this.steps.push({
        taken,
        rest,
        copies,
        odds: copies > 1 ? odds / ++rank : odds,
        width: WIDTH.first,
        looseness: 1,
        work,
      });
    }
  }

  /** One step. Gives a complete layout on one of the baskets, if it finds one. */
  step(stop: Stop): Pattern[] | undefined {
    const { steps, random } = this;
    if (steps.length > MOST_STEPS) {
      steps.sort((a, b) => priceOf(a) - priceOf(b)).length = MOST_STEPS / 2;
      this.rests.clear();
      for (const { rest } of steps) this.rests.add(keyOf(rest));
    }
    const step = steps.reduce((a, b) => (priceOf(b) < priceOf(a) ? b : a));
    const { taken, rest, copies, width } = step;
    const before = stop.work;
    stop.spend(SET_UP_WORK + 5 * steps.length);
    const slack = stockArea(rest) - partsArea(rest);
    const share = step.looseness * Math.max(slack / partsArea(rest), LEAST_SHARE);
    const each = inCopies(rest, copies);
    const assemblies = new Assemblies(each, { slack: slack / copies, share }, width);
    if (!assemblies.build(random, stop)) return undefined;

    const sound = new SoundFillings(each, assemblies.store, random, stop);
    const phase = stop.phase((stop.work - before) / 2 + SET_UP_WORK);
    const cover = copies === 1 ? new ExactCover(rest, assemblies, sound, phase).run(slack) : undefined;
    const found = cover ?? this.branch(step, assemblies.fillings, sound, stop);
    step.width *= WIDTH.growth;
    if (!assemblies.isCrowded)
      [step.looseness, step.odds] = [step.looseness * LOOSENESS.growth, step.odds * LOOSENESS.odds];
    step.work = WORK_GROWTH * (stop.work - before);
    if (step.width > WIDTH.most || step.looseness > LOOSENESS.most) steps.splice(steps.indexOf(step), 1);
    return found && [...taken, ...found];
  }

  /** Adds the steps that follow from the best fillings, or gives the one that leaves nothing. */
  private branch(step: Step, fillings: readonly Filling[], sound: SoundFillings, stop: Stop): Pattern[] | undefined {
    const { taken, rest, copies, odds } = step;
    const mostShare = MOST_SHARE * (1 - partsArea(rest) / stockArea(rest));
    const shareOf = ({ waste, bin }: Filling): number => waste / areaOf(rest.bins[bin]);
    const likely = fillings.filter((filling) => shareOf(filling) <= mostShare).sort((a, b) => shareOf(a) - shareOf(b));
    let rank = 0;
    for (const filling of likely.slice(0, MOST_BRANCHES)) {
      const pattern = sound.patternOf(filling);
      if (!pattern) continue;
      const repeated = [{ ...pattern, count: copies }];
      const after = problemAfter(rest, repeated);
      if (pieceCount(after) === 0) return repeated;
      this.addSteps([...taken, ...repeated], after, (odds * BEST_ODDS) / ++rank);
      stop.spend(300 * rest.items.length);
    }
    return undefined;
  }
}
