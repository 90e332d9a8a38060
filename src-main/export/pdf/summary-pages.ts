/** The first pages: the answer, what to fetch and what it costs for each material, then where each part is. */
import { runOn, shrunkToFit } from '../../../src-shared/drawing/fit-text.ts';
import type { MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import { sheetsByPart } from '../../../src-shared/drawing/sheets-by-part.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import type { Display } from '../../../src-shared/summary/display.ts';
import { rangesText } from '../../../src-shared/summary/numbering.ts';
import type { MaterialSummary, PartUse, PlanSummary } from '../../../src-shared/summary/plan-summary.ts';
import {
  costLines,
  figuresInWords,
  materialFacts,
  materialHeadline,
  planAnswer,
  rulesInWords,
  shareLines,
  type FactList,
} from '../../../src-shared/summary/summary-words.ts';
import { dueText } from '../paper-date.ts';
import { BODY, HEADING, lineHeight, SMALL, STRONG, type PageFlow } from './page-flow.ts';
import { partColumns } from './part-columns.ts';
import type { Lettered } from './pen.ts';
import { drawTable, layOutTable, type Column } from './table.ts';

const LEAST_INDENT = 92;
const MOST_INDENT = 170;
/** Round a title: the margins of a warning's box, and the gap after that. */
const TITLE_MARGINS = 20;

/** Where the lines of all the lists start: clear of the longest title. */
function indentFor({ pen }: PageFlow, lists: FactList[]): number {
  const widest = lists.reduce((most, { title }) => Math.max(most, pen.measure(title, STRONG)), 0);
  return Math.min(Math.max(LEAST_INDENT, widest + TITLE_MARGINS), MOST_INDENT);
}

function drawFacts(flow: PageFlow, { title, lines, warning, runsOn }: FactList, indent: number): void {
  const { pen } = flow;
  flow.need(lineHeight(BODY));
  const middle = flow.y + lineHeight(BODY) / 2;
  if (warning) pen.boxes([{ x: flow.left, y: middle - 6, length: indent - 12, width: 12 }], { fill: 0 });
  const style = shrunkToFit(title, indent - TITLE_MARGINS, STRONG, pen.measure);
  pen.text(title, flow.left + (warning ? 4 : 0), middle, { ...style, grey: warning ? 1 : 0 });
  const joined = runsOn ? runOn(lines, flow.width - indent, BODY, pen.measure) : lines;
  for (const line of joined) flow.paragraph(line, warning ? STRONG : BODY, { indent });
  flow.y += 3;
}

/** Its lines break between phrases. */
function drawPhrases(flow: PageFlow, text: string, style: Lettered): void {
  for (const line of runOn(text.split(' · '), flow.width, style, flow.pen.measure)) flow.paragraph(line, style);
}

function drawPartList(flow: PageFlow, summary: MaterialSummary, patterns: MarkedPattern[], display: Display): void {
  const sheets = sheetsByPart(patterns);
  const columns: Column<PartUse>[] = [
    ...partColumns(display),
    {
      title: t('Pieces'),
      lines: ({ part, placed }) => [
        placed < part.quantity
          ? tc('pieces placed', '{placed} of {wanted}', { placed, wanted: part.quantity })
          : `${placed}`,
      ],
      alignRight: true,
    },
    {
      title: summary.sheets > 0 ? t('On sheet') : tc('column: on which piece of roll', 'On length'),
      lines: ({ number }) => [rangesText(sheets.get(number) ?? [])],
      flexible: true,
    },
  ];
  flow.y += 14;
  flow.need(70);
  flow.paragraph(
    t('Parts in {material}', { material: summary.material.name }),
    { size: 11, bold: true },
    { mostLines: 2 },
  );
  drawTable(flow, layOutTable(flow, columns, summary.parts));
}

export function drawSummary(
  flow: PageFlow,
  job: Job,
  summary: PlanSummary,
  patterns: MarkedPattern[],
  display: Display,
  notes: FactList[],
): void {
  flow.startSection(t('Summary'));
  const { customer, due } = job;
  flow.paragraph(job.name || t('Cutting plan'), { size: 20, bold: true }, { mostLines: 3 });
  const particulars = [
    customer ? t('Cutting plan for {customer}', { customer }) : t('Cutting plan'),
    due && t('due {date}', { date: dueText(due) }),
  ];
  flow.paragraph(particulars.filter(Boolean).join(' · '), { size: 10, grey: 0.25 }, { mostLines: 3 });
  const materials = summary.materials.filter(({ parts }) => parts.length > 0);
  const facts = materials.map((material) => materialFacts(material, display));
  const costs = summary.costs && { title: t('Cost in all'), lines: costLines(summary.costs, display), runsOn: true };
  const shares = { title: tc('customers’ orders', 'By order'), lines: shareLines(summary, display) };
  const indent = indentFor(flow, [...notes, ...facts.flat(), costs ?? [], shares].flat());
  if (notes.length > 0) flow.y += 8;
  for (const note of notes) drawFacts(flow, note, indent);
  if (materials.length !== 1) {
    flow.y += 10;
    flow.paragraph(planAnswer(summary, display), HEADING);
    drawPhrases(flow, figuresInWords(summary, display).join(' · '), { size: 10 });
    flow.y += 3;
    if (costs) drawFacts(flow, costs, indent);
  }
  if (shares.lines.length > 0) {
    flow.y += 4;
    drawFacts(flow, shares, indent);
  }

  for (const [index, material] of materials.entries()) {
    flow.y += 10;
    if (!flow.need(100)) flow.rule();
    flow.y += 8;
    flow.paragraph(material.material.name, HEADING, { mostLines: 3 });
    drawPhrases(flow, materialHeadline(material, display), { size: 10.5 });
    drawPhrases(flow, rulesInWords(material.material, display), SMALL);
    flow.y += 5;
    for (const list of facts[index]) drawFacts(flow, list, indent);
  }
  // A lone pattern's own table says it all.
  if (patterns.length < 2) return;
  for (const material of materials) {
    drawPartList(
      flow,
      material,
      patterns.filter((marked) => marked.material === material.material),
      display,
    );
  }
}
