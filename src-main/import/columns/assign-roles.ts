/** Gives each column of a header its role, weighing the headings against each other and against the cells below. */
import type { ColumnRole } from '../../../src-shared/import/column-roles.ts';
import { unitNamed } from '../../../src-shared/length/parse-length.ts';
import { grainOf, rotationOf, rowKindOf, yesOrNo } from '../cells/cell-words.ts';
import { splitSize } from '../../../src-shared/length/split-size.ts';
import { hasDigit, type Cell } from '../cells/grid.ts';
import { amountOf } from '../cells/amounts.ts';
import { mostly } from '../cells/profile.ts';
import { fold } from '../cells/words.ts';
import { conceptOf } from './header-words.ts';
import { withRackColumns } from './rack-columns.ts';
import { DIMENSIONS, isDimension, readHeading, type Heading, type Meaning } from './read-heading.ts';
import { HEADING_SCORE as SCORE } from './scores.ts';

export interface Assignment {
  roles: ColumnRole[];
  /** The sum of the headings' scores. */
  score: number;
}

interface Candidate extends Heading {
  column: number;
  filled: boolean;
}

const isNumeric = (cell: string): boolean => /^[~≈x×+]?\s*[\p{N}.,]/u.test(cell) && hasDigit(cell);

/** A heading alone can mislead: "Texture" may hold decor codes, and "Unit" the cabinet. */
const FITS: Partial<Record<Meaning, (cell: string) => boolean>> = {
  quantity: isNumeric,
  'cost-per-m2': hasDigit,
  'cost-per-ft2': hasDigit,
  thickness: isNumeric,
  value: (cell) => /^([\d.]+|\d+,(\d\d?|\d{4,}))$/.test(cell),
  size: (cell) => splitSize(cell) !== undefined,
  grain: (cell) => grainOf(cell) !== undefined,
  rotate: (cell) => rotationOf(cell) !== undefined,
  enabled: (cell) => yesOrNo(cell) !== undefined,
  unit: (cell) => unitNamed(cell.toLowerCase()) !== undefined,
  ...Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, isNumeric])),
};

const NOT_GIVEN = /^(n\/a|[-–—]+)$/i;

const SIDE_A = /^[aа](?: ?[,([]?\s*(?:mm|cm|мм|см)[.)\]]*)?$/;
const SIDE_B = /^[bвб](?: ?[,([]?\s*(?:mm|cm|мм|см)[.)\]]*)?$/;
const THICKEST_BAND = 3;

/** "Largo 1" beside "Largo" is an edge, where its cells are ticks or bands and not sizes. */
function numberedEdge(text: string, cells: string[], headings: string[]): Heading | undefined {
  const [, plain, number] = /^(.*\p{L})[ _.]?([12])$/u.exec(text) ?? [];
  const meaning = plain ? readHeading(plain)?.meaning : undefined;
  if (!isDimension(meaning) || cells.some((cell) => (amountOf(cell) ?? 0) > THICKEST_BAND)) return undefined;
  if (!headings.some((other) => !/\d$/.test(other) && readHeading(other)?.meaning === meaning)) return undefined;
  const sides = meaning === 'width' ? (['edge-left', 'edge-right'] as const) : (['edge-top', 'edge-bottom'] as const);
  return { meaning: sides[Number(number) - 1], score: SCORE.letter, bareEdge: true };
}

