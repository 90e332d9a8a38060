/** The one drawing of a pattern. The screen, the PDF and the SVG only paint its shapes. */
import { defectsOf } from '../job/defects.ts';
import type { Area, Side } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { sizeText, type Display } from '../summary/display.ts';
import { partMark } from '../summary/numbering.ts';
import { endOn, enclosing, grown, intersection, overlaps, sameArea, sliceOf } from './areas.ts';
import { labelBox, type BoxLabel, type Lettering } from './box-labels.ts';
import { offcutMarks, pieceNotes, type MarkedPattern, type Piece } from './marked-pattern.ts';
import { joinRuns, type Run } from './runs.ts';
import { textArea, type BoxRole, type BoxShape, type Shape, type TextShape } from './shapes.ts';

/** Which part of the stock is drawn, and how large. Its top left corner is the drawing's origin. */
export interface Viewport {
  window: Area;
  /** Output units for one nanometre. */
  scale: number;
}

export interface Drawing extends Viewport {
  /** In painting order. */
  shapes: Shape[];
  /** Pieces too small to hold even their number. */
  unmarked: Run[];
}

export const wholeStock = ({ pattern: { length, width } }: MarkedPattern): Area => ({ x: 0, y: 0, length, width });

/** Where an area of the stock lies in the drawing; undefined when it is outside the window. */
export function project(area: Area, { window, scale }: Viewport): Area | undefined {
  const seen = intersection(area, window);
  if (!seen) return undefined;
  const [x, y] = [(seen.x - window.x) * scale, (seen.y - window.y) * scale];
  return { x, y, length: seen.length * scale, width: seen.width * scale };
}

const box = (role: BoxRole, area: Area): BoxShape => ({ kind: 'box', role, ...area });

function edgeStrip(area: Area, side: Side, depth: number): Area {
  const axis = side === 'left' || side === 'right' ? 'x' : 'y';
  const from = side === 'left' || side === 'top' ? area[axis] : endOn(area, axis) - depth;
  return sliceOf(area, axis, from, from + depth);
}

/** A bar inside each banded edge, stopping short of the corners so that it cannot be taken for a cut. */
function bandBars(piece: Piece, viewport: Viewport, fontSize: number): { bars: Shape[]; inside: Area } {
  const depth = Math.min(fontSize / 4.5 / viewport.scale, Math.min(piece.length, piece.width) / 8);
  const inset = grown(piece, -0.8 * depth);
  const bars = piece.banded.flatMap((side) => {
    const bar = project(edgeStrip(inset, side, depth), viewport);
    return bar ? box('band', bar) : [];
  });
  const margin = (side: Side): number => (piece.banded.includes(side) ? 1.8 * depth : 0);
  const between = sliceOf(piece, 'x', piece.x + margin('left'), endOn(piece, 'x') - margin('right'));
  return { bars, inside: sliceOf(between, 'y', piece.y + margin('top'), endOn(piece, 'y') - margin('bottom')) };
}

/** A piece that runs on beyond the window says so, or it would be taken for two. */
function pieceLabel(piece: Piece, { window }: Viewport, display: Display): BoxLabel {
  const seen = intersection(piece, window) ?? piece;
  const dots = (cutOff: boolean): string => (cutOff ? '…' : '');
  const notes = pieceNotes(piece);
  return {
    mark: dots(seen.x > piece.x) + partMark(piece.number) + dots(endOn(seen, 'x') < endOn(piece, 'x')),
    size: sizeText(piece.part, display),
    edges: sameArea(seen, piece)
      ? [formatLength(piece.length, display), formatLength(piece.width, display)]
      : undefined,
    // Its place in a grain-matched group matters more than its name.
    notes: notes.toSpliced(piece.match ? 1 : 0, 0, ...(piece.part.label ? [piece.part.label] : [])),
  };
}

const startsIn = (piece: Piece, { window }: Viewport): boolean => piece.x >= window.x && piece.y >= window.y;

export function runMark({ pieces }: Run): string {
  const [mark, count] = [partMark(pieces[0].number), pieces.length];
  return count > 1 ? t('{mark} ({count, plural, one {# pc} other {# pcs}})', { mark, count }) : mark;
}

/** Texts that lie over lines get a plain backing. */
function backed(texts: TextShape[], { measure }: Lettering): Shape[] {
  if (texts.length === 0) return [];
  const area = enclosing(texts.map((text) => textArea(text, measure)));
  return [box('backing', grown(area, texts[0].size / 8)), ...texts];
}

