/** Where a table's rows begin and what their cells mean. */
import type { ColumnRole } from '../../../src-shared/import/column-roles.ts';
import type { ColumnRef } from '../../../src-shared/import/findings.ts';
import type { Unit } from '../../../src-shared/length/units.ts';
import { readHeading, unitOfHeading, type Heading } from '../columns/read-heading.ts';
import { hasDigit, type Cell, type Row } from '../cells/grid.ts';
import type { Table } from '../tables/table.ts';

export interface Layout {
  table: Table;
  roles: ColumnRole[];
  headings: string[];
  cell: (row: Row, role: ColumnRole) => Cell;
  text: (row: Row, role: ColumnRole) => string;
  has: (role: ColumnRole) => boolean;
  column: (role: ColumnRole) => ColumnRef;
  /** `column` counts from the table's own first. */
  columnAt: (column: number) => ColumnRef;
  heading: (role: ColumnRole) => Heading | undefined;
  /** From the heading, or from a row of units below it. */
  unitOf: (role: ColumnRole) => Unit | 'ft' | undefined;
  /** The columns that must hold something for a row to be a part. */
  sizeRoles: ColumnRole[];
}

const LONGEST_HEADING = 200;

/** `number` is the one that the user knows its columns by: none for the first table that is read. */
export function layoutOf(table: Table, roles: ColumnRole[], number: number | undefined): Layout {
  const { headings, row: headerRow } = table.header;
  const columnAt = (column: number): ColumnRef => ({
    index: table.offset + column,
    heading: String(headerRow?.written?.[column] || (headings[column] ?? '')).slice(0, LONGEST_HEADING),
    role: roles[column] ?? 'ignore',
    table: number,
  });
  const columns = new Map(roles.map((role, column) => [role, column]));
  const inColumn = (cells: Cell[], role: ColumnRole): Cell => {
    const column = columns.get(role);
    return column === undefined ? '' : (cells[column] ?? '');
  };
  const headingText = (role: ColumnRole): string => String(inColumn(headings, role));
  const oneCell = (['size', 'size-width-first'] as const).find((role) => columns.has(role));
  const sizeRoles: ColumnRole[] = oneCell && !columns.has('width') ? [oneCell] : ['length', 'width'];

  const next = table.header.row ? (table.rows[0]?.cells ?? []) : [];
  const unitRow = sizeRoles.some((role) => hasDigit(inColumn(next, role))) ? [] : next;
  const units = new Map(
    roles.map((role) => [role, unitOfHeading(headingText(role)) ?? unitOfHeading(String(inColumn(unitRow, role)))]),
  );
  const hasOnlyFinished = (cells: Cell[]): boolean =>
    (['length', 'width'] as const).every(
      (side) => /^[-–—]*$/.test(String(inColumn(cells, side))) && hasDigit(inColumn(cells, `finished-${side}`)),
    );
  // A size that is merged over two lines is one part, whereas a merged material holds for each part beside it.
  const cell = ({ cells, merged }: Row, role: ColumnRole): Cell => {
    // A part that is bought to size, such as a pane, has only its finished size.
    if ((role === 'length' || role === 'width') && columns.has('finished-length') && hasOnlyFinished(cells)) {
      return inColumn(cells, `finished-${role}`);
    }
    const own = inColumn(cells, role);
    const ownsSize = (): boolean => sizeRoles.some((size) => inColumn(cells, size) !== '');
    return own === '' && merged && ownsSize() ? inColumn(merged, role) : own;
  };
  return {
    table,
    roles,
    headings,
    columnAt,
    sizeRoles,
    cell,
    text: (row, role) => String(cell(row, role)),
    has: (role) => columns.has(role),
    column: (role) => columnAt(columns.get(role) ?? 0),
    heading: (role) => readHeading(headingText(role)),
    unitOf: (role) => units.get(role),
  };
}
