/** A pattern's drawing on paper: whole, or in stretches for a long roll, with enlargements of tiny parts. */
import { overlaps } from '../../../src-shared/drawing/areas.ts';
import type { Lettering } from '../../../src-shared/drawing/box-labels.ts';
import { withCuts } from '../../../src-shared/drawing/cut-marks.ts';
import { drawPattern, project, wholeStock, type Viewport } from '../../../src-shared/drawing/draw-pattern.ts';
import type { MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import type { Shape } from '../../../src-shared/drawing/shapes.ts';
import { calloutMargin, drawCallouts, enlargements } from '../../../src-shared/drawing/small-pieces.ts';
import { drawFrame, frameMargin } from '../../../src-shared/drawing/stock-frame.ts';
import { stretchesOf } from '../../../src-shared/drawing/stretches.ts';
import type { Area } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Cut } from '../../../src-shared/plan/plan.ts';
import type { Display } from '../../../src-shared/summary/display.ts';
import { drawLegend, legendHeight } from './legend.ts';
import { STRONG, type PageFlow } from './page-flow.ts';
import { paintShapes } from './paint-shapes.ts';

const TALLEST_DRAWING = 400;
/** A drawing shrinks this far to keep its tables on its page. */
const SHRUNK_DRAWING = 290;
/** Three stretches of roll fill a page. */
const STRETCH_HEIGHT = 195;
const ENLARGEMENT_HEIGHT = 330;

const letteringOf = ({ pen }: PageFlow): Lettering => ({ size: 8.5, smallest: 6, measure: pen.measure });

/** Outlines each enlarged area, with its name in a corner that no other name has taken. */
function enlargementMarks(views: Viewport[], firstNumber: number, within: Viewport, { measure }: Lettering): Shape[] {
  const style = { size: 7, bold: true };
  const [outlines, names]: Shape[][] = [[], []];
  const taken: Area[] = [];
  for (const [index, view] of views.entries()) {
    const area = project(view.window, within);
    if (!area) continue;
    const text = t('Detail {number}', { number: firstNumber + index });
    const length = measure(text, style) + 4;
    const tag = { x: Math.max(0, area.x + area.length - length - 1), y: area.y + 1, length, width: style.size + 2 };
    while (taken.some((other) => overlaps(other, tag))) tag.y += tag.width;
    taken.push(tag);
    outlines.push({ kind: 'box', role: 'detail', ...area });
    names.push(
      { kind: 'box', role: 'backing', ...tag },
      { kind: 'text', text, ...style, x: tag.x + length / 2, y: tag.y + tag.width / 2 },
    );
  }
  return [...outlines, ...names];
}

/** `following` is the height of what should share the page. Gives the enlargements that the drawing refers to. */
export function drawStock(
  flow: PageFlow,
  marked: MarkedPattern,
  cuts: Cut[],
  following: number,
  display: Display,
): Viewport[] {
  const lettering = letteringOf(flow);
  const margin = frameMargin(lettering);
  const room = flow.width - margin;
  const left = flow.bottom - flow.y - following - margin - legendHeight(flow, marked, margin, cuts.length > 0) - 6;
  const tallest = left >= SHRUNK_DRAWING ? Math.min(left, TALLEST_DRAWING) : TALLEST_DRAWING;
  const views: Viewport[] = [];
  for (const [index, stretch] of stretchesOf(
    marked,
    { length: room, width: tallest },
    STRETCH_HEIGHT,
    display.unit,
  ).entries()) {
    const drawing = drawPattern(marked, stretch, lettering, display);
    const callouts = drawCallouts(drawing, lettering);
    const shapes = [...withCuts(cuts, marked.material.kerf, drawing, lettering), ...(callouts ?? [])];
    const frame = { length: room, width: ENLARGEMENT_HEIGHT };
    const enlarged = callouts ? [] : enlargements(drawing.unmarked, wholeStock(marked), frame, lettering);
    shapes.push(...enlargementMarks(enlarged, views.length + 1, stretch, lettering));
    views.push(...enlarged);
    const height = stretch.window.width * stretch.scale;
    const above = callouts?.some((shape) => shape.kind === 'text' && shape.y < 0) ? calloutMargin(lettering) : 0;
    const hangsBelow = shapes.some((shape) => shape.kind === 'text' && shape.y > height);
    const below = hangsBelow ? calloutMargin(lettering) : 0;
    flow.need(margin + above + height + below);
    flow.y += margin + above;
    paintShapes(
      flow.pen,
      [...shapes, ...drawFrame(marked, stretch, lettering, display, above)],
      flow.left + margin,
      flow.y,
    );
    flow.y += height + below + 5;
    if (index === 0) drawLegend(flow, marked, margin, shapes);
  }
  return views;
}

export function drawEnlargements(
  flow: PageFlow,
  marked: MarkedPattern,
  views: Viewport[],
  cuts: Cut[],
  display: Display,
): void {
  const lettering = letteringOf(flow);
  for (const [index, view] of views.entries()) {
    const height = view.window.width * view.scale;
    flow.y += 8;
    flow.need(height + 18);
    flow.paragraph(t('Detail {number}, enlarged', { number: index + 1 }), STRONG);
    const shapes = withCuts(cuts, marked.material.kerf, drawPattern(marked, view, lettering, display), lettering);
    paintShapes(flow.pen, shapes, flow.left + frameMargin(lettering), flow.y + 4);
    flow.y += height + 6;
  }
}
