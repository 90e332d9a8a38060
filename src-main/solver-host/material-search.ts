import { InputError } from '../../src-shared/base/input-error.ts';
import type { Material } from '../../src-shared/job/job.ts';
import { ruleConflict } from '../../src-shared/job/machine-fit.ts';
import { valueOfPatterns } from '../../src-shared/job/prices.ts';
import { tradesStockForTime } from '../../src-shared/job/saw.ts';
import { toProblem, type Translation, valueOfCost } from '../../src-shared/job/to-problem.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import type { Choice } from '../../src-shared/plan/alternatives.ts';
import { checkMaterialPlan } from '../../src-shared/plan/check-plan.ts';
import { comparePlans, compareStockUse } from '../../src-shared/plan/compare-plans.ts';
import { layoutOfPatterns, patternsOfLayout, stockUsedBy } from '../../src-shared/plan/from-layout.ts';
import { refusalInWords } from '../../src-shared/plan/method-words.ts';
import { trueBoundOf } from '../../src-shared/plan/older-bounds.ts';
import type { MaterialPlan, PlanPattern, Unplaced } from '../../src-shared/plan/plan.ts';
import { lockedOf, withinStock, workAfter } from '../../src-shared/plan/remainder.ts';
import { workOf } from '../../src-shared/plan/saw-work.ts';
import { shortfallOf } from '../../src-shared/plan/shortfall.ts';
import { totalPlan } from '../../src-shared/plan/total-plan.ts';
import { areaBound, quickBound } from '../../src-solver/bounds/best-bound.ts';
import { isPlainlyShort } from '../../src-solver/bounds/shortage.ts';
import { quickLayout } from '../../src-solver/engine/auto.ts';
import { canQuicken } from '../../src-solver/engine/sawing/quicken.ts';
import type { Layout } from '../../src-solver/model/layout.ts';
import type { Method } from '../../src-solver/model/method.ts';
import type { Problem } from '../../src-solver/model/problem.ts';
import { OpenProblem } from './open-problem.ts';
import { type RestProblem, restProblem } from './rest-problem.ts';

type Found = Pick<MaterialPlan, 'patterns' | 'finishedInLevels'>;

const piecesIn = (unplaced: readonly Unplaced[]): number => unplaced.reduce((sum, { quantity }) => sum + quantity, 0);

function planQuickly(material: Material, unit: Unit): PlanPattern[] {
  const translation = toProblem(material, unit);
  return translation.problem ? patternsOfLayout(translation, quickLayout(translation.problem)) : [];
}

/** One material on its way to a plan: the solver's problem, the best layout so far, and the verified plan for it. */
export class MaterialSearch {
  /** Undefined when there is nothing to search for. */
  readonly open: OpenProblem | undefined;
  private readonly material: Material;
  private readonly unit: Unit;
  private readonly previous: MaterialPlan | undefined;
  private readonly locked: PlanPattern[];
  private readonly rest: RestProblem;
  /** The whole material, on which the bound is proven. Without locked patterns it is what the search works on. */
  private readonly whole: { readonly translation: Translation; readonly open: OpenProblem | undefined };
  private carriedBound: number;
  /** The whole material's bound, in the solver's terms, but for the Infinity that stands for a shortage. */
  private provenCost: number = 0;
  private provenShort: boolean = false;
  /** The best patterns of this search, and the layout that was looked at last. */
  private found: Found | undefined;
  private foundFor: Layout | undefined;
  private latest: MaterialPlan | undefined;

  /** Throws an InputError when the method refuses. `previous` must be verified. */
  constructor(material: Material, unit: Unit, method: Method, previous: MaterialPlan | undefined) {
    const conflict = ruleConflict(material);
    if (conflict) throw new InputError(t('{place}: {cause}', { place: material.name, cause: conflict }));
    this.material = material;
    this.unit = unit;
    this.previous = previous;
    this.carriedBound = previous ? trueBoundOf(material, unit, previous) : 0;
    this.locked = lockedOf(material, previous?.patterns ?? []);
    this.rest = restProblem(material, unit, this.locked, method);
    const { translation } = this.rest;
    const refusal = translation.problem && method.refusal(translation.problem);
    if (refusal)
      throw new InputError(
        tc(
          'the cause is a clause that stands alone, as after a colon',
          '{material}: {method} cannot plan it, because {cause}',
          { material: material.name, method: method.name, cause: refusalInWords(refusal) },
        ),
      );
    this.open = translation.problem && new OpenProblem(translation.problem);
    const whole = this.locked.length > 0 ? toProblem(material, unit) : undefined;
    this.whole = whole
      ? { translation: whole, open: whole.problem && new OpenProblem(whole.problem) }
      : { translation, open: this.open };
    const start =
      previous &&
      layoutOfPatterns(
        translation,
        previous.patterns.filter(({ locked }) => !locked),
      );
    if (start) this.open?.incumbent.adopt(start);
    if (start && this.open && method.quicken && canQuicken(this.open.problem, start)) this.open.frontier.offer(start);
  }

  /** The method's first layout, with a bound that costs next to nothing. */
  begin(method: Method): void {
    if (method.first) this.open?.incumbent.adopt(method.first(this.open.problem));
    this.boundBy(areaBound);
  }

  /** The bound that every finished plan carries at least, and the proof of a plain shortage. */
  raiseBound(): void {
    this.boundBy(quickBound);
    const { limited, mayOverdraw } = this.rest;
    const complete = !mayOverdraw && this.open?.incumbent.rank?.missingPieces === 0;
    if (limited && !complete && isPlainlyShort(limited)) this.noteShortage();
  }