/** Headings that mean different things in different languages or programs. */
function inContext(text: string, cells: string[], headings: string[], all: string[]): Heading | undefined {
  const word = fold(text);
  const numbers = cells.length > 0 && cells.every((cell) => /^\d+$/.test(cell));
  const portuguese = all.includes('c') && all.includes('l') && !all.includes('w') && !all.includes('b');
  if (portuguese && (word === 'c' || word === 'l'))
    return { meaning: word === 'c' ? 'length' : 'width', score: SCORE.letter };
  const sidesAAndB = all.some((other) => SIDE_A.test(other)) && all.some((other) => SIDE_B.test(other));
  if (sidesAAndB && (SIDE_A.test(word) || SIDE_B.test(word))) {
    return { meaning: SIDE_A.test(word) ? 'length' : 'width', score: SCORE.weakHint };
  }
  if (word === 'en' && all.includes('boy')) return { meaning: 'width', score: SCORE.spelledOut };
  if (/^(nombre|nb|nbre)\b/.test(word) && numbers) return { meaning: 'quantity', score: SCORE.nearlySpelledOut };
  if (word === 'units' && !numbers) return { meaning: 'unit', score: SCORE.spelledOut };
  // "No." counts the pieces where it does not number the rows.
  const repeats =
    new Set(cells).size < cells.length && !cells.every((cell, index) => +cell === 1 || +cell === +cells[index - 1] + 1);
  if (
    /^(no\.?|nr\.?|n°?|#|num|number|parts|panels)( off)?$/.test(word) &&
    numbers &&
    (repeats || word.endsWith('off'))
  ) {
    return { meaning: 'quantity', score: SCORE.weakHint };
  }

  const heading = numberedEdge(text, cells, headings) ?? readHeading(text);
  if (heading?.abbreviated && heading.meaning === 'quantity' && cells.every((cell, index) => +cell === index + 1))
    return undefined;
  if (heading?.meaning === 'material-type') {
    return cells.some((cell) => rowKindOf(cell))
      ? { meaning: 'type', score: SCORE.borneOutByCells }
      : { meaning: 'material', score: SCORE.letter };
  }
  if (heading?.meaning === 'label' && numbers && conceptOf(word) === 'part')
    return { meaning: 'id', score: SCORE.indirect };
  // "Sheet 2" or "Board no." is where another optimiser placed the part.
  return heading?.meaning === 'material' && heading.score <= SCORE.indirect && numbers ? undefined : heading;
}

const STAGE_RANK = { cut: SCORE.cutSize, finished: -SCORE.cutSize };

const cellsIn = (below: Cell[][], column: number): string[] =>
  below.map((row) => String(row[column] ?? '')).filter((cell) => cell !== '');

/** One heading, such as "Size" or "L x W", over a column for each measure, perhaps with a column of x between them. */
function spreadSize(headings: string[], below: Cell[][]): Candidate[] {
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    cellsIn(below, column).length > 0 && mostly(cellsIn(below, column), test);
  const isMeasure = (cell: string): boolean => isNumeric(cell) && !splitSize(cell);
  for (const [first, text] of headings.entries()) {
    const meaning = headings[first + 1] ? undefined : readHeading(text)?.meaning;
    if (!meaning?.startsWith('size') || !holds(first, isMeasure)) continue;
    const columns = [first];
    for (let column = first + 1; !headings[column] && columns.length < 3; column++) {
      if (holds(column, isMeasure)) columns.push(column);
      else if (!holds(column, (cell) => /^[x×х*]$/i.test(cell))) break;
    }
    if (columns.length < 2) continue;
    const order: Meaning[] = meaning === 'size' ? ['length', 'width', 'depth'] : ['width', 'length', 'depth'];
    return columns.map((column, index) => ({ meaning: order[index], score: SCORE.indirect, column, filled: true }));
  }
  return [];
}

function candidatesOf(headings: string[], below: Cell[][]): Candidate[] {
  const folded = headings.map(fold);
  const candidates = headings.flatMap((text, column): Candidate[] => {
    const cells = cellsIn(below, column).filter((cell) => cell !== text);
    const heading = text === '' ? undefined : inContext(text, cells, headings, folded);
    if (!heading) return [];
    const fits = FITS[heading.meaning];
    // A clear heading over a size or quantity is believed even so, and its bad cells are reported.
    const vital = heading.score >= SCORE.spelledOut && ['length', 'width', 'quantity'].includes(heading.meaning);
    const known = cells.filter((cell) => !NOT_GIVEN.test(cell));
    return !fits || vital || mostly(known.length > 0 ? known : cells, fits)
      ? [{ ...heading, column, filled: cells.length > 0 }]
      : [];
  });
  candidates.push(...spreadSize(headings, below));
  const rank = ({ score, stage, filled }: Candidate): number =>
    score + (stage ? STAGE_RANK[stage] : 0) + (filled ? SCORE.filled : 0);
  const bareEdges = candidates.filter(({ bareEdge }) => bareEdge).length;
  return candidates.filter(({ bareEdge }) => !bareEdge || bareEdges > 1).sort((a, b) => rank(b) - rank(a));
}

/** Where the length is a height, the list's left and right edges are the ones that run along it. */
const UPRIGHT_SIDES = { left: 'top', right: 'bottom', top: 'left', bottom: 'right' } as const;

export function assignRoles(headings: string[], below: Cell[][]): Assignment {
  const candidates = candidatesOf(headings, below);
  const roles = headings.map((): ColumnRole => 'ignore');
  let score = 0;
  const give = (candidate: Candidate | undefined, role: ColumnRole): void => {
    if (!candidate || roles.includes(role) || roles[candidate.column] !== 'ignore') return;
    roles[candidate.column] = role;
    score += candidate.score;
  };
  const meaning = (name: Meaning): Candidate[] => candidates.filter((candidate) => candidate.meaning === name);

  // Letters and empty columns stand back where two better headings give the size.
  const order = meaning('length').length > 0 ? (['length', 'width', 'height', 'depth'] as const) : DIMENSIONS;
  const found = order.flatMap((name) => meaning(name).slice(0, 1));
  const filled = found.filter((candidate) => candidate.filled);
  const clear = filled.filter((candidate) => candidate.score > SCORE.letter);
  const [length, width, third] = [clear, filled].find((some) => some.length > 1) ?? found;
  if (width) {
    give(length, 'length');
    give(width, 'width');
    if (meaning('thickness').length === 0) give(third, 'third-size');
    const finished = [length, width].map((cut) => {
      const other = meaning(cut.meaning).at(1);
      return other && other.score >= cut.score && (cut.stage === 'cut' || other.stage === 'finished')
        ? other
        : undefined;
    });
    if (finished.every(Boolean)) {
      give(finished[0], 'finished-length');
      give(finished[1], 'finished-width');
    }
  }

  // Beside a length, "2x4" is the section of a timber, and not the size of a part.
  const sized =
    width !== undefined || (length?.meaning === 'length' && length.filled && length.score >= SCORE.spelledOut);
  for (const candidate of candidates) {
    const name = candidate.meaning;
    if (isDimension(name) || (sized && name.startsWith('size'))) continue;
    if (name.startsWith('side-')) {
      const side = name.slice('side-'.length) as keyof typeof UPRIGHT_SIDES;
      give(candidate, `edge-${length?.meaning === 'height' ? UPRIGHT_SIDES[side] : side}`);
    } else if (candidate.score > SCORE.weakHint || ['label', 'quantity', 'material', 'thickness'].includes(name)) {
      give(candidate, name as ColumnRole);
    }
  }
  return { roles: withRackColumns(roles, headings, below), score };
}
