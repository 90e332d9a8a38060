/**
 * A race between sets of sheets that cost less than the best layout. A descent changes its sheets only a few at a
 * time, and so can spend all its work on a set that is too tight while a roomier one would do at once.
 */
import { type Layout, layoutCost, type Pattern, placedArea } from '../../model/layout.ts';
import { areaOf, pieceCount, type Problem } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import { problemAfter } from '../excerpt.ts';
import { RuinRecreate } from '../ruin/ruin-recreate.ts';
import { Catalogue } from '../sheets/catalogue.ts';
import { type Basket, basketsBelow, partsArea, withBasket } from '../snug/baskets.ts';
import type { Arena, Tactic } from './arena.ts';
import type { DescentOptions } from './descent.ts';

const LAP_WORK_PER_PIECE = 4000;
/** The runners, for the root of all the laps that have been run. */
const FIELD = 1.5;
/** A runner's turn comes by what it leaves out, times its laps to this power. */
const FATIGUE = 0.5;
/** What a sheet loses along its edges, in mean parts for the root of the parts that it holds. */
const EDGE_LOSS = 0.05;
/** A new runner is the best of this many trades, each of up to so many sheets and with so many draws. */
const TRADES = 6;
const MOST_TRADED = 5;
const DRAWS_A_TRADE = 6;

interface Runner {
  readonly basket: Basket;
  readonly search: RuinRecreate;
  laps: number;
  /** The mean area that it left out in its last laps. */
  shortfall: number;
}

/** The layout's fullest patterns, as far as the problem has bins for them. */
function patternsWithin(problem: Problem, layout: Layout): Pattern[] {
  const left = problem.bins.map(({ quantity }) => quantity);
  const fillOf = ({ bin, placements }: Pattern): number => placedArea(problem, placements) / areaOf(problem.bins[bin]);
  return layout
    .toSorted((a, b) => fillOf(b) - fillOf(a))
    .flatMap((pattern) => {
      const count = Math.min(pattern.count, left[pattern.bin]);
      left[pattern.bin] -= count;
      return count > 0 ? [{ ...pattern, count }] : [];
    });
}

export class Shopping implements Tactic {
  private readonly arena: Arena;
  private readonly options: DescentOptions;
  private runners: Runner[] = [];
  private readonly entered: Set<string> = new Set();
  private goal: number = Infinity;
  private laps: number = 0;

  constructor(arena: Arena, options: DescentOptions) {
    this.arena = arena;
    this.options = options;
  }

  turn(work: number, stop: Stop): boolean {
    for (const end = stop.work + work; stop.work < end && !stop.reached();) {
      const { cost, missingPieces } = this.arena.best();
      if (missingPieces > 0) return true;
      if (cost < this.goal) this.aimBelow(cost);
      const newcomer = this.runners.length <= FIELD * Math.sqrt(this.laps) ? this.drawBasket(stop) : undefined;
      if (newcomer) this.runners.push(this.runnerFor(newcomer, stop));
      if (this.runners.length === 0) return true;
      const handicap = ({ shortfall, laps }: Runner): number => shortfall * laps ** FATIGUE;
      this.runLap(
        this.runners.reduce((a, b) => (handicap(b) < handicap(a) ? b : a)),
        stop,
      );
    }
    return true;
  }

  private aimBelow(goal: number): void {
    this.goal = goal;
    this.runners = this.runners.filter(({ basket }) => basket.cost < goal);
    this.laps = this.runners.reduce((sum, { laps }) => sum + laps, 0);
  }

  /** Baskets that keep all but a few of the best layout's sheets. */
  private trades(): Basket[] {
    const { problem, random } = this.arena;
    const { layout } = this.arena.best();
    const sheets = layout.flatMap((pattern) => Array<Pattern>(pattern.count).fill({ ...pattern, count: 1 }));
    random.shuffle(sheets);
    const kept = sheets.slice(1 + random.below(MOST_TRADED));
    const cost = layoutCost(problem, kept);
    const area = kept.reduce((sum, { bin }) => sum + areaOf(problem.bins[bin]), 0);
    const rest = problemAfter(problem, kept);
    // What the kept sheets have to spare counts too.
    const wanted = { draws: DRAWS_A_TRADE, leastArea: partsArea(problem) - area };
    return basketsBelow(rest, this.goal - cost, random, wanted).map((added) => ({
      bins: [...kept.map(({ bin }) => bin), ...added.bins].sort((a, b) => a - b),
      area: area + added.area,
      cost: cost + added.cost,
    }));
  }

  /** Of a few trades, the one with most room that has not run yet. */
  private drawBasket(stop: Stop): Basket | undefined {
    const { problem, catalogue } = this.arena;
    const usableOf = (bin: number): number => {
      const held = areaOf(problem.bins[bin]) * catalogue.perArea;
      return held - EDGE_LOSS * Math.sqrt(held);
    };
    const roomIn = ({ bins }: Basket): number => bins.reduce((sum, bin) => sum + usableOf(bin), 0);
    stop.spend(TRADES * (5000 + 20 * pieceCount(problem)));
    const basket = Array.from({ length: TRADES }, () => this.trades())
      .flat()
      .filter(({ bins, cost }) => cost >= this.arena.bound() && !this.entered.has(bins.join()))
      .sort((a, b) => roomIn(b) - roomIn(a))
      .at(0);
    if (basket) this.entered.add(basket.bins.join());
    return basket;
  }

  private runnerFor(basket: Basket, stop: Stop): Runner {
    const { arena } = this;
    const { makeSheet, temperament } = this.options;
    const catalogue = new Catalogue(withBasket(arena.problem, basket));
    const search = new RuinRecreate(catalogue, () => makeSheet(catalogue), temperament, arena.random);
    search.load(patternsWithin(catalogue.problem, arena.best().layout));
    stop.spend(300 * pieceCount(arena.problem));
    return { basket, search, laps: 0, shortfall: 0 };
  }

  private runLap(runner: Runner, stop: Stop): void {
    const { arena } = this;
    const { search } = runner;
    const { areas } = arena.catalogue;
    const lap = stop.phase(LAP_WORK_PER_PIECE * pieceCount(arena.problem));
    let [leftOut, looks] = [0, 0];
    // The later looks count more, since a new runner starts far behind.
    for (let look = 1; search.missingItems.length > 0 && !lap.spend(search.step()); look++) {
      for (const item of search.missingItems) leftOut += look * areas[item];
      looks += look;
    }
    lap.reached();
    const shortfall = leftOut / Math.max(1, looks);
    runner.shortfall = runner.laps === 0 ? shortfall : (runner.shortfall + shortfall) / 2;
    runner.laps++;
    this.laps++;
    if (search.missingItems.length > 0) return;
    const found = search.set.layout();
    const unsound = found.findIndex((pattern) => !arena.keepsGapRule(pattern, stop));
    if (unsound >= 0 || !arena.offer(found)) search.shake(Math.max(0, unsound));
    stop.spend(1000);
  }
}
