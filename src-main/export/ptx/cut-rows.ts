/**
 * A pattern's cuts as PTX nests them. The listed cuts are made on the verifier's bench, so their order does not
 * matter, and the pieces that they leave are read off phase by phase.
 */
import { sheetTitle, type MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import { trimOf, type Area } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Nanometres } from '../../../src-shared/length/units.ts';
import { Refusal } from '../../../src-shared/routing/refusal.ts';
import { overlaps, type Axis } from '../../../src-solver/model/problem.ts';
import { Bench, type Piece } from '../../../src-solver/model/verify/bench.ts';
import type { Grid } from './grid.ts';

export interface CutRow {
  phase: number;
  size: Nanometres;
  repeat: number;
  /** Only on the row that gives it its final size: a part's id, or an index into the pattern's offcuts. */
  part?: string;
  offcut?: number;
}

export interface SawnPattern {
  /** What phase 1 measures along. */
  first: Axis;
  /** The sheet once its trims are off. */
  trimmed: Piece;
  /** An index into the placements, followed by the offcuts. */
  kept: Map<Piece, number>;
}

type Span = readonly [Nanometres, Nanometres];

const DEEPEST_PHASE = 9;

const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');
const holding = ({ sides = [] }: Piece): Piece[] => sides.filter(({ holdsPart }) => holdsPart);
const axisOfCut = ({ sides }: Piece): Axis | undefined => sides?.at(0)?.axis;

export function sawPattern({ pattern, material }: MarkedPattern): SawnPattern {
  const bench = new Bench(pattern, material.kerf);
  for (const cut of pattern.cuts ?? []) {
    const piece = bench.pieceUnder(cut);
    if (piece) bench.part(piece, cut, cut.axis);
  }
  const freed = bench.trace([...pattern.placements, ...(pattern.offcuts ?? [])]);
  if (!freed) throw new Error('The cuts of a verified pattern do not free its parts');
  let [trimmed] = bench.pieces;
  while (holding(trimmed).length === 1 && holding(trimmed)[0].stage === 0) [trimmed] = holding(trimmed);
  // A machine that must start one way does so even where that stage cuts nothing.
  const first = { rip: 'y', cross: 'x', any: axisOfCut(trimmed) ?? 'y' } as const;
  return { first: first[material.firstCut], trimmed, kept: new Map(freed.map((piece, index) => [piece, index])) };
}

/** What the cuts on this axis make of the piece, without the waste. */
function slicesOf(piece: Piece, axis: Axis): Piece[] {
  const slices: Piece[] = [];
  const waiting = [piece];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (axisOfCut(next) === axis) waiting.push(...holding(next).reverse());
    else slices.push(next);
  }
  return slices;
}

/** The part or offcut in a piece that holds only one. */
function onlyKeptIn(piece: Piece): Piece | undefined {
  let inner = piece;
  while (holding(inner).length === 1) [inner] = holding(inner);
  return inner.sides ? undefined : inner;
}

/** `fixed` are the trims that the saw takes by itself. Whatever more a sheet loses there is a row of waste. */
export function cutRows(
  marked: MarkedPattern,
  sawn: SawnPattern,
  fixed: Record<Axis, Nanometres>,
  grid: Grid,
): CutRow[] {
  const { pattern, material, stock, pieces } = marked;
  const { left, top, right, bottom } = trimOf(material, stock);
  const far = { x: pattern.length - right, y: pattern.width - bottom };
  // A far trim that the plan leaves on is no part of any size here.
  const spanOf = (piece: Piece, axis: Axis): Span => [piece[axis][0], Math.min(piece[axis][1], far[axis])];
  const fills = (inner: Piece, outer: Piece): boolean =>
    (['x', 'y'] as const).every((axis) => spanOf(outer, axis).every((end, side) => end === inner[axis][side]));
  const rows: CutRow[] = [];

  function refuseIfMisplaced(index: number, slid: Record<Axis, Nanometres>): void {
    const piece = pieces.at(index);
    if (!piece || slid.x + slid.y === 0) return;
    const moved: Area = { ...piece, x: piece.x - slid.x, y: piece.y - slid.y };
    if (moved.x < left || moved.y < top) {
      throw new Refusal(
        t(
          'No saw file for “{material}”: its trims differ by less than a kerf, which PTX cannot say. Give all its edges, sheets and offcuts one trim, or trims that differ by more, and plan again.',
          { material: material.name },
        ),
        '--trim',
      );
    }
    if (!stock.defects.some((defect) => overlaps(moved, defect))) return;
    throw new Refusal(
      t(
        'No saw file for “{material}”: {sheetTitle} passes a defect with waste that is thinner than the blade, which PTX cannot say. Make that defect larger by a kerf, and plan again.',
        { material: material.name, sheetTitle: sheetTitle(marked) },
      ),
    );
  }

  function addLeaf(row: CutRow, index: number): void {
    const part = pattern.placements.at(index)?.part;
    const last = rows.at(-1);
    if (part === undefined) rows.push({ ...row, offcut: index - pattern.placements.length });
    else if (last?.part === part && last.phase === row.phase && last.size === row.size) last.repeat++;
    else rows.push({ ...row, part });
  }

  /** Waste that the blade would eat whole has no size to write, so what follows it slides up by `slid`. */
  function addPhase(parent: Piece, phase: number, axis: Axis, above: Record<Axis, Nanometres>): void {
    if (phase > DEEPEST_PHASE) {
      throw new Refusal(
        t(
          'No saw file for “{material}”: {sheetTitle} needs more than the {phases, plural, one {# phase} other {# phases}} that PTX holds. Limit its machine to {stages, plural, one {# stage} other {# stages}} or fewer, and plan again.',
          { material: material.name, sheetTitle: sheetTitle(marked), phases: DEEPEST_PHASE, stages: DEEPEST_PHASE - 1 },
        ),
        '--stages',
      );
    }
    let next = phase <= 2 ? fixed[axis] : parent[axis][0];
    const slid = { ...above };
    for (const slice of slicesOf(parent, axis)) {
      const [start, end] = spanOf(slice, axis);
      const waste = start - next - material.kerf;
      if (waste >= grid.step) rows.push({ phase, size: waste, repeat: 1 });
      else slid[axis] += start - next;
      next = end + material.kerf;
      const row = { phase, size: end - start, repeat: 1 };
      // A strip still has its ends to be trimmed, so nothing is final before phase 2.
      const only = phase > 1 ? onlyKeptIn(slice) : undefined;
      const index = only && fills(only, slice) ? sawn.kept.get(only) : undefined;
      if (index === undefined) {
        rows.push(row);
        addPhase(slice, phase + 1, across(axis), slid);
      } else {
        refuseIfMisplaced(index, slid);
        addLeaf(row, index);
      }
    }
  }

  addPhase(sawn.trimmed, 1, sawn.first, { x: 0, y: 0 });
  return rows;
}
