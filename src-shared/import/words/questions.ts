import { oneOf } from '../../language/lists.ts';
import { t, tc } from '../../language/translate.ts';
import type { ColumnLook, Question, RowDoubt, SampledColumn, TableChoice } from '../findings.ts';
import {
  columnText,
  examplesText,
  lettersText,
  namesText,
  numberText,
  placeText,
  rolesText,
  rowNumbers,
  shortened,
  unitWords,
} from './places.ts';

function columnDoubtText(sampled: SampledColumn, look: ColumnLook): string {
  const [column, examples] = [columnText(sampled), examplesText(sampled.examples)];
  switch (look) {
    case 'materials':
      return t('Column {column} looks like the material: {examples}. As it stands, they would be cut as one.', {
        column,
        examples,
      });
    case 'kinds':
      return t('Column {column} is not used, and its few words may be materials: {examples}.', { column, examples });
    case 'decors':
      return t('Column {column} is not used, and it varies within one material, as a colour would: {examples}.', {
        column,
        examples,
      });
    case 'names':
      return t('Column {column} is not used, and may hold names or materials: {examples}.', { column, examples });
    case 'counts':
      return t('Column {column} is not counted, and may hold quantities: {examples}.', { column, examples });
    case 'thicknesses':
      return t('Column {column} is not used, and may hold thicknesses: {examples}.', { column, examples });
    case 'flags':
      return t('Column {column} is not used, and says yes or no to something: {examples}.', { column, examples });
  }
}

function rowDoubtText(doubt: RowDoubt, place: string, text: string): string {
  switch (doubt) {
    case 'tiny':
      return t('{place} gives a size that is too small for a part: “{text}”.', { place, text });
    case 'huge':
      return t('{place} gives a size that is larger than any sheet: “{text}”.', { place, text });
    case 'bare':
      return t('{place} has a size, but lacks the quantity and the material that the others have: “{text}”.', {
        place,
        text,
      });
    case 'sums':
      return t('{place} holds the sums of the sizes above it, and may be a row of totals: “{text}”.', { place, text });
    case 'heading':
      return t('{place} stands under a heading for something other than parts: “{text}”.', { place, text });
    case 'sheets':
      return t('{place} stands apart and is as large as a whole sheet, so it may be the stock: “{text}”.', {
        place,
        text,
      });
    case 'corners':
      return t('{place} repeats a part at another position, as in a list with a row for each corner: “{text}”.', {
        place,
        text,
      });
  }
}

const tableText = ({ number, place, title, text }: TableChoice): string =>
  t('Table {number} ({place}) also has sizes: “{text}”.', {
    number,
    place: placeText(place),
    text: shortened(title ?? text),
  });

export function questionText(question: Question): string {
  switch (question.about) {
    case 'unit': {
      const units = oneOf(question.units.map((unit) => unitWords()[unit]));
      return question.largest > 0
        ? t('The list names no unit, and its sizes (up to {largest}) could be {units}.', {
            largest: numberText(question.largest),
            units,
          })
        : t('The list names no unit, and its sizes could be {units}.', { units });
    }
    case 'decimal': {
      const { place, cell, readings } = question;
      return t('{place}: “{cell}” can be read in two ways: as {first} or as {second}.', {
        place: placeText(place),
        cell: shortened(cell),
        first: numberText(readings['.']),
        second: numberText(readings[',']),
      });
    }
    case 'worksheet':
      return t('Several worksheets hold a list: {names}.', { names: namesText(question.names) });
    case 'tables': {
      const asked = tc(
        'tables of a list',
        '{count, plural, one {Does it belong to the list?} other {Do these # tables belong to the list?}}',
        { count: question.doubted.length },
      );
      return [...question.doubted.slice(0, 3).map(tableText), asked].join(' ');
    }
    case 'columns': {
      const [columns, table] = [rolesText(question.proposal), question.proposal[0].table];
      if (table !== undefined)
        return t('The columns of table {table} are not named in known words. They might be: {columns}.', {
          table,
          columns,
        });
      return question.hasHeader
        ? t('The header names no length and width. The columns might be: {columns}.', { columns })
        : t('The list has no header. The columns might be: {columns}.', { columns });
    }
    case 'size': {
      if (!question.lone) return t('No columns are known as the length and the width. Say which they are.');
      const column = columnText(question.lone);
      if (question.lone.role === 'ignore')
        return t('The list has only one measure, in column {column}. A part needs a length and a width.', { column });
      return question.lone.role === 'length'
        ? t('The list has lengths, in column {column}, but no widths. A part needs both.', { column })
        : t('The list has widths, in column {column}, but no lengths. A part needs both.', { column });
    }
    case 'column':
      return columnDoubtText(question.column, question.look);
    case 'second-size': {
      const { first, second, example } = question;
      return t(
        'Columns {lengthColumn} and {widthColumn} hold a second size. Row {row} has {secondSize} there, and {firstSize} in {firstColumns}. Which is to be cut?',
        {
          lengthColumn: columnText(second[0]),
          widthColumn: columnText(second[1]),
          row: example.row,
          secondSize: example.second,
          firstSize: example.first,
          firstColumns: lettersText(first),
        },
      );
    }
    case 'headings':
      return t('The list has no material column, and its headings look like materials: {examples}.', {
        examples: examplesText(question.examples),
      });
    case 'rows': {
      const { doubt, place, text, rows } = question;
      const first = rowDoubtText(doubt, placeText(place), shortened(text));
      if (rows.count <= 1) return first;
      const others = t('The doubt concerns {count, plural, one {row} other {rows}} {numbers}.', {
        count: rows.count,
        numbers: rowNumbers(rows),
      });
      return `${first} ${others}`;
    }
  }
}
