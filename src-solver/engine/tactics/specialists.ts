/** Searches that suit only some small jobs, and settle many of those that the descents cannot. */
import { comesInQuantity } from '../columns/pricing.ts';
import type { Arena, Tactic } from './arena.ts';
import { assembling } from './assembling.ts';
import { Beaming, MOST_PIECES_IN_A_BEAM, onSheetsBelowBest } from './beaming.ts';
import type { Shape } from './job-shape.ts';
import { Overlooking } from './overlooking.ts';
import type { Entry } from './rota.ts';
import { Shopping } from './shopping.ts';
import { staging } from './staging.ts';

const MOST_PIECES = 120;
const MOST_ON_AN_ASSEMBLED_SHEET = 20;
const FEW_SHEETS = 8;
const MOST_BINS = { staged: 30, assembled: 8, shopped: 30 };

export interface Specialist {
  readonly team: 'first' | 'second';
  /** Of the work of the rest of its team. */
  readonly share: number;
  readonly make: () => Tactic;
}

/** `teamFor` lines up the tactics for an easier form of the problem. */
export function specialistsFor(arena: Arena, shape: Shape, teamFor: (arena: Arena) => Entry[]): Specialist[] {
  const { bins, items, rules } = arena.whole;
  const { pieces, sheets, cut, free, spaced, reeled } = shape;
  const isSmall = pieces <= MOST_PIECES && !reeled;
  const onSheets = bins.every(({ kind }) => kind === 'sheet');
  const onFewSheets = onSheets && sheets <= FEW_SHEETS && pieces <= MOST_PIECES_IN_A_BEAM;
  const onOneStrip = bins.length === 1 && !arena.inSections && rules.guillotine;
  // A shop's stock or rules leave few layouts.
  const isScarce = onSheets && bins.some(({ quantity }) => quantity < Infinity);
  const isNarrow = isSmall && (spaced !== undefined || isScarce || items.some(({ block }) => block));
  const repeats = bins.length === 1 && items.length <= MOST_PIECES && comesInQuantity(arena.whole);

  const chosen: Specialist[] = [];
  const add = (team: Specialist['team'], share: number, make: () => Tactic): unknown =>
    chosen.push({ team, share, make });
  if (isNarrow && (onOneStrip || (onSheets && bins.length <= MOST_BINS.staged))) add('first', 1, () => staging(arena));
  if (onSheets && bins.length <= MOST_BINS.assembled) {
    if (isNarrow) add('second', 1, () => assembling(arena));
    else if (pieces <= MOST_ON_AN_ASSEMBLED_SHEET * sheets && (repeats || (isSmall && onFewSheets)))
      add('second', 0.25, () => assembling(arena));
  }
  if (isSmall && bins.some(({ defects }) => defects.length > 0)) add('first', 1, () => new Overlooking(arena, teamFor));
  if (onFewSheets && bins.length > 1 && bins.length <= MOST_BINS.shopped) {
    // It does all that a descent does, so it takes most of the descents' time.
    const shopping = (): Tactic => new Shopping(arena, spaced ?? free ?? cut);
    add('first', 8, shopping);
    add('second', 2, shopping);
  }
  if (onFewSheets && free && bins.length <= MOST_BINS.shopped) {
    add('second', bins.length > 1 ? 4 : 1, () => new Beaming(arena, onSheetsBelowBest));
  }
  return chosen;
}
