/** A part list or a stock list, from the cells of its file. */
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Question, SampledColumn, SkippedRow } from '../../src-shared/import/findings.ts';
import {
  ALL_WORKSHEETS,
  type ListChoices,
  type ListKind,
  type ListMaterial,
  type ListReading,
} from '../../src-shared/import/list-reading.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import type { Grid } from './cells/grid.ts';
import { profileOf, SAMPLE_ROWS } from './cells/profile.ts';
import { doubtHeadings } from './checks/heading-materials.ts';
import { sampled } from './checks/unused-columns.ts';
import { groupMaterials, materialKey } from './group-materials.ts';
import { exportInEnglish } from './own-exports.ts';
import { placeNotes } from './rack-places.ts';
import type { ListSource } from './read-source.ts';
import type { TableReading } from './read-table.ts';
import { readWorksheet, type Family, type WorksheetReading } from './read-worksheet.ts';
import type { Item } from './rows/read-item.ts';
import { chooseTables } from './tables/choose-tables.ts';
import { chooseWorksheets, type Worksheet } from './tables/choose-worksheets.ts';
import { mainTableOf } from './tables/classify-tables.ts';
import { findTables } from './tables/find-tables.ts';
import { rowText, tableText } from './tables/places.ts';

const LONGEST_MATERIAL = 200;

function worksheetsOf(grids: Grid[], kind: ListKind, choices: ListChoices): Worksheet[] {
  const all = findTables(grids, choices.columns);
  const unknown = choices.tables?.find((number) => !all[number - 1]);
  if (unknown !== undefined)
    throw new InputError(
      t('There is no table {wanted}. The last is table {last}.', { wanted: unknown, last: all.length }),
    );
  return grids.map(({ name, englishName, hidden }) => {
    const tables = all.filter(({ worksheet }) => worksheet === name);
    return { name, englishName, hidden, tables, main: mainTableOf(tables, kind) };
  });
}

function columnsOf({ readings }: Family): SampledColumn[] {
  const [{ layout, sorted }] = readings;
  const rows = (sorted.data.length > 0 ? sorted.data : layout.table.rows).slice(0, SAMPLE_ROWS);
  return layout.roles.map((_, column) => sampled(layout, profileOf(rows, column)));
}

/** With the headings of its neighbours too: the whole row is what a choice of columns is remembered by. */
function fromColumnA(own: SampledColumn[], { layout: { table } }: TableReading, grids: Grid[]): SampledColumn[] {
  const rows = grids.find(({ name }) => name === table.worksheet)?.rows ?? [];
  const headings = rows.find(({ number }) => number === table.header.row?.number)?.cells ?? [];
  const width = Math.max(table.offset + own.length, table.guess ? 0 : headings.length);
  return Array.from(
    { length: width },
    (_, index) =>
      own[index - table.offset] ?? { index, heading: String(headings[index] ?? ''), role: 'ignore', examples: [] },
  );
}

function tablesQuestion(worksheets: WorksheetReading[]): Question | undefined {
  const doubted = worksheets.flatMap((worksheet) => worksheet.doubted);
  if (doubted.length === 0) return undefined;
  const numbers = new Set(doubted.map(({ choice }) => choice.number));
  const sure = worksheets.flatMap(({ tables }) => tables).filter(({ read, number }) => read && !numbers.has(number));
  return {
    about: 'tables',
    sure: sure.map(({ number }) => number),
    doubted: doubted.map(({ choice }) => choice),
    mild: doubted.every(({ mild }) => mild),
  };
}

function unreadWorksheets(grids: Grid[], worksheets: Worksheet[], chosen: Worksheet[]): SkippedRow[] {
  return worksheets.flatMap((worksheet, index): SkippedRow[] => {
    const { rows } = grids[index];
    if (chosen.includes(worksheet) || rows.length === 0) return [];
    const place = { worksheet: worksheet.name, row: rows[0].number, lastRow: rows[rows.length - 1].number };
    return [
      {
        place,
        reason: { kind: 'other-worksheet' },
        text: worksheet.main ? tableText(worksheet.main) : rowText(rows[0]),
      },
    ];
  });
}

function distinct<Finding>(findings: (Finding | undefined)[], keyOf: (finding: Finding) => unknown): Finding[] {
  const byKey = new Map<string, Finding>();
  for (const finding of findings) {
    const key = finding && JSON.stringify(keyOf(finding));
    if (finding && key && !byKey.has(key)) byKey.set(key, finding);
  }
  return [...byKey.values()];
}

