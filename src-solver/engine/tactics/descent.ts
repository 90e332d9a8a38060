/** Runs ruin and recreate against ever lower budgets, and follows the other tactics when they get ahead. */
import { type Layout, layoutCost, type Pattern } from '../../model/layout.ts';
import { pieceCount } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import { problemAfter } from '../excerpt.ts';
import { justBelow } from '../ruin/budget.ts';
import { RuinRecreate } from '../ruin/ruin-recreate.ts';
import type { Temperament } from '../ruin/temperament.ts';
import { Catalogue } from '../sheets/catalogue.ts';
import type { Sheet } from '../sheets/sheet.ts';
import type { Arena, Tactic } from './arena.ts';
import { windowOf } from './window.ts';

/** Passing a layout on takes time for each piece, so the search does this much for each in between. */
const WORK_PER_PIECE_BETWEEN_OFFERS = 600;

export interface DescentOptions {
  readonly makeSheet: (catalogue: Catalogue) => Sheet;
  readonly temperament: Temperament;
  /** Puts the sheets that it meets in the pool. */
  readonly harvests?: boolean;
}

export class Descent implements Tactic {
  private readonly arena: Arena;
  private readonly options: DescentOptions;
  private search: RuinRecreate | undefined;
  private frozen: Layout = [];
  private frozenCost: number = 0;
  /** A whole turn has brought no gain. */
  private stalled: boolean = false;
  private partial: boolean = false;
  /** The cost to beat. */
  private goal: number = Infinity;

  constructor(arena: Arena, options: DescentOptions) {
    this.arena = arena;
    this.options = options;
  }

  /** Goes on from this layout, whether or not it is the best. */
  restartFrom(layout: Layout, stop: Stop): RuinRecreate {
    const { problem, random, pool } = this.arena;
    const { makeSheet, temperament, harvests } = this.options;
    const { searched, frozen, partial } = windowOf(problem, layout, random);
    this.partial = partial;
    if (!this.search || frozen.length > 0 || this.frozen.length > 0) {
      const catalogue = frozen.length > 0 ? new Catalogue(problemAfter(problem, frozen)) : this.arena.catalogue;
      this.search = new RuinRecreate(catalogue, () => makeSheet(catalogue), temperament, random);
      if (harvests) this.search.onSheet = (sheet: Sheet): unknown => sheet.pieceCount > 0 && pool.addSheet(sheet);
    }
    this.frozen = frozen;
    this.frozenCost = layoutCost(problem, frozen);
    this.search.load(searched);
    stop.spend(searched.reduce((sum, { count, placements }) => sum + 150 * count * placements.length, 0));
    this.aimBelow(this.arena.goal(), this.search);
    return this.search;
  }

  private aimBelow(cost: number, search: RuinRecreate): void {
    this.goal = cost;
    this.stalled = false;
    search.setBudget(justBelow(cost) - this.frozenCost);
  }

  turn(work: number, stop: Stop): boolean {
    const { arena } = this;
    const best = arena.best();
    const search =
      this.search && !this.partial && (best.missingPieces > 0 || best.cost >= this.goal)
        ? this.search
        : this.restartFrom(best.layout, stop);
    const mixesSheets = arena.problem.bins.length > 1 && arena.problem.bins.some(({ kind }) => kind === 'sheet');
    if (mixesSheets && this.stalled && this.goal < Infinity) search.exchangeBins();
    this.stalled = true;
    const phase = stop.phase(work);
    const pause = WORK_PER_PIECE_BETWEEN_OFFERS * pieceCount(arena.problem);
    let waiting: Pattern[] | undefined;
    let offerAt = 0;
    while (!phase.reached()) {
      if (search.search(waiting ? phase.phase(offerAt - phase.work) : phase)) {
        const found = search.set.layout();
        phase.spend(5 * pieceCount(arena.problem));
        const unsound = found.findIndex((pattern) => !arena.keepsGapRule(pattern, phase));
        if (unsound >= 0) {
          search.shake(unsound);
          continue;
        }
        waiting = [...this.frozen, ...found];
        const cost = layoutCost(arena.problem, waiting);
        if (cost <= arena.bound() || cost >= this.goal) break;
        this.aimBelow(cost, search);
      }
      if (waiting && phase.work >= offerAt) {
        arena.offer(waiting);
        [waiting, offerAt] = [undefined, phase.work + pause];
      }
    }
    if (waiting) arena.offer(waiting);
    return true;
  }
}
