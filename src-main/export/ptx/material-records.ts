/** One material's share of a PTX file. Indexes run through the whole file, so each record takes the next. */
import { sheetTitle } from '../../../src-shared/drawing/marked-pattern.ts';
import { trimOf, type Extent, type Material, type Part, type Stock } from '../../../src-shared/job/job.ts';
import { machineRulesOf } from '../../../src-shared/job/machine-rules.ts';
import { bookOf } from '../../../src-shared/job/saw.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import { NANOMETRES_PER, runningUnit, type Nanometres } from '../../../src-shared/length/units.ts';
import { Refusal } from '../../../src-shared/routing/refusal.ts';
import type { SheetsToCut } from '../../../src-shared/routing/sheets-to-cut.ts';
import { priceOf } from '../../../src-shared/summary/costs.ts';
import { offcutMark } from '../../../src-shared/summary/numbering.ts';
import type { Axis } from '../../../src-solver/model/problem.ts';
import { cutRows, sawPattern, type CutRow, type SawnPattern } from './cut-rows.ts';
import { gridText, type Grid } from './grid.ts';
import { LONGEST, record, text, type Field } from './records.ts';
import { refuseTooMany, rollRefusal } from './refusals.ts';

export const TABLES = ['PARTS_REQ', 'PARTS_INF', 'BOARDS', 'MATERIALS', 'OFFCUTS', 'PATTERNS'] as const;
const MOST_QUANTITY = 99_999;
const MOST_CUTS = 5_000;
const JOB = 1;

export interface PtxDraft {
  grid: Grid;
  orderName: string;
  /** A pattern's entry has its CUTS lines too. */
  tables: Record<(typeof TABLES)[number], string[]>;
  materialCode: (name: string) => string;
  boardCode: (name: string) => string;
}

/** Gives the new record's index. */
function add({ tables }: PtxDraft, table: keyof PtxDraft['tables'], ...fields: Field[]): number {
  return tables[table].push(record(table, JOB, tables[table].length + 1, ...fields));
}

const sizeFields = ({ length, width }: Extent, grid: Grid): string[] => [gridText(length, grid), gridText(width, grid)];
const information = (value: string | undefined): string => text(value, LONGEST.information);
const least = (lengths: Nanometres[]): Nanometres => lengths.reduce((a, b) => Math.min(a, b));

function addPart(draft: PtxDraft, material: number, part: Part, number: number, quantity: number): number {
  refuseTooMany('pieces', quantity, MOST_QUANTITY);
  const { label, edges, finished = part, order = draft.orderName, rack } = part;
  // The number is the one on the drawings and labels, and keeps equal names apart.
  const code = text(`${number} ${label ?? ''}`, LONGEST.code);
  const bands = [edges?.bottom, edges?.top, edges?.left, edges?.right].map(information);
  const programsAndLayers = Array.from({ length: 7 }, (): Field => undefined);
  const labelData = [...sizeFields(finished, draft.grid), information(order), ...bands, ...programsAndLayers];
  add(draft, 'PARTS_INF', information(label), undefined, ...labelData, information(rack));
  const grain = part.rotate ? 0 : 1;
  return add(draft, 'PARTS_REQ', code, material, ...sizeFields(part, draft.grid), quantity, 0, 0, grain, quantity);
}

function addBoard(draft: PtxDraft, index: number, patterns: SheetsToCut[], stock: Stock, grain: number): number {
  const own = patterns.filter((marked) => marked.stock === stock);
  const [{ material, pattern }] = own;
  const { grid } = draft;
  if (stock.kind === 'roll') throw rollRefusal(material);
  if (Math.max(pattern.length, pattern.width) > grid.longest) {
    const longest = formatLength(grid.longest, grid, { withUnit: true });
    throw new Refusal(
      t(
        'No saw file for “{material}”: it has a sheet longer than the {longest} that PTX holds. Plan it on shorter sheets.',
        { material: material.name, longest },
      ),
    );
  }
  const used = own.reduce((sum, { sheets }) => sum + sheets.length, 0);
  refuseTooMany('sheets', used, MOST_QUANTITY);
  const size = sizeFields(pattern, grid);
  const running = NANOMETRES_PER[runningUnit(grid.unit)];
  const price = priceOf(stock);
  const areaPrice = price && (price / (pattern.length / running) / (pattern.width / running)).toFixed(3);
  const code = draft.boardCode(`${text(material.name, 32)} ${size.map(Number).join('x')}`);
  const inStock = Math.min(stock.quantity ?? Infinity, MOST_QUANTITY);
  const details = [areaPrice, 0, information(stock.label), undefined, grain, stock.offcut ? 1 : 0];
  return add(draft, 'BOARDS', code, index, ...size, inStock, used, ...details);
}

/** The trims that every sheet has. With a board that is turned first, nothing says which is which, so they are equal. */
function sharedTrims(trims: Record<Axis, Nanometres>[], sawn: SawnPattern[]): Record<Axis, Nanometres> {
  const [x, y] = [least(trims.map((trim) => trim.x)), least(trims.map((trim) => trim.y))];
  return sawn.some(({ first }) => first === 'x') ? { x: Math.min(x, y), y: Math.min(x, y) } : { x, y };
}

