/** The importer's findings as lines for a terminal, where each choice is a flag. */
import { columnLetter, type ColumnRole } from '../../src-shared/import/column-roles.ts';
import type { Note, Question, SampledColumn, SkippedRow } from '../../src-shared/import/findings.ts';
import {
  CHOICE_BEHIND,
  type AssignedColumn,
  type ListChoices,
  type ListKind,
} from '../../src-shared/import/list-reading.ts';
import { answersTo, type Answer } from '../../src-shared/import/words/answers.ts';
import { noteText } from '../../src-shared/import/words/notes.ts';
import { columnText, examplesText, placeText, quoted, shortPlaceText } from '../../src-shared/import/words/places.ts';
import { questionText } from '../../src-shared/import/words/questions.ts';
import { reasonText } from '../../src-shared/import/words/reasons.ts';
import { counted } from './counted.ts';

const FLAGS: Readonly<Record<keyof ListChoices, string>> = {
  unit: '--unit',
  decimal: '--decimal',
  encoding: '--encoding',
  worksheet: '--worksheet',
  tables: '--tables',
  columns: '--columns',
  assigned: '--column',
  doubtedRows: '--doubtful-rows',
  headingMaterials: '--heading-materials',
};

const MOST_ROWS_NAMED = 10;
const MOST_LINES = 100;

function columnFlag(assigned: AssignedColumn[]): string {
  const roles = assigned.map(({ index, role }) => `${columnLetter(index)}=${role}`).join();
  return `${FLAGS.assigned} ${assigned[0].table === undefined ? roles : `${assigned[0].table}:${roles}`}`;
}

function flagOf({ label, choice }: Answer): string {
  const { unit, decimal, worksheet, tables, assigned, doubtedRows, headingMaterials } = choice;
  if (unit) return `${FLAGS.unit} ${unit}`;
  if (decimal) return `${FLAGS.decimal} ${decimal === '.' ? 'point' : 'comma'} (for ${label})`;
  if (tables) return `${FLAGS.tables} ${tables.join()}`;
  if (assigned) return columnFlag(assigned);
  if (doubtedRows) return `${FLAGS.doubtedRows} ${Object.values(doubtedRows)[0]}`;
  if (worksheet !== undefined) return `${FLAGS.worksheet} ${JSON.stringify(worksheet)}`;
  return headingMaterials ? FLAGS.headingMaterials : '--no-heading-materials';
}

function allColumnsFlag(assigned: AssignedColumn[], width: number): string {
  const roles = Array<ColumnRole>(width).fill('ignore');
  for (const { index, role } of assigned) roles[index] = role;
  return `${FLAGS.columns} ${roles.slice(0, roles.findLastIndex((role) => role !== 'ignore') + 1).join()}`;
}

/** Only the unit and the decimal mark can be given for a stock list: the other flags describe the part list. */
function advice(question: Question, kind: ListKind): string {
  const answers = answersTo(question);
  if (kind === 'stock' && question.about !== 'unit' && question.about !== 'decimal') {
    return 'A stock list needs one table, whose header names its columns: Material, Thickness, Length, Width, Quantity, Price.';
  }
  if (question.about === 'size') return question.lone ? 'Add the other to the list.' : `(See ${FLAGS.columns}.)`;
  if (question.about === 'columns' && question.proposal[0].table === undefined) {
    const [likelier, other] = answers.map(({ choice }) => allColumnsFlag(choice.assigned ?? [], question.width));
    return other
      ? `Name them in order, as in ${likelier}, or as in ${other}.`
      : `Name them in order, as in ${likelier}.`;
  }
  return `Choose with ${answers.map(flagOf).join(' or ')}.`;
}

export const questionLine = (question: Question, kind: ListKind): string =>
  `${questionText(question)} ${advice(question, kind)}`;

export function noteLine(note: Note): string {
  const choice = CHOICE_BEHIND[note.kind];
  return choice ? `${noteText(note)} (See ${FLAGS[choice]}.)` : noteText(note);
}

export const unusedColumnLine = (column: SampledColumn): string =>
  `Column ${columnText(column)} is not used. It holds ${examplesText(column.examples)}.`;

/** Leaving the rows out is advised only where what remains can pass for the list. */
export function badRowsText(bad: SkippedRow[], rowsRead: number): string {
  const faults = bad.slice(0, MOST_ROWS_NAMED).map(({ place, reason }) => `${placeText(place)}: ${reasonText(reason)}`);
  const canSkip = bad.length <= rowsRead;
  if (bad.length === 1) {
    return `${faults[0]} ${canSkip ? 'Correct the list, or leave this row out with --skip-bad-rows.' : 'Correct the list.'}`;
  }
  const summary = canSkip
    ? `${bad.length} rows cannot be read. Correct the list, or leave these rows out with --skip-bad-rows.`
    : `${bad.length} rows cannot be read, which is most of the list. Correct it, or check what its columns are taken for.`;
  const more = bad.length > MOST_ROWS_NAMED ? [`… and ${bad.length - MOST_ROWS_NAMED} more.`] : [];
  return [summary, ...faults, ...more].join('\n  ');
}

/** A line for each table or worksheet, and for each reason to leave out single rows. */
export function skippedLines(skipped: SkippedRow[]): string[] {
  const groups = new Map<string | number, SkippedRow[]>();
  for (const [index, row] of skipped.entries()) {
    if (row.reason.kind === 'blank') continue;
    const key = row.place.lastRow === undefined ? JSON.stringify(row.reason) : index;
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(row);
  }
  const lines = [...groups.values()].slice(0, MOST_LINES).map((rows) => {
    const [{ place, reason, text }] = rows;
    if (place.lastRow !== undefined) return `Left out (${placeText(place)}): ${reasonText(reason)} – ${quoted(text)}`;
    const places = rows.slice(0, MOST_ROWS_NAMED).map((row) => shortPlaceText(row.place));
    const named = `${places.join(', ')}${rows.length > MOST_ROWS_NAMED ? ', …' : ''}`;
    return `Left out ${counted(rows.length, 'row')} (${named}): ${reasonText(reason)} – ${quoted(text)}`;
  });
  return groups.size > MOST_LINES ? [...lines, `… and ${groups.size - MOST_LINES} more that are left out.`] : lines;
}
