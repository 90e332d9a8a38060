/** The numbered cuts, read down one column and then the next. */
import { shorten, wrap } from '../../../src-shared/drawing/fit-text.ts';
import type { MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import type { SawStep } from '../../../src-shared/sawing/saw-steps.ts';
import { cutRows, hasFence, type CutRow } from '../../../src-shared/sawing/step-words.ts';
import type { Display } from '../../../src-shared/summary/display.ts';
import { lineHeight, SMALL, type PageFlow } from './page-flow.ts';
import { numberTitle } from './part-columns.ts';
import type { Lettered } from './pen.ts';
import { TITLE_HEIGHT, TITLE_STYLE } from './table.ts';

const ROW_HEIGHT = 11.6;
const SPACE_ABOVE = 8;
const GAP = 5.5;
const COLUMN_GAP = 12;
const PLAIN: Lettered = { size: 8 };

interface Field {
  key: keyof CutRow;
  title: string;
  style: Lettered;
  width: number;
}

function fieldsFor({ pen }: PageFlow, rows: CutRow[], measureTitle: string): Field[] {
  const field = (key: keyof CutRow, title: string, style: Lettered = PLAIN): Field => {
    const width = rows.reduce((widest, row) => Math.max(widest, pen.measure(row[key], style)), 0);
    return { key, title, style, width: Math.max(width, pen.measure(title, TITLE_STYLE)) };
  };
  const measure = field('fence', measureTitle, { size: 9, bold: true, align: 'right' });
  return [
    field('numbers', numberTitle()),
    field('workpiece', tc('the piece to put on the saw', 'Take')),
    field('cut', tc('column: the kind of cut', 'Cut')),
    measure,
    field('gives', tc('heading of what a cut gives', 'Gives')),
  ];
}

function drawColumn(flow: PageFlow, rows: CutRow[], left: number, room: number, fields: Field[]): void {
  const { pen } = flow;
  let x = left;
  for (const { key, title, style, width } of fields) {
    const start = style.align === 'right' ? x + width : x;
    const fitting = Math.min(width, left + room - x) + 0.01;
    // The shading keeps the measure from running into the figures beside it.
    const shade = { x: x - 2.5, y: flow.y + TITLE_HEIGHT, length: width + 5, width: rows.length * ROW_HEIGHT };
    if (key === 'fence') pen.boxes([shade], { fill: 0.9 });
    pen.text(title, start, flow.y + TITLE_HEIGHT / 2, { ...TITLE_STYLE, align: style.align });
    for (const [index, row] of rows.entries()) {
      const text = shorten(row[key], fitting, style, pen.measure);
      pen.text(text, start, flow.y + TITLE_HEIGHT + (index + 0.5) * ROW_HEIGHT, style);
    }
    x += width + GAP;
  }
  const rule = (index: number): [number, number, number, number] => {
    const y = flow.y + TITLE_HEIGHT + index * ROW_HEIGHT;
    return [left, y, left + room, y];
  };
  pen.lines([rule(0)], { line: 0.8 });
  pen.lines(
    rows.map((_, index) => rule(index + 1)),
    { line: 0.3, grey: 0.7 },
  );
}

/** A cut that gives two things takes a line for each. */
const onTwoLines = (row: CutRow): CutRow[] =>
  row.gives
    .split(/(?<=,) /)
    .map((gives, line) => (line === 0 ? { ...row, gives } : { numbers: '', workpiece: '', cut: '', fence: '', gives }));

/** Columns of at most `most` lines, as even as can be with the lines of each cut together. Rows may be left over. */
export function dealRows(rows: CutRow[], columns: number, most: number = Infinity): CutRow[][] {
  for (let lines = Math.min(most, Math.ceil(rows.length / columns)); ; lines++) {
    const dealt: CutRow[][] = [];
    let done = 0;
    while (dealt.length < columns && done < rows.length) {
      let end = done + lines;
      while (end > done + 1 && rows.at(end)?.numbers === '') end--;
      dealt.push(rows.slice(done, end));
      done = end;
    }
    const isWhole = done >= rows.length && dealt.every(([first]) => first.numbers !== '');
    if (isWhole || lines >= Math.min(most, rows.length)) return dealt;
  }
}

const heightOf = (dealt: CutRow[][]): number =>
  TITLE_HEIGHT + Math.max(0, ...dealt.map(({ length }) => length)) * ROW_HEIGHT;

interface CutList {
  explanation: string;
  rows: CutRow[];
  fields: Field[];
  columns: number;
  /** On one page. */
  height: number;
}

/** The shorter of two ways: a line a cut, or more and narrower columns. */
export function layOutCutList(flow: PageFlow, steps: SawStep[], marked: MarkedPattern, display: Display): CutList {
  const measureTitle = hasFence(marked) ? t('Fence') : t('Size');
  const { kerf } = marked.material;
  const explanation = [
    hasFence(marked)
      ? t('Cuts in order. Fence: what is kept, from the top or left edge as drawn.')
      : t('Cuts in order. Size: what is kept, from the top or left edge as drawn.'),
    marked.material.rackOrder
      ? t('A part that waits goes to its rack after those before it.')
      : t('Write its letter on each piece that you set aside.'),
    kerf > 0 && t('Kerf {length}.', { length: formatLength(kerf, { unit: display.unit }, { withUnit: true }) }),
  ]
    .filter(Boolean)
    .join(' ');
  const above = SPACE_ABOVE + wrap(explanation, flow.width, SMALL, flow.pen.measure).length * lineHeight(SMALL);
  const layOut = (rows: CutRow[]): CutList => {
    const fields = fieldsFor(flow, rows, measureTitle);
    const needed = fields.reduce((sum, { width }) => sum + width + GAP, -GAP);
    const columns = Math.max(1, Math.min(3, Math.floor((flow.width + COLUMN_GAP) / (needed + COLUMN_GAP))));
    const height = above + heightOf(dealRows(rows, columns));
    return { explanation, rows, fields, columns, height };
  };
  const rows = cutRows(steps, marked, display);
  const plain = layOut(rows);
  const narrow = plain.columns < 3 ? layOut(rows.flatMap(onTwoLines)) : plain;
  return narrow.height < plain.height ? narrow : plain;
}

export function drawCutList(flow: PageFlow, { explanation, rows, fields, columns, height }: CutList): void {
  const room = (flow.width - (columns - 1) * COLUMN_GAP) / columns;
  // A list that a page can hold is never split: the operator would have to turn the page at the saw.
  flow.need(height < 600 ? height : 150);
  flow.y += SPACE_ABOVE;
  flow.paragraph(explanation, SMALL);
  for (let done = 0; done < rows.length;) {
    flow.need(TITLE_HEIGHT + (rows.at(done + 1)?.numbers === '' ? 2 : 1) * ROW_HEIGHT);
    const fitting = Math.floor((flow.bottom - flow.y - TITLE_HEIGHT) / ROW_HEIGHT + 1e-6);
    const dealt = dealRows(rows.slice(done), columns, fitting);
    for (const [column, lines] of dealt.entries()) {
      drawColumn(flow, lines, flow.left + column * (room + COLUMN_GAP), room, fields);
      done += lines.length;
    }
    flow.y += heightOf(dealt);
  }
}
