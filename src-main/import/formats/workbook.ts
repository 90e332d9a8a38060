/** What the readers of all kinds of workbook share. */
import { unzipSync, type Unzipped } from 'fflate';
import { InputError } from '../../../src-shared/base/input-error.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { cleanText, DateCell, TABLE_LIMITS, type Cell, type Row } from '../cells/grid.ts';

export const damagedWorkbook = (cause?: unknown): InputError =>
  new InputError(t('The workbook is damaged and cannot be read. Open it in a spreadsheet and save it again.'), {
    cause,
  });

export const lockedWorkbook = (): InputError =>
  new InputError(t('The workbook has a password. Open it in a spreadsheet and save it without one.'));

/** The archive is measured before a library reads it, because a small file can unpack to any size. */
export function unpack(bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter: ({ name, originalSize }): boolean => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += originalSize;
      if (unpacked <= TABLE_LIMITS.unpackedBytes) return true;
      throw new InputError(
        t('The workbook unpacks to more than {megabytes} MB, which is the limit.', {
          megabytes: TABLE_LIMITS.unpackedBytes / 2 ** 20,
        }),
      );
    },
  });
}

export function toCell(value: unknown): Cell {
  // Fifteen digits are what a spreadsheet shows; beyond them lies the float error of its formulas.
  if (typeof value === 'number') return Number(value.toPrecision(15));
  if (value instanceof Date) return new DateCell(value.toJSON()?.slice(0, 10) ?? '');
  return typeof value === 'string' || typeof value === 'boolean' ? cleanText(String(value)) : '';
}

export interface Merge {
  column: number;
  /** Numbered as the rows are. */
  firstRow: number;
  lastRow: number;
}

/** Gives each row the cells that are merged into it from above. */
export function addMerges(rows: Row[], merges: Merge[]): void {
  const indexes = new Map(rows.map(({ number }, index) => [number, index]));
  for (const { column, firstRow, lastRow } of merges) {
    const top = indexes.get(firstRow);
    if (top === undefined || !rows[top].cells[column]) continue;
    for (let index = top + 1; rows[index]?.number <= lastRow; index++) {
      const merged = (rows[index].merged ??= []);
      if (merged[column] !== undefined) break;
      merged[column] = rows[top].cells[column];
    }
  }
}

/** The start tags of one name, with or without a namespace. */
export const tagsNamed = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];

export const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s(?:\\w+:)?${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