  private boundBy(bound: (problem: Problem) => number): void {
    for (const open of new Set([this.open, this.whole.open])) open?.incumbent.bound(bound(open.problem));
    this.collectProofs();
  }

  private collectProofs(): void {
    const cost = this.whole.open?.incumbent.bestBound() ?? 0;
    if (cost < Infinity) this.provenCost = cost;
    if (this.open?.incumbent.bestBound() === Infinity) this.noteShortage();
  }

  private noteShortage(): void {
    if (!this.provenShort) this.latest = undefined;
    this.provenShort = true;
  }

  get hasLocks(): boolean {
    return this.locked.length > 0;
  }

  /** With locked patterns the search's bound holds only for plans that keep them. This is what is left to prove. */
  unprovenWhole(): OpenProblem | undefined {
    const { translation, open } = this.whole;
    if (!this.hasLocks) return undefined;
    const { status, patterns } = this.plan();
    if (status !== 'feasible') return undefined;
    const layout = layoutOfPatterns(translation, patterns);
    if (layout) open?.incumbent.adopt(layout);
    return open;
  }

  get hasPlan(): boolean {
    return !this.open || this.previous !== undefined || this.open.incumbent.best() !== undefined;
  }

  /** The best plan so far. The same object comes back while nothing has changed. */
  plan(): MaterialPlan {
    const { material, unit } = this;
    this.collectProofs();
    const layout = this.open?.best();
    if (!this.latest || layout !== this.foundFor) {
      const { patterns, finishedInLevels } = this.bestPatterns(layout ?? []);
      if (patterns !== this.latest?.patterns) this.latest = this.verifiedPlan(patterns, finishedInLevels);
      this.foundFor = layout;
    }
    const { patterns, lowerBound, value, status, unplaced, toBuy, finishedInLevels } = this.latest;
    const totalWith = (bound: number): MaterialPlan =>
      totalPlan({ unit }, material, patterns, { unplaced, toBuy, finishedInLevels, lowerBound: bound });
    // A bound that came with an earlier plan is dropped once a plan refutes it.
    if (status !== 'incomplete' && totalWith(this.carriedBound).lowerBound > value) this.carriedBound = 0;
    const rebound = totalWith(Math.max(this.carriedBound, valueOfCost(this.whole.translation, this.provenCost)));
    if (status !== 'incomplete' && rebound.lowerBound > value) {
      throw new Error(`${material.name}: the bound ${rebound.lowerBound} is above the value ${value}`);
    }
    if (rebound.lowerBound !== lowerBound) this.latest = rebound;
    return this.latest;
  }

  /** Of this search's plans the later wins a tie, being tidier. The previous plan yields only to a better one. */
  private bestPatterns(layout: Layout): Found {
    const { material, unit, previous } = this;
    const notes = layout === this.open?.incumbent.best() ? this.open.incumbent.notes : undefined;
    const next = { patterns: this.patternsOf(layout), ...notes };
    const compare = tradesStockForTime(material) ? comparePlans : compareStockUse;
    if (!this.found || compare(material, unit, next, this.found) <= 0) this.found = next;
    if (!previous) return this.found;
    const isBetter = this.keepsLocks(this.found.patterns) && comparePlans(material, unit, this.found, previous) < 0;
    return isBetter ? this.found : previous;
  }

  /** Locked pieces of roll are cut first, and in that order the rolls may no longer give them all. */
  private keepsLocks(patterns: readonly PlanPattern[]): boolean {
    return this.locked.every(({ count }, index) => patterns.at(index)?.count === count && patterns[index].locked);
  }

  /** The plans that were met on the way, with more stock and less saw time or the reverse. */
  choices(): Choice[] {
    const { material, unit, locked } = this;
    const { lowerBound, unplaced } = this.plan();
    const lockedWork = workOf(material, locked);
    if (!lockedWork || !this.open) return [];
    const make = (layout: Layout): MaterialPlan | undefined => {
      const patterns = this.patternsOf(layout);
      const plan = this.keepsLocks(patterns) ? this.verifiedPlan(patterns) : undefined;
      const leavesSameOut = plan && piecesIn(plan.unplaced) === piecesIn(unplaced);
      return leavesSameOut ? totalPlan({ unit }, material, patterns, { ...plan, lowerBound }) : undefined;
    };
    return this.open.choices().map(({ layout, seconds }) => ({
      value: valueOfPatterns(material, unit, [...locked, ...stockUsedBy(this.rest.translation, layout)]),
      seconds: lockedWork.seconds + seconds,
      make: () => make(layout),
    }));
  }

  private patternsOf(layout: Layout): PlanPattern[] {
    const { material, unit } = this;
    let patterns = withinStock(material, [...this.locked, ...patternsOfLayout(this.rest.translation, layout)]);
    // The parts of the pieces that the rolls did not give are planned again, on the stock that is left.
    for (let more = this.rest.mayOverdraw; more;) {
      const added = planQuickly(workAfter(material, patterns), unit);
      patterns = withinStock(material, [...patterns, ...added]);
      more = added.length > 0;
    }
    return patterns;
  }

  private verifiedPlan(patterns: PlanPattern[], finishedInLevels?: boolean): MaterialPlan {
    const { material, unit, provenShort } = this;
    const shortfall = shortfallOf(material, unit, patterns, (rest) => planQuickly(rest, unit), { provenShort });
    const plan = totalPlan({ unit }, material, patterns, { ...shortfall, finishedInLevels, lowerBound: 0 });
    const [fault] = checkMaterialPlan(material, unit, plan);
    if (fault) throw new Error(`The plan did not pass the verifier: ${fault}`);
    return plan;
  }
}
