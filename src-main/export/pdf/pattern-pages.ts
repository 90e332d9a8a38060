/** The page of one pattern: what to fetch, the drawing, the parts to tick off, and the cuts. */
import { sheetTitle, type MarkedPattern, type Piece } from '../../../src-shared/drawing/marked-pattern.ts';
import { orderOfPieces } from '../../../src-shared/drawing/rack-turns.ts';
import type { Area } from '../../../src-shared/job/job.ts';
import { bookOf } from '../../../src-shared/job/saw.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import { booksOf, workOf } from '../../../src-shared/plan/saw-work.ts';
import { inCuttingOrder, sawSteps } from '../../../src-shared/sawing/saw-steps.ts';
import { piecesText, stockText, type Display } from '../../../src-shared/summary/display.ts';
import { partMark, rangesText } from '../../../src-shared/summary/numbering.ts';
import { setAsideAdvice } from '../../../src-shared/summary/pile-words.ts';
import { isSetAside } from '../../../src-shared/summary/pile.ts';
import { patternYield } from '../../../src-shared/summary/plan-summary.ts';
import { booksInWords, durationText } from '../../../src-shared/summary/saw-words.ts';
import { yieldInWords } from '../../../src-shared/summary/summary-words.ts';
import { drawCutList, layOutCutList } from './cut-list.ts';
import { BODY, SMALL, type PageFlow } from './page-flow.ts';
import { numberTitle, partColumns } from './part-columns.ts';
import { drawEnlargements, drawStock } from './pattern-drawing.ts';
import { drawTable, layOutTable, type Column } from './table.ts';

interface PartRow extends Pick<Piece, 'part' | 'number'> {
  quantity: number;
}

/** By their numbers, or as they come off where racks fill in order. */
function partRows({ pieces, material, pattern }: MarkedPattern): PartRow[] {
  const listed = material.rackOrder
    ? orderOfPieces(material, pattern).map((index) => pieces[index])
    : pieces.toSorted((a, b) => a.number - b.number);
  const rows = new Map<number, PartRow>();
  for (const { part, number } of listed)
    rows.set(number, { part, number, quantity: (rows.get(number)?.quantity ?? 0) + 1 });
  return [...rows.values()];
}

function cutNote({ cut, sheets }: MarkedPattern): string {
  if (cut.length === sheets.length) return t('CUT ALREADY: do not cut it again.');
  return tc('sheets', 'CUT ALREADY: {numbers}. Cut only {count, plural, one {#} other {#}} more.', {
    numbers: rangesText(cut),
    count: sheets.length - cut.length,
  });
}

const restNote = ({ sheets }: MarkedPattern): string =>
  sheets.length > 1
    ? t('Put the rest of sheet {number} on top of the pile.', { number: sheets[sheets.length - 1] })
    : t('Put the rest of this sheet on top of the pile.');

function timeNote({ material, pattern }: MarkedPattern): string | undefined {
  const cycle = workOf(material, [{ ...pattern, count: 1 }]);
  if (!cycle) return undefined;
  const duration = durationText(cycle.seconds);
  if (pattern.count === 1) return duration;
  return bookOf(material) > 1
    ? t('{duration} a book', { duration })
    : tc('each sheet', '{duration} each', { duration });
}

function drawHeading(flow: PageFlow, marked: MarkedPattern, display: Display): void {
  const { pen } = flow;
  const { pattern, material, stock, pieces } = marked;
  let width = flow.width;
  if (pattern.count > 1) {
    // Missing the repeat is the dearest mistake on this page, so it is the largest thing on it.
    const [text, style] = [`× ${pattern.count}`, { size: 22, bold: true, grey: 1, align: 'centre' as const }];
    const length = pen.measure(text, style) + 20;
    pen.boxes([{ x: flow.right - length, y: flow.y, length, width: 32 }], { fill: 0 });
    pen.text(text, flow.right - length / 2, flow.y + 16, style);
    width -= length + 10;
  }
  flow.paragraph(`${sheetTitle(marked)} · ${material.name}`, { size: 14, bold: true }, { width, mostLines: 3 });
  const count = pieces.length;
  const facts = [
    stockText(stock, display),
    pattern.count > 1 ? t('{count, plural, one {# piece} other {# pieces}} on each', { count }) : piecesText(count),
    yieldInWords(patternYield(pattern, marked.rest)),
    timeNote(marked) ?? [],
  ].flat();
  flow.paragraph(isSetAside(pattern) ? facts[0] : facts.join(' · '), BODY, { width, mostLines: 4 });
  if (isSetAside(pattern)) flow.paragraph(setAsideAdvice(), { size: 11, bold: true }, { width });
  if (marked.rest) flow.paragraph(restNote(marked), { size: 11, bold: true }, { width });
  const books = booksInWords(material, { count: pattern.count - marked.cut.length });
  if (books) flow.paragraph(books, { size: 11, bold: true }, { width });
  if (marked.cut.length > 0) flow.paragraph(cutNote(marked), { size: 11, bold: true }, { width });
  flow.y += 3;
}

/** Free cuts have no order and no fence, so whoever marks them out by hand needs each piece's place. */
function drawPositions(flow: PageFlow, marked: MarkedPattern, display: Display): void {
  const length = (title: string, key: keyof Area): Column<Piece> => ({
    title,
    lines: (piece) => [formatLength(piece[key], display)],
    alignRight: true,
  });
  const mark: Column<Piece> = { title: numberTitle(), lines: ({ number }) => [partMark(number)], bold: true };
  const columns = [
    mark,
    length(t('From left'), 'x'),
    length(t('From top'), 'y'),
    length(tc('column: size along the stock', 'Along'), 'length'),
    length(tc('column: size across the stock', 'Across'), 'width'),
  ];
  const pieces = inCuttingOrder(marked).flatMap((outcome) => (outcome.kind === 'part' ? outcome.piece : []));
  flow.y += 8;
  flow.need(60);
  flow.paragraph(t("Positions: each piece's top left corner as drawn, and its size as it lies."), SMALL);
  drawTable(flow, layOutTable(flow, columns, pieces));
}

export function drawPatternPages(flow: PageFlow, marked: MarkedPattern, display: Display): void {
  const { count } = marked.pattern;
  flow.startSection(`${sheetTitle(marked)}${count > 1 ? ` (× ${count})` : ''} · ${marked.material.name}`);
  drawHeading(flow, marked, display);
  const steps = sawSteps(marked);
  const cuts = steps.map(({ cut }) => cut);
  const columns: Column<PartRow>[] = [
    ...partColumns(display),
    {
      title: count > 1 ? tc('column: pieces on each sheet', 'On each') : t('Pieces'),
      lines: ({ quantity }) => [`${quantity}`],
      alignRight: true,
      bold: true,
    },
    {
      title: tc('column: pieces on all the sheets', 'In all'),
      lines: ({ quantity }) => (count > 1 ? [`${quantity * count}`] : []),
      alignRight: true,
    },
  ];
  // A book's pieces come off as one pile, which gets one tick.
  const cycles = booksOf(marked.material, count).length;
  const table = layOutTable(flow, columns, partRows(marked), ({ quantity }) => quantity * cycles);
  const cutList = steps.length > 0 ? layOutCutList(flow, steps, marked, display) : undefined;

  const enlargements = drawStock(flow, marked, cuts, table.height + (cutList?.height ?? 0), display);
  drawTable(flow, table);
  drawEnlargements(flow, marked, enlargements, cuts, display);
  if (cutList) drawCutList(flow, cutList);
  else if (!marked.pattern.cuts) drawPositions(flow, marked, display);
}