/** Grown by `margin`, and away from the parts beside it, or it would seem to lie on one of them. */
function speckMark(speck: Area, margin: number, { pieces }: MarkedPattern, viewport: Viewport): Area {
  const reach = grown(speck, 2 * margin);
  const near = pieces.flatMap((piece) => project(piece, viewport) ?? []).filter((piece) => overlaps(piece, reach));
  const covered = (mark: Area): number =>
    near
      .flatMap((piece) => intersection(piece, mark) ?? [])
      .reduce((sum, { length, width }) => sum + length * width, 0);
  const centred = grown(speck, margin);
  const shifts = [0, -margin, margin];
  return shifts
    .flatMap((x) => shifts.map((y): Area => ({ ...centred, x: centred.x + x, y: centred.y + y })))
    .reduce((best, mark) => (covered(mark) < covered(best) - 1e-6 ? mark : best));
}

function drawLeftovers(marked: MarkedPattern, viewport: Viewport, lettering: Lettering, display: Display): Shape[] {
  const shapes: Shape[] = [];
  const rest = marked.pattern.count === 1 ? marked.rest : undefined;
  for (const offcut of marked.offcuts) {
    const area = project(offcut, viewport);
    if (!area) continue;
    const notes = rest && sameArea(rest, offcut) ? [t('For the next batch')] : [t('Offcut')];
    const label = { mark: offcutMarks(offcut), size: sizeText(offcut, display), notes };
    shapes.push(box('offcut', area), ...labelBox(label, area, lettering));
  }
  const unlisted = rest && rest.offcut === undefined && project(rest, viewport);
  if (unlisted) {
    const label = {
      mark: tc('what is left of a pile’s last sheet', 'Rest'),
      size: sizeText(rest, display),
      notes: [t('For the next batch')],
    };
    shapes.push(box('offcut', unlisted), ...labelBox(label, unlisted, lettering));
  }
  const whole = marked.pieces.length + marked.offcuts.length === 0 && project(wholeStock(marked), viewport);
  if (whole) {
    const label = {
      mark: tc('a sheet that is not used', 'Set aside'),
      size: sizeText(marked.pattern, display),
      notes: [],
    };
    shapes.push(box('offcut', whole), ...labelBox(label, whole, lettering));
  }
  for (const margin of marked.material.defectMargin ? defectsOf(marked.material, marked.stock) : []) {
    const area = project(margin, viewport);
    if (area) shapes.push(box('margin', area));
  }
  for (const defect of marked.stock.defects) {
    const area = project(defect, viewport);
    if (!area) continue;
    // A chip of a few millimetres must still be seen, also on hatched waste.
    const shortfall = Math.max(0, (lettering.smallest - Math.min(area.length, area.width)) / 2);
    const mark = shortfall > 0 ? speckMark(area, shortfall, marked, viewport) : area;
    if (shortfall > 0) shapes.push(box('backing', grown(mark, lettering.smallest / 12)));
    shapes.push(box('defect', mark));
  }
  return shapes;
}

export function drawPattern(
  marked: MarkedPattern,
  viewport: Viewport,
  lettering: Lettering,
  display: Display,
): Drawing {
  const stock = project(wholeStock(marked), viewport);
  if (!stock) return { ...viewport, shapes: [], unmarked: [] };
  const boxes: Shape[] = [box('waste', stock)];
  const marks: Shape[] = [];
  const tooSmall: Piece[] = [];
  for (const piece of marked.pieces) {
    const area = project(piece, viewport);
    if (!area) continue;
    const { bars, inside } = bandBars(piece, viewport, lettering.size);
    const texts = labelBox(pieceLabel(piece, viewport, display), project(inside, viewport) ?? area, lettering);
    if (texts.length === 0 && startsIn(piece, viewport)) tooSmall.push(piece);
    boxes.push({ ...box('part', area), piece });
    marks.push(...bars, ...texts);
  }

  const unmarked: Run[] = [];
  for (const run of joinRuns(tooSmall, marked.material.kerf)) {
    const area = run.pieces.length > 1 ? project(run, viewport) : undefined;
    const label = { mark: runMark(run), size: sizeText(run.pieces[0].part, display), notes: [] };
    const texts = area ? labelBox(label, grown(area, -lettering.smallest / 4), lettering) : [];
    if (texts.length === 0) unmarked.push(run);
    marks.push(...backed(texts, lettering));
  }

  const blocks = marked.blocks.flatMap((block) => project(block, viewport) ?? []).map((area) => box('block', area));
  const leftovers = drawLeftovers(marked, viewport, lettering, display);
  return { ...viewport, shapes: [...boxes, ...leftovers, box('outline', stock), ...blocks, ...marks], unmarked };
}
