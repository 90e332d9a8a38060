/** Finds the columns at which one table ends and its neighbour begins. */
import { givesSize, type ColumnRole } from '../../../src-shared/import/column-roles.ts';
import { amountOf, holdsSize, LIKELY_SIDE, median, startsWithNumber } from '../cells/amounts.ts';
import { isTotalWord } from '../cells/cell-words.ts';
import { filledCells, isBlank, type Row } from '../cells/grid.ts';
import { mostly, SAMPLE_ROWS } from '../cells/profile.ts';
import { wordingOf } from '../columns/header.ts';
import { namesArea } from '../columns/read-heading.ts';
import { hasPositions, sizesOf } from './outline.ts';
import { splitStacked } from './split-stacked.ts';
import { allRowsOf, isUnderstood, rolesOf, sizeColumnsOf, type Block } from './table.ts';

export interface Strip {
  /** Its first column. */
  offset: number;
  rows: Row[];
}

/** A table has these of its own. A second pair of sizes for the same parts has not. */
const OWN_ROLES: ColumnRole[] = ['label', 'quantity', 'material'];
const PURCHASE: ColumnRole[] = ['quantity', 'cost'];
/** The most that a second size of one part differs from its first. */
const NEAR = 0.1;

const cut = (rows: Row[], from: number, to?: number): Row[] =>
  rows
    .map((row) => ({
      ...row,
      cells: row.cells.slice(from, to),
      merged: row.merged?.slice(from, to),
      written: row.written?.slice(from, to),
    }))
    .filter(({ cells }) => !isBlank(cells));

/** The first column of each run of filled ones. A title may stand anywhere, and does not count. */
function runsOfColumns(rows: Row[]): number[] {
  const used: boolean[] = [];
  for (const row of rows.filter((each) => filledCells(each).length > 1)) {
    row.cells.forEach((cell, column) => (used[column] ||= cell !== ''));
  }
  return [...used.keys()].filter((column) => used[column] && !used[column - 1]);
}

/** Name, Length, Width, Name, Length, Width. */
function repeatsOfHeadings({ header: { headings } }: Block): number[] {
  const first = headings.findIndex((heading, column) => heading !== '' && headings.lastIndexOf(heading) > column);
  const period = first < 0 ? 0 : headings.indexOf(headings[first], first + 1) - first;
  const wordingAt = (start: number): string => wordingOf(headings.slice(start, start + period));
  const starts = [headings.findIndex(Boolean)];
  for (let start = first + period; period > 1 && wordingAt(start) === wordingAt(first); start += period)
    starts.push(start);
  return starts;
}

function sizesByRow(block: Block): Map<number, number[]> {
  const columns = sizeColumnsOf(rolesOf(block));
  return new Map(
    block.rows.map(({ number, cells }) => [number, columns.map((column) => amountOf(cells[column]) ?? NaN)]),
  );
}

function hasSameSizes(left: Block, right: Block): boolean {
  const sizes = sizesByRow(left);
  return mostly([...sizesByRow(right)], ([row, sides]) =>
    sides.every((side, index) => Math.abs(side / (sizes.get(row)?.[index] ?? NaN) - 1) <= NEAR),
  );
}

const shapeOf = ({ rows }: Block): string =>
  (rows.find(holdsSize)?.cells ?? [])
    .map((cell) => (cell === '' ? '' : amountOf(cell) === undefined ? 'a' : '1'))
    .join('');

const valueRows = (block: Block): number[] =>
  block.rows
    .filter((row) => (givesSize(rolesOf(block)) ? holdsSize(row) : filledCells(row).length > 1))
    .map(({ number }) => number);

const isSized = (block: Block): boolean =>
  isUnderstood(block) || (givesSize(rolesOf(block)) && median(sizesOf(block).map(({ short }) => short)) >= LIKELY_SIDE);

function areTwoLists(left: Block, right: Block): boolean {
  const alike = left.header.row
    ? wordingOf(left.header.headings) === wordingOf(right.header.headings)
    : shapeOf(left) === shapeOf(right);
  if (![left, right].every((block) => (alike ? givesSize(rolesOf(block)) : isSized(block)))) return false;
  const bothHave = (role: ColumnRole): boolean => rolesOf(left).includes(role) && rolesOf(right).includes(role);
  if (valueRows(left).join() !== valueRows(right).join()) return !hasSameSizes(left, right);
  if (OWN_ROLES.some(bothHave) && (alike || (isUnderstood(left) && isUnderstood(right)))) return true;
  const hasMore = (block: Block): boolean =>
    hasPositions(block) || OWN_ROLES.some((role) => rolesOf(block).includes(role));
  return alike ? !hasSameSizes(left, right) : hasMore(left) && hasMore(right);
}

