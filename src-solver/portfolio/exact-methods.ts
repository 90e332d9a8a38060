import { cargoOf } from '../model/cargo.ts';
import { axisModel } from '../survey/exact/axis-model.ts';
import { generateColumns } from '../survey/exact/column-generation.ts';
import { solveSheetsExactly } from '../survey/exact/exact-sheets.ts';
import { solveStripByCornerPoints, solveStripByPackingClasses } from '../survey/exact/exact-strip.ts';
import { gridModel } from '../survey/exact/grid-model.ts';
import { fitLeftmostDownward } from '../survey/exact/leftmost-downward.ts';
import { solveLevelIlp } from '../survey/exact/level-ilp.ts';
import { fitsLevelModel, MOST_LEVEL_CANDIDATES } from '../linear/level-model.ts';
import { fillMostValuable, unlessSmallModel } from '../survey/exact/most-valuable.ts';
import { fitByPackingClasses, MOST_CLASS_PIECES } from '../survey/exact/packing-classes.ts';
import { MOST_POSITIONED_PIECES, solvePositionIlp } from '../survey/exact/position-ilp.ts';
import type { SheetModelBuilder } from '../survey/exact/sheet-model.ts';
import type { Method } from '../model/method.ts';
import { isEndlessStrip, isSingleSheet } from '../model/problem.ts';
import type { Problem } from '../model/problem.ts';
import { unlessAtMost, unlessFreeCuts, unlessPlain, unlessSingleSheet, type Refusal } from '../model/refusals.ts';

const MOST_SEARCHED_PIECES = 500;
const MOST_COVERED_ITEMS = 500;
const MOST_COVERED_PIECES = 100_000;

const unlessOneBin = (problem: Problem): Refusal | undefined =>
  isSingleSheet(problem) || isEndlessStrip(problem) ? unlessPlain(problem) : { kind: 'one-bin' };

const unlessSearchable = (problem: Problem, mostPieces: number): Refusal | undefined =>
  unlessOneBin(problem) ?? unlessFreeCuts(problem) ?? unlessAtMost(mostPieces, problem);

function unlessLevelModel(problem: Problem): Refusal | undefined {
  const { items, bins, rules } = problem;
  if (isEndlessStrip(problem) && rules.stages === 2 && rules.firstAxis === 'y') {
    return { kind: 'levels-across' };
  }
  if (fitsLevelModel(cargoOf(items, bins[0]))) return undefined;
  return { kind: 'candidates', most: MOST_LEVEL_CANDIDATES };
}

const unlessFewSizes = ({ items }: Problem): Refusal | undefined =>
  items.length > MOST_COVERED_ITEMS ? { kind: 'sizes', most: MOST_COVERED_ITEMS, count: items.length } : undefined;

const oneSheetMethod = (name: string, build: SheetModelBuilder): Method => ({
  name,
  appliesTo: 'one sheet size, free cuts, a few parts in coarse sizes',
  refusal: (problem) =>
    unlessSingleSheet(problem) ?? unlessSearchable(problem, MOST_SEARCHED_PIECES) ?? unlessSmallModel(build, problem),
  run: (problem, context) => fillMostValuable(problem, context, build),
});

/** The models and exact algorithms of the survey's sections 2 and 5. */
export const EXACT_METHODS: readonly Method[] = [
  {
    name: 'column-generation',
    appliesTo: `one sheet size, up to ${MOST_COVERED_ITEMS} part sizes`,
    refusal: (problem) =>
      unlessSingleSheet(problem) ??
      unlessPlain(problem) ??
      unlessFewSizes(problem) ??
      unlessAtMost(MOST_COVERED_PIECES, problem),
    run: generateColumns,
  },
  {
    name: 'level-ilp',
    appliesTo: `one sheet size or one endless roll, up to ${MOST_LEVEL_CANDIDATES} pieces (half if they may turn)`,
    refusal: (problem) => unlessOneBin(problem) ?? unlessLevelModel(problem),
    run: solveLevelIlp,
  },
  oneSheetMethod('grid-ilp', gridModel),
  oneSheetMethod('axis-ilp', axisModel),
  {
    name: 'position-ilp',
    appliesTo: `one sheet size or one endless roll, free cuts, up to ${MOST_POSITIONED_PIECES} pieces`,
    refusal: (problem) => unlessSearchable(problem, MOST_POSITIONED_PIECES),
    run: solvePositionIlp,
  },
  {
    name: 'exact',
    appliesTo: `one sheet size or one endless roll, free cuts, up to ${MOST_SEARCHED_PIECES} pieces`,
    refusal: (problem) => unlessSearchable(problem, MOST_SEARCHED_PIECES),
    run: (problem, context) =>
      isSingleSheet(problem)
        ? solveSheetsExactly(problem, context, fitLeftmostDownward)
        : solveStripByCornerPoints(problem, context),
  },
  {
    name: 'packing-classes',
    appliesTo: `free cuts: one sheet size, up to ${MOST_SEARCHED_PIECES} pieces; one endless roll, up to ${MOST_CLASS_PIECES}`,
    refusal: (problem) => unlessSearchable(problem, isSingleSheet(problem) ? MOST_SEARCHED_PIECES : MOST_CLASS_PIECES),
    run: (problem, context) =>
      isSingleSheet(problem)
        ? solveSheetsExactly(problem, context, fitByPackingClasses)
        : solveStripByPackingClasses(problem, context),
  },
];
