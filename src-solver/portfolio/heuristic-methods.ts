import { bestFitDecreasingHeight } from '../survey/levels/best-fit-decreasing-height.ts';
import { finiteFirstFit } from '../survey/levels/finite-first-fit.ts';
import { firstFitDecreasingHeight } from '../survey/levels/first-fit-decreasing-height.ts';
import { floorCeilingFor } from '../survey/levels/floor-ceiling.ts';
import { hybridBestFit } from '../survey/levels/hybrid-best-fit.ts';
import { hybridFirstFit } from '../survey/levels/hybrid-first-fit.ts';
import { hybridNextFit } from '../survey/levels/hybrid-next-fit.ts';
import { runKenyonRemila } from '../survey/levels/kenyon-remila.ts';
import { knapsackPacking } from '../survey/levels/knapsack-packing.ts';
import { nextFitDecreasingHeight } from '../survey/levels/next-fit-decreasing-height.ts';
import { packSheets, packStrip } from '../survey/levels/pack-problem.ts';
import type { OnLevels } from '../survey/levels/pieces.ts';
import type { Layout } from '../model/layout.ts';
import type { Method } from '../model/method.ts';
import type { Problem } from '../model/problem.ts';
import { unlessAtMost, unlessFreeCuts, unlessPlain, unlessSingleSheet, type Refusal } from '../model/refusals.ts';
import { Stop } from '../model/stop.ts';
import { alternateDirections } from '../survey/placement/alternate-directions.ts';
import { bottomLeft } from '../survey/placement/bottom-left.ts';
import { finiteBottomLeft } from '../survey/placement/finite-bottom-left.ts';
import { anneal } from '../survey/search/annealing.ts';
import { evolve } from '../survey/search/genetic.ts';
import { guidedLocalSearch } from '../survey/search/guided-local-search.ts';
import { tabu } from '../survey/search/tabu.ts';
import { reverseFit } from '../survey/strips/reverse-fit.ts';
import { sleator } from '../survey/strips/sleator.ts';
import { split } from '../survey/strips/split.ts';
import { steinberg } from '../survey/strips/steinberg.ts';
import { upDown } from '../survey/strips/up-down.ts';

type Scope = Pick<Method, 'appliesTo' | 'refusal'>;

/** One move of a search on overlap takes up to the square of this in steps, and its penalties as many entries. */
const MOST_OVERLAPPING_PIECES = 5_000;

const unlessOneRoll = ({ bins }: Problem): Refusal | undefined =>
  bins.length === 1 && bins[0].kind === 'strip' ? undefined : { kind: 'one-roll' };

/** A roll's levels always run across it, so a first cut that must be a rip takes up one more stage. */
function unlessStagesAcross(stages: number, { rules }: Problem): Refusal | undefined {
  const ripFirst = rules.firstAxis === 'y';
  if (stages + (ripFirst ? 1 : 0) <= rules.stages) return undefined;
  return { kind: 'stages', needed: stages, allowed: rules.stages, ripFirst };
}

const SHEETS: Scope = {
  appliesTo: 'one sheet size',
  refusal: (problem) => unlessSingleSheet(problem) ?? unlessPlain(problem),
};

const FREE_SHEETS: Scope = {
  appliesTo: 'one sheet size, free cuts',
  refusal: (problem) => SHEETS.refusal(problem) ?? unlessFreeCuts(problem),
};

const FREE_ROLL: Scope = {
  appliesTo: 'one roll, free cuts',
  refusal: (problem) => unlessOneRoll(problem) ?? unlessPlain(problem) ?? unlessFreeCuts(problem),
};

const stagedRoll = (stages: number, appliesTo: string): Scope => ({
  appliesTo,
  refusal: (problem) => unlessOneRoll(problem) ?? unlessPlain(problem) ?? unlessStagesAcross(stages, problem),
});

const LEVEL_ROLL = stagedRoll(2, 'one roll');

const unlessAnyStages = ({ rules }: Problem): Refusal | undefined =>
  rules.stages < Infinity ? { kind: 'any-stages', allowed: rules.stages } : undefined;

const UNSTAGED_ROLL: Scope = {
  appliesTo: 'one roll, no limit on stages',
  refusal: (problem) => unlessOneRoll(problem) ?? unlessPlain(problem) ?? unlessAnyStages(problem),
};

const forOverlap = (scope: Scope): Scope => ({
  appliesTo: `${scope.appliesTo}, up to ${MOST_OVERLAPPING_PIECES} pieces`,
  refusal: (problem) => scope.refusal(problem) ?? unlessAtMost(MOST_OVERLAPPING_PIECES, problem),
});

/** Enough for a constructive method to finish an ordinary order, and over in a moment. */
const UNSTOPPABLE_WORK = 1_000_000;

/** A small job gets the method's own layout even when its share of the time has gone before it starts. */
function patient(stop: Stop): Stop {
  let passedOn = 0;
  const own: Stop = new Stop({
    interrupted(): boolean {
      stop.spend(own.work - passedOn);
      passedOn = own.work;
      return own.work > UNSTOPPABLE_WORK && stop.reached();
    },
  });
  return own;
}

const constructive =
  <Packer>(pack: (problem: Problem, packer: Packer, stop: Stop, onLevels: OnLevels) => Layout) =>
  (packer: Packer): Method['run'] =>
  (problem, { listener, stop }) => {
    const notes = { finishedInLevels: false };
    const layout = pack(problem, packer, patient(stop), () => (notes.finishedInLevels = true));
    listener.layout(layout, notes);
  };

const onStrip = constructive(packStrip);
const onSheets = constructive(packSheets);

const method = (name: string, scope: Scope, run: Method['run']): Method => ({ name, ...scope, run });

/** The approximation algorithms and metaheuristics of the survey's section 3. */
export const HEURISTIC_METHODS: readonly Method[] = [
  method('nfdh', LEVEL_ROLL, onStrip(nextFitDecreasingHeight)),
  method('ffdh', LEVEL_ROLL, onStrip(firstFitDecreasingHeight)),
  method('bfdh', LEVEL_ROLL, onStrip(bestFitDecreasingHeight)),
  method('bl', FREE_ROLL, onStrip(bottomLeft)),
  method('sleator', FREE_ROLL, onStrip(sleator)),
  method('split', UNSTAGED_ROLL, onStrip(split)),
  method('up-down', FREE_ROLL, onStrip(upDown)),
  method('reverse-fit', FREE_ROLL, onStrip(reverseFit)),
  method('steinberg', FREE_ROLL, onStrip(steinberg)),
  method('kenyon-remila', stagedRoll(4, 'one roll, 4 stages or more'), runKenyonRemila),
  method('hnf', SHEETS, onSheets(hybridNextFit)),
  method('hff', SHEETS, onSheets(hybridFirstFit)),
  method('hbf', SHEETS, onSheets(hybridBestFit)),
  method('fff', SHEETS, onSheets(finiteFirstFit)),
  method('fc', SHEETS, (problem, context) => onSheets(floorCeilingFor(problem.rules))(problem, context)),
  method('kp', SHEETS, onSheets(knapsackPacking)),
  method('fbl', FREE_SHEETS, onSheets(finiteBottomLeft)),
  method('ad', FREE_SHEETS, onSheets(alternateDirections)),
  method('annealing', forOverlap(FREE_ROLL), anneal),
  method('genetic', FREE_ROLL, evolve),
  method('tabu', SHEETS, tabu),
  method('gls', forOverlap(FREE_SHEETS), guidedLocalSearch),
];