/** A saw makes its first cuts through the whole board, where the plan may have had the ends off first. */
function refuseLongCuts(marked: SheetsToCut, { first }: SawnPattern): void {
  const { material, pattern } = marked;
  if ((first === 'y' ? pattern.length : pattern.width) <= (machineRulesOf(material)?.longestCut ?? Infinity)) return;
  throw new Refusal(
    t(
      'No saw file for “{material}”: in PTX the first cuts of {sheetTitle} would run through the whole sheet, which is more than the longest cut. Let the first cut go the other way, or use shorter sheets.',
      { material: material.name, sheetTitle: sheetTitle(marked) },
    ),
  );
}

/** The order at the saw: phase by phase, or piece by piece where racks are filled in order. */
function sequenceOf(rows: CutRow[], { rackOrder }: Material): Map<CutRow, number> {
  const sequence = new Map<CutRow, number>();
  let next = 1;
  for (const row of rackOrder ? rows : rows.toSorted((a, b) => a.phase - b.phase)) {
    sequence.set(row, next);
    next += row.repeat;
  }
  return sequence;
}

function addParts(draft: PtxDraft, index: number, patterns: SheetsToCut[]): Map<string, number> {
  const uses = new Map<Part, { number: number; quantity: number }>();
  for (const { pieces, sheets } of patterns) {
    for (const { part, number } of pieces) {
      uses.set(part, { number, quantity: (uses.get(part)?.quantity ?? 0) + sheets.length });
    }
  }
  const listed = [...uses].sort(([, a], [, b]) => a.number - b.number);
  return new Map(listed.map(([part, use]) => [part.id, addPart(draft, index, part, use.number, use.quantity)]));
}

/** `patterns` are those of one material. Gives the deepest phase that they need. */
export function addMaterial(draft: PtxDraft, patterns: SheetsToCut[]): number {
  const [{ material }] = patterns;
  const { grid, tables } = draft;
  const index = tables.MATERIALS.length + 1;
  const grain = material.grain || material.parts.some(({ rotate }) => !rotate) ? 1 : 0;
  const stocks = [...new Set(patterns.map(({ stock }) => stock))];
  const boards = new Map(stocks.map((stock) => [stock, addBoard(draft, index, patterns, stock, grain)]));
  const parts = addParts(draft, index, patterns);
  const sawn = patterns.map(sawPattern);
  const nearTrims = sawn.map(({ trimmed }) => ({ x: trimmed.x[0], y: trimmed.y[0] }));
  const farTrims = stocks.map((stock) => trimOf(material, stock)).map(({ right, bottom }) => ({ x: right, y: bottom }));
  const [fixed, far] = [sharedTrims(nearTrims, sawn), sharedTrims(farTrims, sawn)];
  const book = bookOf(material);
  let deepest = 2;

  for (const [at, marked] of patterns.entries()) {
    refuseLongCuts(marked, sawn[at]);
    const rows = cutRows(marked, sawn[at], fixed, grid);
    refuseTooMany('cuts', rows.length, MOST_CUTS);
    const run = marked.sheets.length;
    const offcuts = marked.offcuts.map((offcut) => {
      const code = text(`${text(draft.orderName, 40)} ${offcutMark(offcut.numbers[0])}`, LONGEST.code);
      return add(draft, 'OFFCUTS', code, index, ...sizeFields(offcut, grid), run);
    });
    const type = sawn[at].first === 'y' ? 0 : 1;
    const number = add(
      draft,
      'PATTERNS',
      boards.get(marked.stock),
      type,
      run,
      Math.ceil(run / book),
      Math.min(run, book),
    );
    const sequence = sequenceOf(rows, material);
    for (const [cut, row] of rows.entries()) {
      const { phase, size, repeat, part, offcut } = row;
      const gives = part === undefined ? (offcut === undefined ? 0 : `X${offcuts[offcut]}`) : parts.get(part);
      const fields = [sequence.get(row), phase, gridText(size, grid), repeat, gives, gives ? repeat * run : 0];
      tables.PATTERNS[number - 1] += `\r\n${record('CUTS', JOB, number, cut + 1, ...fields)}`;
      deepest = Math.max(deepest, phase);
    }
  }

  const { name, thickness, kerf, stages, lastCut, firstCut } = material;
  const lengths = [kerf, kerf, fixed.y, far.y, fixed.x, far.x, 0, 0, 0].map((length) => gridText(length, grid));
  // The cut that takes waste off one part is a phase here, though it is no stage.
  const allowed = stages === undefined ? 3 : stages + (lastCut === 'none' ? 0 : 1);
  const rules = [Math.min(9, Math.max(deepest, allowed)), 0, firstCut === 'rip' ? 0 : 1];
  const names = [draft.materialCode(name), text(name, LONGEST.comment)];
  add(
    draft,
    'MATERIALS',
    ...names,
    thickness ? gridText(thickness + grid.step / 2, grid) : undefined,
    book,
    ...lengths,
    ...rules,
  );
  return deepest;
}
