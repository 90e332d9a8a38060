/** What the choice of tactics goes by. */
import { areaOf, canCutThroughBlocks, hasGapRule, pieceCount } from '../../model/problem.ts';
import type { Catalogue } from '../sheets/catalogue.ts';
import { CutSheet } from '../sheets/cut-sheet.ts';
import { FreeSheet } from '../sheets/free-sheet.ts';
import { PinnedSheet } from '../sheets/pinned-sheet.ts';
import { SpacedSheet } from '../sheets/spaced-sheet.ts';
import type { Arena } from './arena.ts';
import type { DescentOptions } from './descent.ts';

/** A sequence pair and a pinned sheet cost the square of their pieces. */
const MOST_PIECES_ON_A_FREE_SHEET = 60;
const MOST_PIECES_ON_A_PINNED_SHEET = 150;
/** Each item is a row of the covering program. */
const MOST_ITEMS_TO_RECOMBINE = 400;
const MOST_PIECES_IN_A_COLUMN = 3000;
/** Fewer sheets leave nothing to recombine. A strip counts in lengths of its longest piece. */
const LEAST_SHEETS_TO_RECOMBINE = 4;

export interface Shape {
  readonly pieces: number;
  /** In the layout at hand. Mixed sheets count as if all were the largest: with few of those, the mix matters more than the patterns. */
  readonly sheets: number;
  readonly cut: DescentOptions;
  /** Only where cuts are free and sheets hold few pieces. */
  readonly free: DescentOptions | undefined;
  /** Only under a gap rule, or with defects. */
  readonly spaced: DescentOptions | undefined;
  /** Only where the rules allow patterns that no other sheet can hold. */
  readonly pinned: DescentOptions | undefined;
  readonly recombinable: boolean;
  /** The covering program knows nothing of reels, so it gets a problem without them. */
  readonly reeled: boolean;
  readonly freeStrip: boolean;
}

export function shapeOf(arena: Arena): Shape {
  const { problem, whole, inSections, catalogue, tuning } = arena;
  const { items, bins, rules } = problem;
  const { layout, cost } = arena.best();
  const pieces = pieceCount(problem);
  const fullest = layout.reduce((most, { placements }) => Math.max(most, placements.length), 0);
  const loneStrip = bins.length === 1 && bins[0].kind === 'strip' && whole.bins[0].quantity === 1;
  const placesFreely = !rules.guillotine && bins.every(({ defects }) => defects.length === 0);
  const temperament = bins.some(({ kind }) => kind === 'strip') ? tuning.strips : tuning.sheets;
  const largest = bins.reduce((most, bin) => Math.max(most, areaOf(bin)), 0);
  const sheets =
    largest < Infinity && bins.length > 1
      ? pieces / catalogue.perArea / largest
      : layout.reduce((sum, each) => sum + each.count, 0);
  const manyEnough =
    (inSections ? cost / catalogue.longestSide : sheets) >= LEAST_SHEETS_TO_RECOMBINE ||
    (bins.length > 1 && largest === Infinity);
  const fewOnEach = (loneStrip && !manyEnough ? pieces : fullest) <= MOST_PIECES_ON_A_FREE_SHEET;
  const flawed = bins.some(({ defects }) => defects.length > 0);
  const gaps = hasGapRule(rules);
  const irregular = gaps || canCutThroughBlocks(problem) || (flawed && !rules.guillotine);
  const reeled = bins.some(({ reel }) => reel);
  return {
    pieces,
    sheets,
    spaced: gaps || flawed ? { makeSheet: (of: Catalogue) => new SpacedSheet(of), temperament } : undefined,
    pinned:
      irregular && fullest <= MOST_PIECES_ON_A_PINNED_SHEET
        ? { makeSheet: (of: Catalogue) => new PinnedSheet(of), temperament }
        : undefined,
    cut: { makeSheet: (of: Catalogue) => new CutSheet(of), temperament },
    free: placesFreely && fewOnEach ? { makeSheet: (of: Catalogue) => new FreeSheet(of), temperament } : undefined,
    recombinable:
      manyEnough && !reeled && items.length <= MOST_ITEMS_TO_RECOMBINE && fullest <= MOST_PIECES_IN_A_COLUMN,
    reeled,
    freeStrip: loneStrip && placesFreely && bins[0].cost === 0 && bins[0].costPerLength === 1,
  };
}
