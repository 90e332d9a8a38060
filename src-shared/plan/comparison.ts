/** What each method makes of one job. Plain data, so that it can cross between processes. */
import type { Plan } from './plan.ts';

interface MethodRow {
  /** As typed after `--method`. */
  method: string;
}

export interface PlannedRow extends MethodRow {
  /** Wall time. */
  seconds: number;
  /** Verified, so it can be adopted as it is. */
  plan: Plan;
}

interface RefusedRow extends MethodRow {
  /** Why there is no plan, as a sentence. */
  refusal: string;
}

export type ComparisonRow = PlannedRow | RefusedRow;

export type Comparison = ComparisonRow[];

export const isPlanned = (row: ComparisonRow): row is PlannedRow => 'plan' in row;
