/** Where racks fill in order: for each rack, its pieces as they arrive, to tick off. */
import type { MarkedPattern, Piece } from '../../../src-shared/drawing/marked-pattern.ts';
import { turnOn } from '../../../src-shared/drawing/rack-turns.ts';
import type { Part } from '../../../src-shared/job/job.ts';
import { racksOf } from '../../../src-shared/job/machine-rules.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { piecesText, type Display } from '../../../src-shared/summary/display.ts';
import { partMark, rangesText } from '../../../src-shared/summary/numbering.ts';
import type { MaterialSummary } from '../../../src-shared/summary/plan-summary.ts';
import { BODY, HEADING, SMALL, STRONG, type PageFlow } from './page-flow.ts';
import { partColumns } from './part-columns.ts';
import { drawTable, layOutTable, type Column } from './table.ts';

/** The pieces of one part, which follow each other on their rack. */
interface Load extends Pick<Piece, 'part' | 'number'> {
  turns: number[];
  sheets: Set<number>;
}

function loadsOf(patterns: readonly MarkedPattern[]): Map<Part, Load> {
  const loads = new Map<Part, Load>();
  for (const { pieces, sheets } of patterns) {
    for (const { part, number, turn } of pieces) {
      if (!turn) continue;
      const load = loads.get(part) ?? { part, number, turns: [], sheets: new Set() };
      for (const [copy, sheet] of sheets.entries()) {
        load.turns.push(turnOn(turn, copy));
        load.sheets.add(sheet);
      }
      loads.set(part, load);
    }
  }
  return loads;
}

/** A list that a page can hold is never split. */
const TALLEST_UNSPLIT = 600;
const HEADING_HEIGHT = 46;

function drawRack(flow: PageFlow, rack: string, loads: Load[], missing: string[], display: Display): void {
  const columns: Column<Load>[] = [
    { title: tc('column: the turn on a rack', 'Sequence'), lines: ({ turns }) => [rangesText(turns)], bold: true },
    ...partColumns(display, { withRack: false }),
    { title: t('From sheet'), lines: ({ sheets }) => [rangesText([...sheets])], flexible: true },
  ];
  const table = layOutTable(flow, columns, loads, ({ turns }) => turns.length);
  const pieces = loads.reduce((sum, { turns }) => sum + turns.length, 0);
  const before = (loads.at(0)?.turns.reduce((a, b) => Math.min(a, b)) ?? 1) - 1;
  flow.y += 12;
  flow.need(HEADING_HEIGHT + (table.height < TALLEST_UNSPLIT ? table.height : 100));
  flow.paragraph(`${t('Rack {rack}', { rack })} · ${piecesText(pieces)}`, { size: 11, bold: true }, { mostLines: 2 });
  if (before > 0) {
    flow.paragraph(
      tc('pieces on a rack', 'They follow the {count, plural, one {#} other {#}} of an earlier plan.', {
        count: before,
      }),
      BODY,
    );
  }
  if (missing.length > 0) {
    flow.paragraph(t('Not placed, and so missing from this rack: {parts}', { parts: missing.join(', ') }), STRONG);
  }
  drawTable(flow, table);
}

export function drawLoadingLists(
  flow: PageFlow,
  { material, parts }: MaterialSummary,
  patterns: readonly MarkedPattern[],
  display: Display,
): void {
  const loads = loadsOf(patterns.filter((marked) => marked.material === material));
  if (loads.size === 0) return;
  const title = `${t('Loading lists')} · ${material.name}`;
  flow.startSection(title);
  flow.paragraph(title, HEADING, { mostLines: 2 });
  flow.paragraph(
    t('The pieces reach each rack in this order. Each label gives the rack and the number in this sequence.'),
    SMALL,
  );
  const uses = new Map(parts.map((use) => [use.part, use]));
  const racks = [...racksOf(material)].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  for (const [rack, own] of racks) {
    const missing = own
      .flatMap((part) => uses.get(part) ?? [])
      .filter(({ part, placed }) => placed < part.quantity)
      .map(({ part, number, placed }) => `${part.quantity - placed} × ${partMark(number)}`);
    drawRack(
      flow,
      rack,
      own.flatMap((part) => loads.get(part) ?? []),
      missing,
      display,
    );
  }
}
