/** What the importer finds in a list, as values. The files in `words/` put them into sentences. */
import type { DecimalMark } from '../length/parse-number.ts';
import type { Unit } from '../length/units.ts';
import type { ColumnRole } from './column-roles.ts';

export interface ColumnRef {
  /** From 0, as the columns of the file lie. */
  index: number;
  /** Empty where the list has no header. */
  heading: string;
  role: ColumnRole;
  /** The number of its table, unless that is the first one read. */
  table?: number;
}

export interface SampledColumn extends ColumnRef {
  examples: string[];
}

export interface Place {
  /** Where that is not the only one read. */
  worksheet?: string;
  /** As a spreadsheet would show it, from 1. */
  row: number;
  lastRow?: number;
  column?: ColumnRef;
  /** The first and last column of a table that has a neighbour. */
  span?: [number, number];
}

/** The first few of some rows, and how many there are. */
export interface SomeRows {
  first: number[];
  count: number;
}

/** Stands for a formula that was saved without its result, in the manner of a spreadsheet's own errors. */
export const NOT_CALCULATED = '#NOT CALCULATED';

export type CellFault =
  | { kind: 'empty' | 'date' | 'not-length' | 'not-size' | 'too-large' | 'too-small' }
  | { kind: 'not-count' | 'not-amount' | 'not-grain' | 'not-yes-or-no' }
  | { kind: 'too-long' | 'too-many' | 'too-many-metres'; limit: number };

/** Why a whole table is left out. */
export type TableFate = 'stock' | 'parts' | 'summary' | 'repeats' | 'hardware' | 'no-sizes' | 'not-chosen';

/** A table that has sizes, and so can be chosen. */
export interface TableChoice {
  number: number;
  place: Place;
  title?: string;
  /** Its first values, to know it by. */
  text: string;
  read: boolean;
}

/** Why a row that reads well may still be no part. */
export const ROW_DOUBTS = ['tiny', 'huge', 'bare', 'sums', 'heading', 'sheets', 'corners'] as const;
export type RowDoubt = (typeof ROW_DOUBTS)[number];

/** Why a row, or a run of them, is left out. */
export type SkipReason =
  | { kind: 'blank' | 'above-header' | 'header-again' | 'heading' | 'totals' | 'summary' | 'assembly' | 'doubted' }
  | { kind: 'no-quantity' | 'no-size' | 'switched-off' | 'band' | 'hardware' | 'labour' | 'group' }
  | { kind: 'other-worksheet' | 'stray-cells' }
  | { kind: 'table'; fate: TableFate }
  | { kind: 'listed-under'; heading: string }
  | { kind: 'bad-cell'; cell: string; fault: CellFault };

export interface SkippedRow {
  place: Place;
  reason: SkipReason;
  /** The start of the row, to know it by. */
  text: string;
}

/** It looks like a part but cannot be read, so leaving it out needs the user's consent. */
export const isBadRow = ({ reason: { kind } }: SkippedRow): boolean => kind === 'bad-cell' || kind === 'stray-cells';

/** What a column that is not used, or used only as a name, looks like. */
export type ColumnLook = 'materials' | 'kinds' | 'decors' | 'names' | 'counts' | 'thicknesses' | 'flags';

/** Something that the list leaves open. The app imports nothing until it is answered. */
export type Question = {
  /** The reading as it stands is the likelier one, so the command line warns and goes on. */
  mild?: boolean;
} & (
  | { about: 'unit'; largest: number; units: Unit[] }
  | { about: 'decimal'; place: Place; cell: string; readings: Record<DecimalMark, number> }
  | { about: 'worksheet'; names: string[] }
  | { about: 'tables'; sure: number[]; doubted: TableChoice[] }
  | { about: 'columns'; hasHeader: boolean; proposal: ColumnRef[]; width: number; countOrThickness?: ColumnRef }
  | { about: 'size'; lone?: ColumnRef }
  | { about: 'column'; column: SampledColumn; look: ColumnLook; roles: ColumnRole[] }
  | {
      about: 'second-size';
      first: ColumnRef[];
      second: ColumnRef[];
      example: { row: number; first: string; second: string };
    }
  | { about: 'headings'; examples: string[] }
  | { about: 'rows'; doubt: RowDoubt; rows: SomeRows; place: Place; text: string }
);

/** A figure that the file gives for itself, beside that of the reading. An area is in the file's own unit. */
export interface Total {
  what: 'pieces' | 'area';
  place: Place;
  stated: number;
  read: number;
  agrees: boolean;
}

/** Something that the importer decided or checked. */
export type Note =
  | { kind: 'encoding'; encoding: string }
  | { kind: 'worksheet'; read: string; others: string[] }
  | { kind: 'tables'; places: Place[] }
  | { kind: 'no-header'; columns: ColumnRef[] }
  | { kind: 'unit-by-size'; largest: number }
  | { kind: 'unit-by-fractions' | 'no-quantity-column' | 'headings-unused' }
  | { kind: 'quantity-column' | 'column-guessed' | 'unread-grain'; column: ColumnRef }
  | { kind: 'cut-size'; cut: ColumnRef[]; finished: ColumnRef[] }
  | { kind: 'no-band'; code: string }
  | { kind: 'area-price'; unit: 'm' | 'ft' }
  | ({ kind: 'total' } & Total)
  | { kind: 'rack-places'; column: ColumnRef }
  | { kind: RowsNote | PlaceDoubt; rows: SomeRows };

const PLACE_DOUBTS = ['place-unread', 'place-shared', 'place-without-rack', 'rack-of-materials'] as const;
export type PlaceDoubt = (typeof PLACE_DOUBTS)[number];

export type RowsNote =
  'empty-quantity' | 'heading-quantity' | 'hidden-rows' | 'turned' | 'unknown-edges' | 'sizes-above-header';

export const isWarning = (note: Note): boolean =>
  note.kind === 'total' ? !note.agrees : PLACE_DOUBTS.some((doubt) => doubt === note.kind);
