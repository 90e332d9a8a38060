/** A plan in memory, with every length in nanometres. `plan-file.ts` reads and writes the file. */
import type { Area, Extent } from '../job/job.ts';
import type { Nanometres, Unit } from '../length/units.ts';

/** `length` and `width` are the extents along x and y, so they are swapped when the part is rotated. */
export interface PlacedPart extends Area {
  part: string;
  rotated: boolean;
}

/** Removes `[at, at + kerf]` on its axis, from `from` to `to` on the other. Stage 0 is a trim. */
export interface Cut {
  stage: number;
  axis: 'x' | 'y';
  at: Nanometres;
  from: Nanometres;
  to: Nanometres;
}

/** The numbers that one sheet's paper and labels carry. */
export interface SheetMarks {
  sheet: number;
  /** One for each of the pattern's offcuts, and one for each placement: which piece of its part that is. */
  offcuts: number[];
  pieces: number[];
}

/** On a roll, `length` is what the pattern uses, with its left and right trim. */
export interface PlanPattern extends Extent {
  stock: string;
  count: number;
  placements: PlacedPart[];
  /** In sawing order; guillotine materials only. */
  cuts?: Cut[];
  /** The leftovers that reach the material's minimum size. */
  offcuts?: Area[];
  /** Kept as it is when the rest is planned again. */
  locked?: boolean;
  /** One for each sheet, once their numbers must not change. */
  marks?: SheetMarks[];
}

/** The first two are proven: no plan can hold the part, or the stock cannot hold all the parts. The last is not. */
export const UNPLACED_CAUSES = ['does-not-fit', 'stock-short', 'not-found'] as const;
export type UnplacedCause = (typeof UNPLACED_CAUSES)[number];

export interface Unplaced {
  part: string;
  quantity: number;
  /** Older plans have none: read it with `causeOf`. */
  cause?: UnplacedCause;
  /** Always in English: show it with `reasonInWords`. */
  reason: string;
}

/** Stock that would take the parts left out because stock is proven short. */
export interface Purchase {
  stock: string;
  /** Sheets, or pieces of roll. */
  quantity: number;
  /** For a roll, the length in all. */
  length?: Nanometres;
}

/** At the saw. Cuts and turns count once a cycle, and trims not at all. */
export interface Work {
  cycles: number;
  cuts: number;
  turns: number;
  seconds: number;
}

export interface MaterialPlan {
  name: string;
  objective: 'sheets' | 'length' | 'cost';
  /** Sheets, nanometres of roll, or money. Stock with no price at all costs its area in m², or ft² in an inch job. */
  value: number;
  lowerBound: number;
  status: 'optimal' | 'feasible' | 'incomplete';
  patterns: PlanPattern[];
  unplaced: Unplaced[];
  toBuy?: Purchase[];
  /** With edge-to-edge cuts. Older plans have none, so the app asks `workOf`. */
  work?: Work;
  /** The method ran out of time, and packed the rest in plain levels. */
  finishedInLevels?: boolean;
}

/** One sheet of a plan, by its stock's id and its number. */
export interface SheetAddress {
  stock: string;
  sheet: number;
}

/** A sheet that an earlier plan of the same order cut, with the numbers that it used up. */
export interface EarlierSheet {
  material: string;
  sheet: number;
  offcuts: number[];
  pieces: { part: string; number: number; rack?: string }[];
}

export interface Progress {
  cut: SheetAddress[];
  earlier: EarlierSheet[];
}

/** Its materials are in the job's order. */
export interface Plan {
  unit: Unit;
  materials: MaterialPlan[];
  /** How far its order is cut. The shop adds it, and no plan file has it. */
  progress?: Progress;
}
