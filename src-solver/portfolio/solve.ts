import { quickBound } from '../bounds/best-bound.ts';
import type { Layout } from '../model/layout.ts';
import type { Method } from '../model/method.ts';
import type { Problem } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import { now, Stop } from '../model/stop.ts';
import { Incumbent } from './incumbent.ts';

export interface Solution {
  /** Verified; empty when the method found nothing. */
  readonly layout: Layout;
  readonly cost: number;
  readonly bound: number;
  readonly complete: boolean;
}

/** Runs one method on the calling thread, until a limit is reached or the layout is proven. */
export async function solve(
  problem: Problem,
  method: Method,
  { work, seconds = Infinity, seed = 1 }: { work?: number; seconds?: number; seed?: number } = {},
): Promise<Solution> {
  const refusal = method.refusal(problem);
  if (refusal) throw new Error(`${method.name} refuses: ${refusal.kind}`);
  const listener = new Incumbent(problem);
  listener.bound(quickBound(problem));
  if (method.first) listener.layout(method.first(problem));
  const stop = new Stop({ work, deadline: now() + seconds * 1000, interrupted: (): boolean => listener.solved });
  if (!listener.solved) {
    await method.run(problem, { stop, random: new Random(seed), listener, lane: { index: 0, count: 1 } });
  }
  return {
    layout: listener.best() ?? [],
    cost: listener.rank?.cost ?? 0,
    bound: listener.bestBound(),
    complete: listener.rank?.missingPieces === 0,
  };
}
