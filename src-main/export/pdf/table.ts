/** Tables that wrap their cells and repeat their heading on each page. */
import { wrap } from '../../../src-shared/drawing/fit-text.ts';
import type { Area } from '../../../src-shared/job/job.ts';
import { tc } from '../../../src-shared/language/translate.ts';
import { BODY, lineHeight, RULE, STRONG, type PageFlow } from './page-flow.ts';
import type { Lettered, Pen } from './pen.ts';

export interface Column<Row> {
  title: string;
  /** Each entry starts a line. A column with nothing in it is left out. */
  lines: (row: Row) => (string | undefined)[];
  bold?: boolean;
  alignRight?: boolean;
  /** Wraps, and shares the room that the other columns leave. */
  flexible?: boolean;
}

interface FittedColumn<Row> extends Column<Row> {
  style: Lettered;
  width: number;
  /** With its title broken at every space. */
  tight: number;
  /** The least that breaks no word of its cells. */
  unbroken: number;
  /** The least that it may be squeezed to. */
  least: number;
}

export const TITLE_STYLE: Lettered = { size: 7.5, bold: true };
export const TITLE_HEIGHT = 14;
const TITLE_STEP = 9;
const GAP = 9;
const LANE_GAP = 16;
const MOST_ROWS_IN_ONE_LANE = 10;
const NARROWEST_COLUMN = 30;
/** A longer word is broken before the other columns are squeezed for it. */
const LONGEST_WORD = 100;
const PADDING = 1.6;
const MOST_LINES = 6;
const TICK = 8;
const TICK_PITCH = 11;
/** More pieces than this share one box. */
const MOST_TICKS = 24;
const TICKS_IN_LINE = 8;
/** Where the columns need the room. */
const FEWER_TICKS_IN_LINE = 4;

const tickCount = (wanted: number): number => (wanted > MOST_TICKS ? 1 : wanted);

function drawTicks(pen: Pen, count: number, inLine: number, x: number, y: number): void {
  const boxes = Array.from({ length: count }, (_, index): Area => {
    const [column, line] = [index % inLine, Math.floor(index / inLine)];
    return { x: x + column * TICK_PITCH, y: y + line * TICK_PITCH, length: TICK, width: TICK };
  });
  pen.boxes(boxes, { line: 0.7 });
}

const linesOf = <Row>(column: Column<Row>, row: Row): string[] =>
  column.lines(row).filter((line): line is string => Boolean(line));

const widestOf = (pen: Pen, texts: string[], style: Lettered): number =>
  [...new Set(texts)].reduce((widest, text) => Math.max(widest, pen.measure(text, style)), 0);

/** Each column as wide as its widest line. */
function measureColumns<Row>(pen: Pen, columns: Column<Row>[], rows: Row[]): FittedColumn<Row>[] {
  return columns.flatMap((column) => {
    const style = column.bold ? STRONG : BODY;
    const lines = rows.flatMap((row) => linesOf(column, row));
    const width = widestOf(pen, lines, style);
    if (width === 0) return [];
    const word = widestOf(pen, column.title.split(' '), TITLE_STYLE);
    const tight = Math.max(width, word);
    const least = column.flexible ? Math.min(tight, Math.max(NARROWEST_COLUMN, word)) : tight;
    const words = column.flexible ? lines.flatMap((line) => line.split(' ')) : [];
    const unbroken = Math.max(least, Math.min(widestOf(pen, words, style), LONGEST_WORD));
    return { ...column, style, tight, unbroken, least, width: Math.max(width, pen.measure(column.title, TITLE_STYLE)) };
  });
}

const widthOf = <Row>(columns: FittedColumn<Row>[], key: 'width' | 'least' = 'width'): number =>
  columns.reduce((sum, column) => sum + column[key] + GAP, 0);

/** The widest gives way first, a little at a time, and none goes below its `floor`. */
function narrowColumns<Row>(columns: FittedColumn<Row>[], room: number, floor: 'unbroken' | 'least'): void {
  let excess = widthOf(columns) - room;
  while (excess > 0) {
    const widest = columns
      .filter((column) => column.width > column[floor])
      .sort((a, b) => b.width - a.width)
      .at(0);
    if (!widest) break;
    const taken = Math.min(Math.max(1, excess / 20), excess, widest.width - widest[floor]);
    widest.width -= taken;
    excess -= taken;
  }
}

/** Where room is short the titles wrap, then the flexible columns, then their words, and as a last resort everything. */
function fitColumns<Row>(columns: FittedColumn<Row>[], room: number): void {
  if (widthOf(columns) > room) for (const column of columns) column.width = column.tight;
  narrowColumns(columns, room, 'unbroken');
  narrowColumns(columns, room, 'least');
  const excess = widthOf(columns) - room;
  const gaps = columns.length * GAP;
  const squeeze = excess > 0 ? (room - gaps) / (room - gaps + excess) : 1;
  const spare = Math.min(Math.max(-excess, 0) / columns.length, 24);
  for (const column of columns) column.width = column.width * squeeze + spare;
}

