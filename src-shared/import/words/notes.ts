import { t } from '../../language/translate.ts';
import type { Note, Place, PlaceDoubt, RowsNote, SomeRows, Total } from '../findings.ts';
import {
  columnText,
  lettersText,
  namesText,
  numberText,
  placeText,
  roleInSentence,
  rolesText,
  rowNumbers,
  shortened,
} from './places.ts';

const MOST_TABLES_NAMED = 5;

function totalText(total: Total): string {
  const [place, stated, read] = [placeText(total.place), numberText(total.stated), numberText(total.read)];
  if (total.what === 'pieces') {
    return total.agrees
      ? t('{place}: The file’s own count of pieces, {stated}, agrees.', { place, stated })
      : t('{place}: The file’s own count of pieces is {stated}, but the rows that are read come to {read}.', {
          place,
          stated,
          read,
        });
  }
  return total.agrees
    ? t('{place}: The file’s own total area, {stated}, agrees.', { place, stated })
    : t('{place}: The file’s own total area is {stated}, but the rows that are read come to {read}.', {
        place,
        stated,
        read,
      });
}

function tablesText(all: Place[]): string {
  const named = all.slice(0, MOST_TABLES_NAMED).map(placeText).join('; ');
  const places = all.length > MOST_TABLES_NAMED ? `${named}; …` : `${named}.`;
  return t('The list is read from {count, plural, one {# table} other {# tables}}: {places}', {
    count: all.length,
    places,
  });
}

function rowsNoteText(kind: RowsNote | PlaceDoubt, rows: SomeRows): string {
  const [count, numbers] = [rows.count, rowNumbers(rows)];
  switch (kind) {
    case 'place-unread':
      return t(
        'The place in the rack is missing or not a whole number in {count, plural, one {row} other {rows}} {numbers}. Such a row comes last in its rack.',
        { count, numbers },
      );
    case 'place-shared':
      return t(
        'A place in a rack is given more than once ({count, plural, one {row} other {rows}} {numbers}). Rows with the same place keep their listed order.',
        { count, numbers },
      );
    case 'place-without-rack':
      return t('A place without a rack ({count, plural, one {row} other {rows}} {numbers}) is not used.', {
        count,
        numbers,
      });
    case 'rack-of-materials':
      return t(
        'A rack holds several materials ({count, plural, one {row} other {rows}} {numbers}). Its order is kept only within each material.',
        { count, numbers },
      );
    case 'empty-quantity':
      return t('An empty quantity counts as 1 ({count, plural, one {row} other {rows}} {numbers}).', {
        count,
        numbers,
      });
    case 'heading-quantity':
      return t(
        'A quantity without a size ({count, plural, one {row} other {rows}} {numbers}) adds no parts and does not multiply the rows below.',
        { count, numbers },
      );
    case 'hidden-rows':
      return t(
        'What the worksheet hides or filters out is read too ({count, plural, one {row} other {rows}} {numbers}).',
        { count, numbers },
      );
    case 'turned':
      return t(
        'The grain runs along the listed width in {count, plural, one {row} other {rows}} {numbers}, so length and width change places there.',
        { count, numbers },
      );
    case 'unknown-edges':
      return t(
        'The edge banding in {count, plural, one {row} other {rows}} {numbers} is in a code that is not known, and is left out.',
        { count, numbers },
      );
    case 'sizes-above-header':
      return t('Sizes above the header ({count, plural, one {row} other {rows}} {numbers}) are left out.', {
        count,
        numbers,
      });
  }
}

export function noteText(note: Note): string {
  switch (note.kind) {
    case 'encoding':
      return t('The file names no encoding and is read as {encoding}. Check the accented letters.', {
        encoding: note.encoding,
      });
    case 'worksheet':
      return t('The worksheet “{worksheet}” is read, and not {others}.', {
        worksheet: note.read,
        others: namesText(note.others),
      });
    case 'no-header':
      return t('The list has no header, so the columns are read as: {columns}.', { columns: rolesText(note.columns) });
    case 'unit-by-size':
      return t('Sizes are read as millimetres, because they go up to {largest}.', {
        largest: numberText(note.largest),
      });
    case 'unit-by-fractions':
      return t('Sizes are read as inches, because some have fractions or inch marks.');
    case 'no-quantity-column':
      return t('No column is known as the quantity, so each row is one part.');
    case 'headings-unused':
      return t('The list has headings but no material column. The headings are not taken for materials.');
    case 'quantity-column':
      return t('The quantity is taken from column {column}.', { column: columnText(note.column) });
    case 'column-guessed':
      return t('Column {column} is taken for: {role}.', {
        column: columnText(note.column),
        role: roleInSentence(note.column.role),
      });
    case 'unread-grain':
      return t('Column {column} may hold the grain, but in words that are not known, so it is not used.', {
        column: columnText(note.column),
      });
    case 'cut-size':
      return t(
        'Columns {cutColumns} are the cut size and {finishedColumns} the finished size, because they differ only where there is a band.',
        { cutColumns: lettersText(note.cut), finishedColumns: lettersText(note.finished) },
      );
    case 'no-band':
      return t('An edge marked “{code}” has no band.', { code: shortened(note.code) });
    case 'area-price':
      return t('Prices are per {unit}², and are worked out for each sheet or length of roll.', { unit: note.unit });
    case 'tables':
      return tablesText(note.places);
    case 'total':
      return totalText(note);
    case 'rack-places':
      return t('The rows of each rack are put in the order of column {column}.', { column: columnText(note.column) });
    default:
      return rowsNoteText(note.kind, note.rows);
  }
}
