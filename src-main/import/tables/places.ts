/** How rows and tables are pointed out to the user. */
import type { Place } from '../../../src-shared/import/findings.ts';
import { startsWithNumber } from '../cells/amounts.ts';
import { filledCells, type Row } from '../cells/grid.ts';
import { allRowsOf, type Table } from './table.ts';

const LONGEST_TEXT = 80;

export function rowText(row: Row | undefined): string {
  const text = row ? filledCells({ ...row, cells: row.written ?? row.cells }).join(' · ') : '';
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** Its first row of values. */
export const tableText = (table: Table): string =>
  rowText(table.rows.find(({ cells }) => cells.some(startsWithNumber)) ?? allRowsOf(table)[0]);

export function placeOfTable(table: Table, worksheet: string | undefined, hasNeighbours: boolean): Place {
  const rows = allRowsOf(table);
  const width = rows.reduce(
    (most, { cells }) =>
      Math.max(
        most,
        cells.findLastIndex((cell) => cell !== ''),
      ),
    0,
  );
  const span: Place['span'] = hasNeighbours ? [table.offset, table.offset + width] : undefined;
  return { worksheet, row: rows[0].number, lastRow: rows[rows.length - 1].number, span };
}
