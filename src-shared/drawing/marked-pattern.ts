/** A plan's patterns joined with all that is marked on them. Every drawing, cut list and label starts here. */
import { SIDES, type Area, type Job, type Material, type Part, type Side, type Stock } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import type { PlacedPart, Plan, PlanPattern } from '../plan/plan.ts';
import { offcutMark, partMark, partNumbers, rangesText } from '../summary/numbering.ts';
import { restOf, type Rest } from '../summary/pile.ts';
import { cutTest, offcutNumbers, sheetNumbers } from '../summary/sheet-marks.ts';
import { enclosing } from './areas.ts';
import { rackTurns, turnOn, type RackTurn } from './rack-turns.ts';

export interface Piece extends Area {
  /** Index into the pattern's placements. */
  index: number;
  part: Part;
  number: number;
  rotated: boolean;
  /** The banded edges as they lie on the sheet. */
  banded: Side[];
  /** Its place along the grain in a grain-matched group, from 1. */
  match?: { group: string; position: number; of: number };
  /** Where racks fill in order. */
  turn?: RackTurn;
}

export interface MarkedOffcut extends Area {
  /** One for each sheet of the pattern. */
  numbers: number[];
}

export interface MarkedPattern {
  materialIndex: number;
  patternIndex: number;
  material: Material;
  stock: Stock;
  pattern: PlanPattern;
  /** The numbers of its sheets within the material, and of those that are marked as cut. */
  sheets: number[];
  cut: number[];
  /** The material's sheets in all. Absent where their numbers have gaps, as after planning what is left. */
  sheetsInAll?: number;
  pieces: Piece[];
  offcuts: MarkedOffcut[];
  /** The blocks that grain-matched groups are cut from. */
  blocks: Area[];
  /** On a pile's last pattern: what its last sheet leaves for the next batch. */
  rest?: Rest;
}

/** A rotated part is taken as turned clockwise, never flipped: its face stays up. */
const TURNED: Record<Side, Side> = { top: 'right', right: 'bottom', bottom: 'left', left: 'top' };

export const bandedSides = (part: Part, rotated: boolean = false): Side[] =>
  SIDES.filter((side) => part.edges?.[side] !== undefined).map((side) => (rotated ? TURNED[side] : side));

function markPiece({ x, y, length, width, rotated }: PlacedPart, index: number, part: Part, number: number): Piece {
  return { x, y, length, width, index, part, number, rotated, banded: bandedSides(part, rotated) };
}

/** Numbers the pieces of each grain-matched group and gives the groups' blocks. */
function markGroups(pieces: Piece[]): Area[] {
  const groups = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const { group } = piece.part;
    if (group !== undefined) groups.set(group, [...(groups.get(group) ?? []), piece]);
  }
  return [...groups].map(([group, members]) => {
    members.sort((a, b) => a.number - b.number || a.x - b.x || a.y - b.y);
    for (const [index, piece] of members.entries()) piece.match = { group, position: index + 1, of: members.length };
    return enclosing(members);
  });
}

function found<T>(entry: T | undefined, id: string): T {
  if (entry === undefined) throw new Error(`The plan names "${id}", which is not in the job`);
  return entry;
}

export function markPatterns(job: Job, plan: Plan): MarkedPattern[] {
  const numbers = partNumbers(job);
  const [sheetsOf, offcutsOf, isCut] = [sheetNumbers(plan), offcutNumbers(plan), cutTest(plan)];
  return plan.materials.flatMap(({ patterns }, materialIndex) => {
    const material = job.materials[materialIndex];
    const parts = new Map(material.parts.map((part) => [part.id, part]));
    const stocks = new Map(material.stock.map((stock) => [stock.id, stock]));
    const all = sheetsOf[materialIndex].flat();
    const sheetsInAll = all.every((sheet) => sheet <= all.length) ? all.length : undefined;
    const [turns, rest] = [rackTurns(material, patterns, plan), restOf(material, patterns)];
    return patterns.map((pattern, patternIndex) => {
      const pieces = pattern.placements.map((placed, index) => {
        const number = found(numbers[materialIndex].get(placed.part), placed.part);
        return markPiece(placed, index, found(parts.get(placed.part), placed.part), number);
      });
      for (const [index, turn] of turns[patternIndex]) pieces[index].turn = turn;
      const offcuts = (pattern.offcuts ?? []).map((area, index) => ({
        ...area,
        numbers: offcutsOf[materialIndex][patternIndex].map((onSheet) => onSheet[index]),
      }));
      const sheets = sheetsOf[materialIndex][patternIndex];
      const stock = found(stocks.get(pattern.stock), pattern.stock);
      const blocks = markGroups(pieces);
      return {
        materialIndex,
        patternIndex,
        material,
        stock,
        pattern,
        sheets,
        cut: sheets.filter((_, copy) => isCut(pattern, copy)),
        sheetsInAll,
        pieces,
        offcuts,
        blocks,
        rest: patternIndex === patterns.length - 1 ? rest : undefined,
      };
    });
  });
}

