import type { Layout, Pattern } from '../../model/layout.ts';
import type { Listener, SearchContext } from '../../model/method.ts';
import { hasGapRule, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { type Rank, rankOf } from '../../model/rank.ts';
import type { Stop } from '../../model/stop.ts';
import { cuttingFault, layoutFaults } from '../../model/verify-layout.ts';
import { PatternPool } from '../columns/pattern-pool.ts';
import { joinSections, sectionProblem, splitIntoSections } from '../sections.ts';
import { Catalogue } from '../sheets/catalogue.ts';
import type { Tuning } from '../tuning.ts';

/** For each piece. */
const GAP_CHECK_WORK = 400;

/** A way of searching that can be run a turn at a time. */
export interface Tactic {
  /** Spends about `work`. False says that it has nothing more to give. */
  turn(work: number, stop: Stop): boolean | Promise<boolean>;
}

export interface Standing extends Rank {
  readonly layout: Layout;
}

/** What the tactics of one thread share. They see an endless strip as sections, where it can be. */
export class Arena {
  readonly problem: Problem;
  readonly catalogue: Catalogue;
  readonly pool: PatternPool;
  readonly random: Random;
  readonly tuning: Tuning;
  readonly inSections: boolean;
  /** The problem as it was given. */
  readonly whole: Problem;
  private readonly listener: Listener;
  private readonly sound: WeakSet<Pattern['placements']> = new WeakSet();
  private seen: { outer: Layout | undefined; standing: Standing } | undefined;

  constructor(whole: Problem, { listener, random }: Pick<SearchContext, 'listener' | 'random'>, tuning: Tuning) {
    this.tuning = tuning;
    this.whole = whole;
    this.problem = sectionProblem(whole) ?? whole;
    this.inSections = this.problem !== whole;
    this.catalogue = new Catalogue(this.problem);
    this.pool = new PatternPool(this.problem);
    this.random = random;
    this.listener = listener;
  }

  /** The best that any thread has found. The same object comes back until that changes. */
  best(): Standing {
    const outer = this.listener.best();
    if (!this.seen || this.seen.outer !== outer) {
      const layout = this.inSections ? splitIntoSections(this.problem, outer ?? []) : (outer ?? []);
      this.seen = { outer, standing: { ...rankOf(this.whole, outer ?? []), layout } };
    }
    return this.seen.standing;
  }

  /** A layout that places everything is a gain if it costs less than this. */
  goal(): number {
    const { cost, missingPieces } = this.best();
    return missingPieces > 0 ? Infinity : cost;
  }

  bound(): number {
    return this.listener.bestBound();
  }

  prove(bound: number): void {
    this.listener.bound(bound);
  }

  /** The sheets keep a gap rule in their own trees, but not always in the final cuts. A pattern is checked once. */
  keepsGapRule(pattern: Pattern, stop: Stop): boolean {
    if (!hasGapRule(this.problem.rules) || this.sound.has(pattern.placements)) return true;
    stop.spend(GAP_CHECK_WORK * pattern.placements.length);
    if (cuttingFault(this.problem, pattern)) return false;
    this.sound.add(pattern.placements);
    return true;
  }

  /** False when it breaks a gap rule or overdraws a reel, which not every search keeps track of. */
  offer(layout: Layout): boolean {
    const outer = this.inSections ? joinSections(this.problem, layout) : layout;
    if (this.catalogue.hasSubtleRules && layoutFaults(this.whole, outer).length > 0) return false;
    this.listener.layout(outer);
    return true;
  }
}
