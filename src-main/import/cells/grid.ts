import { InputError } from '../../../src-shared/base/input-error.ts';
import { LIMITS } from '../../../src-shared/base/limits.ts';
import { groupedText } from '../../../src-shared/language/numbers.ts';
import { t } from '../../../src-shared/language/translate.ts';

/** Spreadsheets make dates of 3/4 and 18.5, so a date may be a number that was lost. */
export class DateCell {
  readonly #day: string;

  constructor(day: string) {
    this.#day = day;
  }

  toString(): string {
    return this.#day;
  }
}

/** A workbook's numbers stay numbers, because they have no spelling to be in doubt about. */
export type Cell = string | number | DateCell;

export interface Row {
  /** As a spreadsheet would show it, from 1. */
  number: number;
  cells: Cell[];
  /** By column, the cells above that are merged down into this row. */
  merged?: Cell[];
  /** As the file has them, where `cells` are put into English. */
  written?: Cell[];
  hidden?: boolean;
}

/** The cells of a worksheet or a text file. Blank rows are left out, and show as gaps in the numbers. */
export interface Grid {
  /** Of a worksheet; empty for a text file. */
  name: string;
  /** Where it is a worksheet of one of Kerfline's own exports. */
  englishName?: string;
  hidden?: boolean;
  rows: Row[];
}

export const TABLE_LIMITS = {
  /** With room for titles and headings among the most parts that a job can have. */
  rows: LIMITS.partRows + 10_000,
  /** Blank ones included: all that a worksheet has. */
  lastRow: 1_048_576,
  columns: 1_000,
  cells: 20_000_000,
  unpackedBytes: 128 * 1024 * 1024,
} as const;

const TOO_MANY = {
  rows: (count: number): string =>
    t(
      'The list has more than {count, plural, one {{limit} row} other {{limit} rows}}, which is the limit. Split it up.',
      { count, limit: groupedText(count) },
    ),
  columns: (count: number): string =>
    t(
      'The list has more than {count, plural, one {{limit} column} other {{limit} columns}}, which is the limit. Split it up.',
      { count, limit: groupedText(count) },
    ),
  cells: (count: number): string =>
    t(
      'The list has more than {count, plural, one {{limit} cell} other {{limit} cells}}, which is the limit. Split it up.',
      { count, limit: groupedText(count) },
    ),
};

export function checkTableSize(rows: number, columns: number, cellsElsewhere = 0): void {
  if (rows > TABLE_LIMITS.rows) throw new InputError(TOO_MANY.rows(LIMITS.partRows));
  if (columns > TABLE_LIMITS.columns) throw new InputError(TOO_MANY.columns(TABLE_LIMITS.columns));
  if (cellsElsewhere + rows * columns > TABLE_LIMITS.cells) throw new InputError(TOO_MANY.cells(TABLE_LIMITS.cells));
}

/** Trims a cell, and undoes the invisible differences that copying between programs brings. */
export function cleanText(whole: string): string {
  // What is left of an endless cell is still too long to be accepted, and quick to look at.
  const text = whole.trim().slice(0, 2 * LIMITS.textLength);
  if (!/[^ -~]/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u200b\ufeff]|(?![\n\t])\p{Cc}/gu, '')
    .trim();
}

export const isBlank = (cells: Cell[]): boolean => cells.every((cell) => cell === '');

export const filledCells = ({ cells }: Row): string[] => cells.filter((cell) => cell !== '').map(String);

export const hasDigit = (cell: Cell): boolean => /\p{N}/u.test(String(cell));