/** "Sheets 3–5 of 12" for the whole pattern, or "Sheet 4 of 12" for `size` copies of it. */
export function sheetTitle(
  { stock, sheets, sheetsInAll: total }: MarkedPattern,
  copy?: number,
  size: number = 1,
): string {
  const named = copy === undefined ? sheets : sheets.slice(copy, copy + size);
  const [isRoll, numbers] = [stock.kind === 'roll', rangesText(named)];
  if (named.length > 1) {
    if (!total)
      return isRoll ? tc('pieces of roll', 'Lengths {numbers}', { numbers }) : t('Sheets {numbers}', { numbers });
    return isRoll
      ? tc('pieces of roll', 'Lengths {numbers} of {total}', { numbers, total })
      : t('Sheets {numbers} of {total}', { numbers, total });
  }
  const number = numbers;
  if (!total) return isRoll ? tc('piece of roll', 'Length {number}', { number }) : t('Sheet {number}', { number });
  return isRoll
    ? tc('piece of roll', 'Length {number} of {total}', { number, total })
    : t('Sheet {number} of {total}', { number, total });
}

/** "#7 Drawer front". */
export const pieceName = ({ number, part }: Pick<Piece, 'number' | 'part'>): string =>
  part.label ? `${partMark(number)} ${part.label}` : partMark(number);

/** "R3", or "R3, R5, R7" where the pattern repeats. */
export function offcutMarks({ numbers }: Pick<MarkedOffcut, 'numbers'>): string {
  const marks = numbers.map(offcutMark);
  return (marks.length > 3 ? [marks[0], marks[1], `… ${marks.at(-1)}`] : marks).join(', ');
}

/** "Rack A, 3 of 12" on one sheet of its pattern, and "Rack A" on any. */
export const rackNote = (turn: RackTurn, copy?: number): string =>
  copy === undefined
    ? t('Rack {rack}', { rack: turn.rack })
    : t('Rack {rack}, {number} of {total}', { rack: turn.rack, number: turnOn(turn, copy), total: turn.of });

/** The piece's place in its grain-matched group, its rack and its order, where it has them. */
export function pieceNotes({ part, match }: Pick<Piece, 'part' | 'match'>): string[] {
  const notes = [
    match &&
      tc('place in a grain-matched group', 'Match {position}/{total} {group}', {
        position: match.position,
        total: match.of,
        group: match.group,
      }),
    part.rack && t('Rack {rack}', { rack: part.rack }),
  ];
  return [...notes, part.order].filter((note): note is string => Boolean(note));
}

/** L1 and L2 run along the part's length, W1 and W2 along its width. They are typed and imported, so no language changes them. */
export const EDGE_NAMES: Record<Side, string> = { top: 'L1', bottom: 'L2', left: 'W1', right: 'W2' };

/** One entry for each band: "L1 W2: Oak 2 mm". */
export function edgesInWords(part: Part): string[] {
  const sides = bandedSides(part);
  return [...new Set(sides.map((side) => part.edges?.[side]))].map((band) => {
    const names = sides.filter((side) => part.edges?.[side] === band).map((side) => EDGE_NAMES[side]);
    return t('{name}: {value}', { name: names.join(' '), value: band ?? '' });
  });
}
