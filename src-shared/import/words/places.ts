import { ENGLISH, currentLanguage } from '../../language/language.ts';
import { withDecimalMark } from '../../language/numbers.ts';
import { t, tc } from '../../language/translate.ts';
import type { Unit } from '../../length/units.ts';
import { COLUMN_ROLES, columnLetter, type ColumnRole } from '../column-roles.ts';
import type { ColumnRef, Place, SomeRows } from '../findings.ts';

export const unitWords = (): Record<Unit, string> => ({
  mm: tc('unit of a list', 'millimetres'),
  cm: tc('unit of a list', 'centimetres'),
  m: tc('unit of a list', 'metres'),
  in: tc('unit of a list', 'inches'),
});

const LONGEST_QUOTE = 40;
const LONGEST_HEADING = 30;

export const shortened = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

export const quoted = (text: string): string => t('“{name}”', { name: shortened(text) });

export const namesText = (names: string[]): string => names.map((name) => t('“{name}”', { name })).join(', ');

export const examplesText = (examples: string[]): string => examples.map(quoted).join(', ');

/** With all its decimals. */
export const numberText = (amount: number): string => withDecimalMark(String(amount));

/** English has names of its own for use in a sentence. Other languages quote the name that the screen shows. */
const roleText = (role: ColumnRole, english: (name: string) => string): string =>
  currentLanguage().code === ENGLISH.code ? english(COLUMN_ROLES[role]()) : COLUMN_ROLES[role]();

export const roleInSentence = (role: ColumnRole): string => roleText(role, (name) => name.toLowerCase());

/** "C (Length)". */
export function columnText({ index, heading, role, table }: ColumnRef): string {
  const name = heading.slice(0, LONGEST_HEADING) || (role === 'ignore' ? '' : roleText(role, () => role));
  const column = name ? `${columnLetter(index)} (${name})` : columnLetter(index);
  return table === undefined ? column : tc('after the word “column”', '{column} of table {table}', { column, table });
}

/** "C × D". */
export const lettersText = (pair: ColumnRef[]): string => pair.map(({ index }) => columnLetter(index)).join(' × ');

function withColumns(rows: string, { column, span }: Place): string {
  if (column) return t('{rows}, column {column}', { rows, column: columnText({ ...column, table: undefined }) });
  return span ? t('{rows}, columns {letters}', { rows, letters: span.map(columnLetter).join('–') }) : rows;
}

function rowRange({ worksheet, row, lastRow = row }: Place): string {
  if (worksheet === undefined)
    return lastRow > row ? t('Rows {row}–{lastRow}', { row, lastRow }) : t('Row {row}', { row });
  return lastRow > row
    ? t('“{worksheet}” rows {row}–{lastRow}', { worksheet, row, lastRow })
    : t('“{worksheet}” row {row}', { worksheet, row });
}

export const placeText = (place: Place): string => withColumns(rowRange(place), place);

/** "7, column C (Length)", for a sentence that has already said "rows". */
export const shortPlaceText = (place: Place): string =>
  place.worksheet === undefined ? withColumns(String(place.row), place) : placeText(place);

/** "2, 3, 5 and 12 more". */
export function rowNumbers({ first, count }: SomeRows): string {
  const numbers = first.join(', ');
  return count > first.length
    ? tc('rows of a list', '{numbers} and {count, plural, one {# more} other {# more}}', {
        numbers,
        count: count - first.length,
      })
    : numbers;
}

/** "A name, B length". */
export const rolesText = (columns: ColumnRef[]): string =>
  columns.map(({ index, role }) => `${columnLetter(index)} ${roleInSentence(role)}`).join(', ');