/** A table of hardware or sums beside the list, and not more of its columns. */
function standsBeside(list: Block, other: Block): boolean {
  const [rows, listRows] = [valueRows(other), new Set(valueRows(list))];
  if (!isSized(list) || !other.header.row || rows.length === 0) return false;
  const hasRole = (role: ColumnRole): boolean => other.header.roles.includes(role);
  // The header of one stands beside values of the other.
  if (listRows.has(other.header.row.number)) return true;
  if (list.header.row && rows.includes(list.header.row.number)) return true;
  const isFull = new Set(other.rows.map((row) => filledCells(row).length)).size === 1;
  const differs = rows.length !== listRows.size || rows.some((row) => !listRows.has(row));
  if ((['thickness', 'grain', 'rotate'] as const).some((role) => hasRole(role) && !rolesOf(list).includes(role)))
    return false;
  const hasOwnSubject = hasRole('label') || other.header.headings.some(namesArea);
  const addsToParts = other.header.roles.some((role) => role !== 'ignore' && !rolesOf(list).includes(role));
  return (
    isFull && differs && other.rows.some(({ cells }) => cells.some(startsWithNumber)) && (hasOwnSubject || !addsToParts)
  );
}

const extentOf = (block: Block): number[] =>
  [block.header.row ?? block.rows[0], block.rows.at(-1) ?? block.header.row].map((row) => row?.number ?? 0);

/** A row of totals has gaps, so it is not among them. */
function fullRows(blocks: Block[]): number[] {
  const rows = blocks.flatMap((block) => block.rows.filter(({ cells }) => cells.some(startsWithNumber)));
  const widest = Math.max(...rows.map((row) => filledCells(row).length));
  return rows
    .filter((row) => filledCells(row).length === widest && !filledCells(row).some(isTotalWord))
    .map(({ number }) => number);
}

/** Whether `other` has something in each row of the list, and below its top no other values but a total. */
function runsAlong(list: Block[], other: Block[]): boolean {
  const parts = list.filter(isSized).flatMap(valueRows);
  const filled = new Set(other.flatMap(({ lead, rows }) => [...lead, ...rows].map(({ number }) => number)));
  const listed = new Set(list.flatMap(allRowsOf).map(({ number }) => number));
  const strays = fullRows(other).filter((row) => row > parts[0] && !listed.has(row));
  return parts.length > 0 && parts.every((row) => filled.has(row)) && strays.length === 0;
}

function areApart(left: Block[], right: Block[]): boolean {
  const isOneTable = runsAlong(left, right) || runsAlong(right, left);
  return left.some((a) =>
    right.some((b) => {
      const [[top, bottom], [otherTop, otherBottom]] = [extentOf(a), extentOf(b)];
      if (top > otherBottom || otherTop > bottom) return false;
      const shared = OWN_ROLES.filter((role) => a.header.roles.includes(role) && b.header.roles.includes(role));
      const isDoubled = shared.length > 1 && (isUnderstood(a) || isUnderstood(b));
      // A second name, with a count and a price of its own, is of something that is bought.
      const isBought =
        shared.includes('label') &&
        [a, b].some((block) => !isSized(block) && PURCHASE.every((role) => block.header.roles.includes(role)));
      return areTwoLists(a, b) || isDoubled || isBought || (!isOneTable && (standsBeside(a, b) || standsBeside(b, a)));
    }),
  );
}

function boundaries(rows: Row[], starts: number[]): number[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const kept = starts.slice(0, 1);
  // Columns that are left empty only for the looks are passed by.
  for (const [index, start] of starts.entries()) {
    if (index === 0) continue;
    const left = splitStacked(cut(sample, kept[kept.length - 1], start));
    const reaches = [starts[index + 1], starts[index + 2]];
    if (reaches.some((end) => areApart(left, splitStacked(cut(sample, start, end))))) kept.push(start);
  }
  return kept;
}

/** More runs of columns than this are a form or a drawing, and not tables. */
const MOST_TABLES_ACROSS = 24;

function stripsAt(rows: Row[], starts: number[]): Strip[] | undefined {
  const kept = starts.length > 1 && starts.length <= MOST_TABLES_ACROSS ? boundaries(rows, starts) : [];
  if (kept.length < 2) return undefined;
  // What stands left of the first table is only titles.
  const margin = kept[0] > 0 ? [{ offset: 0, rows: cut(rows, 0, kept[0]) }] : [];
  return [...margin, ...kept.map((offset, index) => ({ offset, rows: cut(rows, offset, kept[index + 1]) }))];
}

/** Nothing where the rows are one strip. */
export const splitAtGaps = (rows: Row[]): Strip[] | undefined => stripsAt(rows, runsOfColumns(rows));

export function splitBlock(block: Block): Strip[] | undefined {
  const rows = allRowsOf(block);
  const ownRows = rows.slice(block.lead.length);
  return stripsAt(rows, runsOfColumns(ownRows)) ?? stripsAt(rows, repeatsOfHeadings(block));
}
