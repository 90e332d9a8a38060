import Papa from 'papaparse';
import { currentLanguage } from '../../../src-shared/language/language.ts';
import { withDecimalMark, decimalMark } from '../../../src-shared/language/numbers.ts';
import type { OutCell, OutTable } from './out-table.ts';

function field(cell: OutCell): string {
  // A fourth decimal keeps 1.125 from being read as 1125 where the point groups thousands.
  if (typeof cell === 'number') return withDecimalMark(String(cell).replace(/\.\d{3}$/, '$&0'));
  // A spreadsheet would run such text as a formula. The importer takes the apostrophe off again.
  return (cell ?? '').replace(/^(?=\s*'*[=+\-@])/, "'");
}

/** Excel expects semicolons where the comma is the decimal mark, and in Switzerland and Liechtenstein too. */
const separator = (): string => (decimalMark() === ',' || /-(CH|LI)\b/.test(currentLanguage().locale) ? ';' : ',');

/** UTF-8 with a byte-order mark, without which Excel reads it in the local code page. */
export function writeCsv({ rows }: OutTable): string {
  // A spreadsheet may expect another separator, and an unquoted one would begin a cell that might be a formula.
  const quotes = (value: string): boolean => /[,;\t]/.test(value) && !/^\d+,\d+$/.test(value);
  return `\uFEFF${Papa.unparse(
    rows.map((row) => row.map(field)),
    { quotes, delimiter: separator() },
  )}\r\n`;
}
