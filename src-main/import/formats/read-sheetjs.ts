/** Workbooks other than `.xlsx`. SheetJS reads those too, but takes a formula that has no saved result for 0. */
import { CFB, read, set_cptable, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { checkTableSize, isBlank, type Cell, type Grid, type Row } from '../cells/grid.ts';
import { addMerges, lockedWorkbook, toCell } from './workbook.ts';

// Excel 95 and older store their text in a code page.
set_cptable(codePages);

const MILLISECONDS_A_DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

function cellOf({ t: type, v: value, w: shown, z: format }: CellObject): Cell {
  if (type === 'e') return shown ?? '#ERROR';
  const isDate = typeof value === 'number' && typeof format === 'string' && SSF.is_date(format);
  return toCell(isDate ? new Date(DAY_ZERO + value * MILLISECONDS_A_DAY) : value);
}

function rowsOf(worksheet: WorkSheet): Row[] {
  const rows: Row[] = [];
  let width = 0;
  // These arrays have holes, which `forEach` passes over.
  worksheet['!data']?.forEach((line: CellObject[] | undefined, index: number) => {
    const cells: Cell[] = [];
    line?.forEach((stored, column) => {
      const cell = stored ? cellOf(stored) : '';
      if (cell !== '') cells[column] = cell;
    });
    width = Math.max(width, cells.length);
    checkTableSize(rows.length, width);
    if (!isBlank(cells)) rows.push({ number: index + 1, cells, hidden: worksheet['!rows']?.[index]?.hidden });
  });
  for (const row of rows) row.cells = Array.from({ length: width }, (_, column) => row.cells[column] ?? '');
  const merges = worksheet['!merges'] ?? [];
  addMerges(
    rows,
    merges.map(({ s: start, e: end }) => ({ column: start.c, firstRow: start.r + 1, lastRow: end.r + 1 })),
  );
  return rows;
}

const FILE_PASS_RECORD = 0x2f;

/** A locked `.xlsx` is a stream of its own in the old container. A locked `.xls` says so in one of its first records. */
function isLocked(bytes: Uint8Array): boolean {
  const container = CFB.read(Buffer.from(bytes), { type: 'buffer' });
  if (CFB.find(container, 'EncryptedPackage')) return true;
  const records = Buffer.from((CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book'))?.content ?? []);
  for (let at = 0, count = 0; at + 4 <= records.length && count < 3; at += 4 + records.readUInt16LE(at + 2), count++) {
    if (records.readUInt16LE(at) === FILE_PASS_RECORD) return true;
  }
  return false;
}

export function readWithSheetJs(content: Uint8Array | string, { isOds = false } = {}): Grid[] {
  const isBinary = typeof content !== 'string' && !isOds;
  if (isBinary && isLocked(content)) throw lockedWorkbook();
  const { SheetNames, Sheets, Workbook } = read(typeof content === 'string' ? content : Buffer.from(content), {
    type: typeof content === 'string' ? 'string' : 'buffer',
    dense: true,
    // Or the text of a web page's cells would be guessed into numbers and dates.
    raw: true,
    cellNF: true,
    cellFormula: false,
    cellHTML: false,
    // Hidden rows come only with the styles.
    cellStyles: isBinary,
  });
  return SheetNames.map((name, index) => ({
    name,
    hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
    rows: rowsOf(Sheets[name] ?? {}),
  }));
}
