/** Reasons for a method to refuse a problem. Each gives undefined when it does not apply, so they chain with `??`. */
import { hasGapRule, isSingleSheet, pieceCount, type Problem } from './problem.ts';

/** What a method needs, or cannot keep. */
export type Refusal =
  | { kind: 'one-sheet-size' | 'one-roll' | 'one-bin' | 'free-cuts' | 'levels-across' }
  | { kind: 'defects' | 'reels' | 'gap-rule' | 'staged-blocks' }
  | { kind: 'pile' | 'turns' | 'flaws' | 'stage-limits' | 'longest-cut' | 'last-cut' }
  | { kind: 'pieces' | 'sizes'; most: number; count: number }
  | { kind: 'candidates' | 'coefficients'; most: number }
  | { kind: 'stages'; needed: number; allowed: number; ripFirst: boolean }
  | { kind: 'any-stages'; allowed: number };

export const unlessSingleSheet = (problem: Problem): Refusal | undefined =>
  isSingleSheet(problem) ? undefined : { kind: 'one-sheet-size' };

export const unlessFreeCuts = ({ rules }: Problem): Refusal | undefined =>
  rules.guillotine ? { kind: 'free-cuts' } : undefined;

/** For methods that know only sizes: no defects, reels, gap rule, or blocks under a stage limit. */
export function unlessPlain({ bins, items, rules }: Problem): Refusal | undefined {
  if (bins.some((bin) => bin.defects.length > 0)) return { kind: 'defects' };
  if (bins.some((bin) => bin.reel)) return { kind: 'reels' };
  if (hasGapRule(rules)) return { kind: 'gap-rule' };
  if (rules.stages < Infinity && items.some((item) => item.block)) {
    return { kind: 'staged-blocks' };
  }
  return undefined;
}

export function unlessAtMost(limit: number, problem: Problem): Refusal | undefined {
  const pieces = pieceCount(problem);
  return pieces > limit ? { kind: 'pieces', most: limit, count: pieces } : undefined;
}

export function unlessUnruled({ rules, items, bins }: Problem): Refusal | undefined {
  const { machine } = rules;
  if (!machine) return undefined;
  if (rules.pile) return { kind: 'pile' };
  if (items.some(({ turn }) => turn)) return { kind: 'turns' };
  if (bins.some(({ flaws }) => flaws?.length)) return { kind: 'flaws' };
  if (machine.stageLimits.length > 0) return { kind: 'stage-limits' };
  if (machine.longestCut < Infinity) return { kind: 'longest-cut' };
  return { kind: 'last-cut' };
}
