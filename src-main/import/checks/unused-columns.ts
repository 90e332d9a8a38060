/** The filled columns that nothing is taken from, and a question for each that looks as if it matters. */
import type { ColumnRole } from '../../../src-shared/import/column-roles.ts';
import type { ColumnLook, Note, Question, SampledColumn } from '../../../src-shared/import/findings.ts';
import type { ListKind } from '../../../src-shared/import/list-reading.ts';
import { amountOf } from '../cells/amounts.ts';
import { rowKindOf, yesOrNo } from '../cells/cell-words.ts';
import type { Row } from '../cells/grid.ts';
import {
  couldBeThickness,
  couldCount,
  LARGE_COUNT,
  NO_COUNT,
  looksLikeBoards,
  looksLikeGrains,
  looksLikeMaterials,
  mostly,
  numbersRows,
  profileOf,
  repeats,
  type Profile,
} from '../cells/profile.ts';
import { conceptsIn, namesPosition, namesSomethingElse, readHeading, type Meaning } from '../columns/read-heading.ts';
import type { Layout } from '../rows/layout.ts';
import { hasPositions } from '../tables/outline.ts';

interface Look {
  look: ColumnLook;
  roles: ColumnRole[];
  mild: boolean;
}

interface Evidence {
  profile: Profile;
  rows: Row[];
  layout: Layout;
  heading: string;
  meaning?: Meaning;
  /** Nothing in its heading is understood. */
  unknown: boolean;
}

const EXAMPLES = 3;
const LONGEST_EXAMPLE = 60;
/** More kinds than this are names or remarks. */
const MOST_KINDS = 12;
/** Anything longer is a remark. */
const LONGEST_NAME = 40;

const STOCK_ROLES: ColumnRole[] = [
  'id',
  'label',
  'length',
  'width',
  'size',
  'size-width-first',
  'third-size',
  'quantity',
  'material',
  'decor',
  'thickness',
  'unit',
  'enabled',
  'type',
  'cost',
  'cost-per-m2',
  'cost-per-ft2',
];

function asWritten(cell: string, column: number, { table }: Layout): string {
  const row = table.header.row?.written && table.rows.find(({ cells }) => String(cells[column]) === cell);
  return String(row?.written?.[column] ?? cell);
}

export const sampled = (layout: Layout, { column, distinct }: Profile): SampledColumn => ({
  ...layout.columnAt(column),
  examples: distinct.slice(0, EXAMPLES).map((cell) => asWritten(cell, column, layout).slice(0, LONGEST_EXAMPLE)),
});

/** A role can be idle too: a price in a list of parts, or a "Type" that names no kind of row. */
function isUnused(column: number, layout: Layout, kind: ListKind): boolean {
  const role = layout.roles[column] ?? 'ignore';
  if (role === 'ignore' || (kind === 'stock' ? !STOCK_ROLES.includes(role) : role.startsWith('cost'))) return true;
  if (role === 'place') return !layout.has('rack');
  if (role === 'type') return !profileOf(layout.table.rows, column).distinct.some(rowKindOf);
  if (role.startsWith('finished-')) return !layout.has('finished-length') || !layout.has('finished-width');
  const isSize = role.startsWith('size') || role === 'length' || role === 'width';
  return isSize ? !layout.sizeRoles.includes(role) : role === 'third-size' && layout.sizeRoles.length < 2;
}

/** Whether it differs between rows that would now be cut from one board. */
function splitsMaterials({ profile, rows, layout }: Evidence): boolean {
  const seen = new Map<string, string>();
  return rows.some((row) => {
    const value = String(row.cells[profile.column] ?? '').toLowerCase();
    const material = (['material', 'decor', 'thickness'] as const).map((role) => layout.text(row, role)).join('\t');
    if (value !== '' && !seen.has(material)) seen.set(material, value);
    return value !== '' && seen.get(material) !== value;
  });
}

/** CL6 and BR6, in rows whose thickness is 6. */
const spellsThickness = ({ profile, rows, layout }: Evidence): boolean =>
  rows.every((row) => {
    const number = /^\p{L}+[ _-]?(\d+)(?: ?mm)?$/u.exec(String(row.cells[profile.column]))?.[1];
    return number !== undefined && Number(number) === amountOf(layout.cell(row, 'thickness'));
  });

function lookOfWords(evidence: Evidence, isUsed: boolean): Look | undefined {
  const { profile, layout, heading, meaning, unknown } = evidence;
  if (!isUsed && unknown && looksLikeGrains(profile) && !layout.has('grain'))
    return { look: 'flags', roles: ['grain'], mild: true };
  const role = (['material', 'decor'] as const).find((each) => !layout.has(each));
  if (!role || !splitsMaterials(evidence)) return undefined;
  const isOpen = unknown || ['material', 'decor', 'type', 'material-type'].includes(meaning ?? '');
  if (role === 'material' && !layout.has('decor') && !(isUsed && conceptsIn(heading).includes('name'))) {
    if (spellsThickness(evidence)) return { look: 'materials', roles: [role], mild: false };
    if (looksLikeMaterials(profile) && (!isUsed || repeats(profile)))
      return { look: 'materials', roles: [role], mild: isUsed || !isOpen };
  }
  // In a table of placements, "Stock" is the sheet that a part lies on.
  if (isUsed || !isOpen || profile.filled < 0.5 || (meaning === 'material' && hasPositions(layout.table)))
    return undefined;
  if (!mostly(profile.distinct, (cell) => cell.length <= LONGEST_NAME)) return undefined;
  if (!layout.has('label') && !repeats(profile)) return { look: 'names', roles: ['label', role], mild: true };
  if (profile.distinct.length > MOST_KINDS || (!repeats(profile) && profile.cells.length > MOST_KINDS / 2))
    return undefined;
  return {
    look: role === 'material' ? 'kinds' : 'decors',
    roles: layout.has('label') ? [role] : [role, 'label'],
    mild: true,
  };
}

