import type { Rectangle, Size } from '../problem.ts';
import { Bench, type Piece, type SawCut } from './bench.ts';

export interface CutCounts {
  readonly cuts: number;
  readonly turns: number;
}

const MOST_TRIMS = 4;

/** Trims count for nothing, and nor does a cut that lies on no piece, such as the one that parts a roll. */
export function countCuts(stock: Size, parts: readonly Rectangle[], list: readonly SawCut[], kerf: number): CutCounts {
  const bench = new Bench(stock, kerf);
  const isOutside = ({ axis, at }: SawCut): boolean =>
    parts.every((part) => part[axis] >= at + kerf) ||
    parts.every((part) => part[axis] + (axis === 'x' ? part.length : part.width) <= at);
  let [cuts, turns, trims] = [0, 0, 0];
  for (const cut of list) {
    const piece = bench.pieceUnder(cut);
    if (!piece) continue;
    const isTrim = cut.stage === 0 && !piece.axis && isOutside(cut) && ++trims <= MOST_TRIMS;
    if (!isTrim) cuts++;
    if (!isTrim && piece.axis && piece.axis !== cut.axis) turns++;
    bench.part(piece, cut, isTrim ? undefined : cut.axis);
  }
  return { cuts, turns };
}

/** `cut` is an index into the list. */
export type ReplayFault = { kind: 'not-through' | 'sliver'; cut: number } | { kind: 'not-freed' };

/** Makes the cuts in order, as a saw would, and says what goes wrong. An undefined cut only keeps its number. */
export function replayFault(
  stock: Size,
  parts: readonly Rectangle[],
  cuts: readonly (SawCut | undefined)[],
  { kerf, minWaste }: { kerf: number; minWaste: number },
): ReplayFault | undefined {
  const bench = new Bench(stock, kerf);
  // Whether a narrow piece is waste shows only at the end, when the parts have been traced back.
  const narrow: { piece: Piece; cut: number }[] = [];
  for (const [index, cut] of cuts.entries()) {
    if (!cut) continue;
    const piece = bench.pieceUnder(cut);
    if (!piece) return { kind: 'not-through', cut: index };
    for (const side of bench.part(piece, cut, cut.axis)) {
      if (cut.stage > 0 && side[cut.axis][1] - side[cut.axis][0] < minWaste) narrow.push({ piece: side, cut: index });
    }
  }
  if (!bench.trace(parts)) return { kind: 'not-freed' };
  const sliver = narrow.find(({ piece }) => !piece.holdsPart);
  return sliver && { kind: 'sliver', cut: sliver.cut };
}