function drawCells<Row>(
  pen: Pen,
  columns: FittedColumn<Row>[],
  cells: string[][],
  left: number,
  middle: number,
  areTitles: boolean = false,
): void {
  let x = left;
  for (const [index, column] of columns.entries()) {
    const [start, align] = column.alignRight ? [x + column.width, 'right' as const] : [x, undefined];
    for (const [line, text] of cells[index].entries()) {
      // Titles stand on their last line.
      const y = middle + (areTitles ? (line + 1 - cells[index].length) * TITLE_STEP : line * lineHeight(BODY));
      pen.text(text, start, y, { ...(areTitles ? TITLE_STYLE : column.style), align });
    }
    x += column.width + GAP;
  }
}

interface Table<Row> {
  columns: FittedColumn<Row>[];
  titles: string[][];
  titleHeight: number;
  ticksInLine: number;
  rows: { cells: string[][]; ticks: number; height: number }[];
  /** The width of one lane. A long, narrow table runs in two to save paper. */
  room: number;
  /** On one page, at most. */
  height: number;
}

const ticksTitle = (): string => tc('column of boxes to tick', 'Done');

/** `ticks` says how many boxes to put at the end of a row. */
export function layOutTable<Row>(
  flow: PageFlow,
  wanted: Column<Row>[],
  entries: Row[],
  ticks?: (row: Row) => number,
): Table<Row> {
  const { pen } = flow;
  const mostTicks = ticks ? entries.reduce((most, row) => Math.max(most, tickCount(ticks(row))), 2) : 0;
  const columns = measureColumns(pen, wanted, entries);
  const isCrowded = widthOf(columns, 'least') + TICKS_IN_LINE * TICK_PITCH + 2 * NARROWEST_COLUMN > flow.width;
  const ticksInLine = isCrowded ? FEWER_TICKS_IN_LINE : TICKS_IN_LINE;
  const ticksWidth = ticks
    ? Math.max(Math.min(mostTicks, ticksInLine) * TICK_PITCH, pen.measure(ticksTitle(), TITLE_STYLE))
    : 0;
  const half = (flow.width - LANE_GAP) / 2;
  const hasLanes = entries.length > MOST_ROWS_IN_ONE_LANE && widthOf(columns) + ticksWidth <= half;
  const room = hasLanes ? half : flow.width;
  fitColumns(columns, room - ticksWidth);
  const titles = columns.map(({ title, width }) => wrap(title, width + 0.01, TITLE_STYLE, pen.measure));
  const titleHeight = TITLE_HEIGHT + (Math.max(1, ...titles.map(({ length }) => length)) - 1) * TITLE_STEP;
  const rows = entries.map((row) => {
    const cells = columns.map((column) =>
      linesOf(column, row).flatMap((line) => wrap(line, column.width + 0.01, column.style, pen.measure, MOST_LINES)),
    );
    const boxes = tickCount(ticks?.(row) ?? 0);
    const heights = cells.map((lines) => lines.length * lineHeight(BODY));
    return {
      cells,
      ticks: boxes,
      height: Math.max(...heights, Math.ceil(boxes / ticksInLine) * TICK_PITCH + 1) + 2 * PADDING,
    };
  });
  const split = hasLanes ? Math.ceil(rows.length / 2) : rows.length;
  const lanes = [rows.slice(0, split), rows.slice(split)].map((lane) =>
    lane.reduce((sum, { height }) => sum + height, 0),
  );
  return { columns, titles, titleHeight, ticksInLine, rows, room, height: titleHeight + Math.max(...lanes) };
}

export function drawTable<Row>(flow: PageFlow, table: Table<Row>): void {
  const { columns, titles, titleHeight, ticksInLine, rows, room } = table;
  const { pen } = flow;
  const hasLanes = room < flow.width;
  const step = lineHeight(BODY);
  let lane = { left: flow.left, top: flow.y, firstRow: 0 };
  let besideBottom = 0;

  for (const [index, { cells, ticks, height }] of rows.entries()) {
    const laneIsDone = flow.y + height > flow.bottom || index - lane.firstRow >= rows.length - index;
    if (hasLanes && lane.left === flow.left && index > lane.firstRow && laneIsDone) {
      [besideBottom, flow.y] = [flow.y, lane.top];
      lane = { left: flow.right - room, top: flow.y, firstRow: index };
    }
    if (flow.need(height + (index === lane.firstRow ? titleHeight : 0))) {
      [lane, besideBottom] = [{ left: flow.left, top: flow.y, firstRow: index }, 0];
    }
    const ticksLeft = lane.left + widthOf(columns);
    if (index === lane.firstRow) {
      flow.y += titleHeight;
      drawCells(pen, columns, titles, lane.left, flow.y - TITLE_HEIGHT / 2, true);
      if (ticks) pen.text(ticksTitle(), ticksLeft, flow.y - TITLE_HEIGHT / 2, TITLE_STYLE);
      pen.lines([[lane.left, flow.y, lane.left + room, flow.y]], { line: 0.8 });
    }
    drawCells(pen, columns, cells, lane.left, flow.y + PADDING + step / 2);
    drawTicks(pen, ticks, ticksInLine, ticksLeft, flow.y + PADDING + (step - TICK) / 2);
    flow.y += height;
    pen.lines([[lane.left, flow.y, lane.left + room, flow.y]], RULE);
  }
  flow.y = Math.max(flow.y, besideBottom);
}