function lookOfNumbers(evidence: Evidence, isUsed: boolean): Look | undefined {
  const { profile, layout, meaning, unknown } = evidence;
  const counts =
    couldCount(profile) && profile.median < NO_COUNT && profile.distinct.some((cell) => amountOf(cell) !== 1);
  const needsCount = counts && !layout.has('quantity') && (unknown || meaning === 'id' || meaning === 'quantity');
  if (isUsed) {
    const looksCounted =
      needsCount &&
      !numbersRows(profile) &&
      profile.amounts.some((amount, index) => amount < profile.amounts[index - 1]);
    return looksCounted && profile.median < LARGE_COUNT
      ? { look: 'counts', roles: ['quantity'], mild: true }
      : undefined;
  }
  const needsThickness = unknown && !layout.has('thickness') && !layout.has('third-size') && couldBeThickness(profile);
  if (needsThickness && looksLikeBoards(profile) && (needsCount || splitsMaterials(evidence))) {
    return {
      look: 'thicknesses',
      roles: needsCount ? ['thickness', 'quantity'] : ['thickness'],
      mild: !splitsMaterials(evidence),
    };
  }
  if (needsCount) {
    const isUnlikely = !unknown || numbersRows(profile) || profile.amounts.includes(0) || profile.median > LARGE_COUNT;
    return { look: 'counts', roles: needsThickness ? ['quantity', 'thickness'] : ['quantity'], mild: isUnlikely };
  }
  if (needsThickness && splitsMaterials(evidence)) return { look: 'thicknesses', roles: ['thickness'], mild: true };
  // A second quantity: for one cabinet and for all, or ordered and still to cut.
  const differs = (row: Row): boolean => String(row.cells[profile.column] ?? '') !== layout.text(row, 'quantity');
  const isRival = counts && meaning === 'quantity' && !conceptsIn(layout.column('quantity').heading).includes('total');
  return isRival && evidence.rows.some(differs) ? { look: 'counts', roles: ['quantity'], mild: true } : undefined;
}

function lookOfFlags({ profile, layout, unknown }: Evidence): Look | undefined {
  const varies = profile.distinct.length > 1 || profile.filled < 1;
  const turning: ColumnRole[] = layout.has('grain') || layout.has('rotate') ? [] : ['grain', 'rotate'];
  const matters =
    varies || (turning.length > 0 && yesOrNo(profile.distinct[0]) === true && !/^[x×]$/i.test(profile.distinct[0]));
  const roles = layout.has('enabled') ? turning : [...turning, 'enabled' as const];
  const counts = !layout.has('quantity') && profile.amounts.length > 0;
  return unknown && matters && roles.length > 0 && !hasPositions(layout.table)
    ? { look: 'flags', roles: counts ? [...roles, 'quantity'] : roles, mild: true }
    : undefined;
}

function lookOf(evidence: Evidence, isUsed: boolean, kind: ListKind): Look | undefined {
  if (evidence.profile.kind === 'words') return lookOfWords(evidence, isUsed);
  const allOnes = evidence.profile.distinct.join() === '1';
  if (evidence.profile.kind === 'numbers' && !allOnes) return lookOfNumbers(evidence, isUsed);
  return evidence.profile.kind !== 'sizes' && !isUsed && kind === 'parts' ? lookOfFlags(evidence) : undefined;
}

export interface ColumnCheck {
  unused: SampledColumn[];
  questions: Question[];
  notes: Note[];
}

/** `isSettled` tells of a column that the user has had a say about. */
export function checkColumns(
  rows: Row[],
  layout: Layout,
  kind: ListKind,
  isSettled: (column: number) => boolean,
): ColumnCheck {
  const check: ColumnCheck = { unused: [], questions: [], notes: [] };
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  for (let column = 0; column < width; column++) {
    const isUsed = !isUnused(column, layout, kind);
    const heading = layout.headings[column] ?? '';
    const { meaning, abbreviated } = readHeading(heading) ?? {};
    if (isUsed && abbreviated && !isSettled(column))
      check.notes.push({ kind: 'column-guessed', column: layout.columnAt(column) });
    if (isUsed && !['label', 'id'].includes(layout.roles[column])) continue;
    const profile = profileOf(rows, column);
    if (profile.kind === 'empty') continue;
    if (!isUsed) check.unused.push(sampled(layout, profile));
    if (isSettled(column)) continue;

    const turns = (meaning === 'grain' || meaning === 'rotate') && !abbreviated;
    if (turns && kind === 'parts' && !layout.has('grain') && !layout.has('rotate'))
      check.notes.push({ kind: 'unread-grain', column: layout.columnAt(column) });
    const unknown =
      (!meaning || abbreviated === true) &&
      !namesSomethingElse(heading) &&
      !namesPosition(heading) &&
      !conceptsIn(heading).includes('edge');
    const look = lookOf({ profile, rows, layout, heading, meaning, unknown }, isUsed, kind);
    if (!look) continue;
    // In a stock list, whole numbers may as well be prices.
    const mild = look.mild || (kind === 'stock' && look.look !== 'materials');
    const roles = [...look.roles, isUsed ? layout.roles[column] : 'ignore'];
    check.questions.push({ about: 'column', column: sampled(layout, profile), ...look, roles, mild });
  }
  return check;
}
