/**
 * One label:
 *
 *     Order              edition · code
 *     #7 Name
 *     720 × 560 mm           ┌ sketch ┐
 *     finished, edges, rack  └────────┘
 *     Sheet 2 of 5 · Material
 *     ▌▌▐▌▌▐▐▌▌▐▌▌▐
 */
import { grown, intersection } from '../../../src-shared/drawing/areas.ts';
import { runOn, shorten, shrunkToFit, wrap } from '../../../src-shared/drawing/fit-text.ts';
import type { Area, Extent, Side } from '../../../src-shared/job/job.ts';
import type { Lettered, Pen, Segment } from '../pdf/pen.ts';
import { barcodeBars } from './barcode.ts';
import type { Label } from './label-contents.ts';

const LINE = 1.17;
const GAP = 6;
/** A thermal printer's dots make anything smaller illegible. */
const SMALLEST_TYPE = 5.5;
const SHRINKING_STEP = 0.25;

/** A heavy line on each banded edge. */
function drawEdgeSketch(pen: Pen, { banded, across }: NonNullable<Label['sketch']>, area: Area): void {
  const { x, y, length, width } = area;
  const [right, bottom] = [x + length, y + width];
  const segments: Record<Side, Segment> = {
    top: [x, y, right, y],
    bottom: [x, bottom, right, bottom],
    left: [x, y, x, bottom],
    right: [right, y, right, bottom],
  };
  pen.boxes([area], { line: 0.4, dash: [1, 1] });
  pen.lines(
    banded.map((side) => segments[side]),
    { line: width / 6 },
  );
  const size = Math.min(0.6 * width, (0.8 * length) / pen.measure(across, { size: 1 }));
  pen.text(across, x + length / 2, y + width / 2, { size, align: 'centre' });
}

/**
 * The phrases in the largest type that holds them all: whole if they can be, or else broken to fill the lines.
 * What even the smallest type cannot hold is cut short.
 */
function fitPhrases(
  { measure }: Pen,
  phrases: string[],
  room: Extent,
  largest: number,
): { lines: string[]; style: Lettered } {
  for (let size = largest; ; size = Math.max(SMALLEST_TYPE, size - SHRINKING_STEP)) {
    const style = { size };
    const free = Math.floor(room.width / (size * LINE) + 0.05);
    const whole = runOn(phrases, room.length, style, measure).flatMap((line) =>
      wrap(line, room.length, style, measure, free + 1),
    );
    if (whole.length <= free) return { lines: whole, style };
    const broken = (most: number): string[] => wrap(phrases.join(' · '), room.length, style, measure, most);
    if (size <= SMALLEST_TYPE || broken(free + 1).length <= free) return { lines: broken(free), style };
  }
}

/** `printable` is what the printer can reach of the page. */
export function drawLabel(pen: Pen, label: Label, paper: Area, printable: Area): void {
  // Labels feed a little askew.
  const area = intersection(grown(paper, -Math.min(9, paper.width / 14)), printable) ?? printable;
  const small: Lettered = { size: Math.max(6, Math.min(10, area.width / 13)) };
  const barHeight = Math.max(12, area.width / 4.6);
  const bottom = area.y + area.width - barHeight - 1;
  const linesLeft = (y: number): number => Math.floor((bottom - y) / (small.size * LINE) + 0.05);
  let { y } = area;
  const write = (text: string, style: Lettered, room: number = area.length): void => {
    pen.text(shorten(text, room, style, pen.measure), area.x, y + (style.size * LINE) / 2, style);
    y += style.size * LINE;
  };

  const title = `${label.mark} ${label.name}`.trim();
  const large: Lettered = { size: small.size * 1.4, bold: true };
  const both = `${label.edition} · ${label.code}`;
  const roomBeside = (text: string, style: Lettered): number => area.length - pen.measure(text, style) - GAP;
  // The edition moves down a line where it would cut the order's name short, and the part's name leaves it room.
  const lowered =
    pen.measure(label.order, small) > roomBeside(both, small) &&
    pen.measure(title, large) <= roomBeside(label.edition, small);
  const reference = lowered ? label.code : both;
  const head = shrunkToFit(label.order + reference, area.length - GAP, small, pen.measure, SMALLEST_TYPE);
  const writeAtRight = (text: string, style: Lettered, middle: number): void =>
    pen.text(text, area.x + area.length, middle, { ...style, align: 'right' });
  write(label.order, head, roomBeside(reference, head));
  writeAtRight(reference, head, (area.y + y) / 2);

  const titleTop = y;
  if (pen.measure(title, large) <= area.length) write(title, large);
  else {
    const style = { ...small, size: small.size * 1.05, bold: true };
    for (const line of wrap(title, area.length, style, pen.measure, linesLeft(y) >= 6 ? 2 : 1)) write(line, style);
  }
  if (lowered) writeAtRight(label.edition, small, (titleTop + y) / 2);

  const sketch = { length: 3.8 * small.size, width: 1.4 * small.size };
  const room = area.length - (label.sketch ? sketch.length + 7 : 0);
  if (label.sketch) drawEdgeSketch(pen, label.sketch, { x: area.x + room + 5, y: y + 1, ...sketch });
  // The size is never cut short: its type shrinks.
  const size = Math.min(small.size * 1.65, (room - 0.1) / pen.measure(label.size, { size: 1, bold: true }));
  write(label.size, { size, bold: true }, room);

  // The rack is what the hand at the table looks for, so it stands out where there is room.
  const standsOut = linesLeft(y + large.size * LINE) >= 1;
  if (label.rack && standsOut)
    write(label.rack, shrunkToFit(label.rack, area.length, large, pen.measure, SMALLEST_TYPE));
  const rack = label.rack && !standsOut ? [label.rack] : [];

  const phrases = [...rack, ...label.notes, label.source];
  const { lines, style } = fitPhrases(pen, phrases, { length: area.length, width: bottom - y }, small.size);
  for (const line of lines) write(line, style);

  const strip = { ...area, y: bottom + 1, width: barHeight };
  const blank = Math.min(area.x - paper.x, paper.x + paper.length - area.x - area.length);
  pen.boxes(barcodeBars(label.code, strip, blank), { fill: 0 });
}