/** Two questions that one answer would settle are the same. */
function subjectOf(question: Question): unknown {
  if (question.about === 'column') return [question.column.table, question.column.index];
  if (question.about === 'columns') return [question.about, question.proposal[0].table];
  if (question.about === 'second-size') return [question.about, question.second[0].table];
  return question.about === 'rows' ? question.doubt : question.about;
}

/** While a question is open, a limit that is passed may be the fault of the reading and not of the list. */
function materialsOf(items: Item[], unit: Unit, isOpen: boolean): ListMaterial[] {
  try {
    return groupMaterials(items, unit);
  } catch (error) {
    if (isOpen && error instanceof InputError) return [];
    throw error;
  }
}

/** Never guesses silently: what it decided is in `notes`, what it cannot decide in `questions`. */
export function readList(source: ListSource, kind: ListKind, choices: ListChoices): ListReading {
  const { encodingNote } = source;
  const grids = source.grids.map(exportInEnglish);
  const all = worksheetsOf(grids, kind, choices);
  const selection = chooseWorksheets(all, kind, choices.worksheet);
  const named = selection.chosen.length > 1;
  const selections = selection.chosen.map((worksheet) => chooseTables(worksheet, kind, choices));
  const first = selections.find(({ main }) => main)?.main;
  if (!first && choices.tables) throw new InputError(t('None of the chosen tables is on a worksheet that is read.'));
  if (!first || (!first.header.row && !first.guess))
    throw new InputError(t('No sizes were found. A list needs a length and a width in each row.'));

  const worksheets = selection.chosen.map((worksheet, index) =>
    readWorksheet(worksheet, selections[index], { kind, choices, first, named }),
  );
  const families = worksheets.flatMap((worksheet) => worksheet.families);
  const readings = families.flatMap((family) => family.readings);
  const rows = readings.flatMap(({ rows, layout }) =>
    rows.map(({ row, item }) => ({
      row,
      item,
      layout,
      heading: row.section ?? (named ? layout.table.worksheet : undefined),
    })),
  );
  const items = rows.map(({ item, heading = '' }): Item =>
    choices.headingMaterials && !item.material ? { ...item, material: heading.slice(0, LONGEST_MATERIAL) } : item,
  );
  const unnamed =
    kind === 'parts' && !choices.headingMaterials
      ? rows.filter(({ layout }) => !layout.has('material') && !layout.has('decor'))
      : [];
  const headings = doubtHeadings(
    [...new Set(unnamed.map(({ heading }) => heading))],
    choices.headingMaterials === false,
  );

  const { unit } = readings[0].notation;
  const questions = [
    selection.question,
    tablesQuestion(worksheets),
    ...worksheets.flatMap((each) => each.questions),
    headings.question,
  ];
  const places = placeNotes(
    rows.map((each, index) => ({ ...each, item: items[index] })),
    materialKey,
  );
  const notes = [selection.note, ...worksheets.flatMap((each) => each.notes), ...places, headings.note, encodingNote];
  return {
    worksheets: selection.candidates.map(({ name }) => name),
    worksheet: named ? ALL_WORKSHEETS : selection.chosen[0].name || undefined,
    tables: worksheets.flatMap(({ tables }) => tables),
    columns: fromColumnA(columnsOf(families[0]), readings[0], source.grids),
    otherColumns: families.filter(({ number }) => number !== undefined).map(columnsOf),
    unusedColumns: distinct(
      worksheets.flatMap(({ unusedColumns }) => unusedColumns),
      ({ table, index }) => [table, index],
    ),
    unit,
    cutSizes: readings.some(
      ({ layout }) => layout.has('finished-length') || layout.heading(layout.sizeRoles[0])?.stage === 'cut',
    ),
    materials: materialsOf(
      items,
      unit,
      questions.some((question) => question && !question.mild),
    ),
    skipped: worksheets.flatMap(({ skipped }) => skipped),
    unreadWorksheets: unreadWorksheets(grids, all, selection.chosen),
    questions: distinct(questions, (question) => [subjectOf(question), question.mild === true]),
    notes: distinct(notes, (note) => (note.kind === 'unit-by-size' ? note.kind : note)),
  };
}
