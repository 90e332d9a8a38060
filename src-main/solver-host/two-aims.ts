/** Shares one thread's time between the search for less stock and the search for less time at the saw. */
import { comesInQuantity } from '../../src-solver/engine/columns/pricing.ts';
import type { Method, SawContext, SearchContext } from '../../src-solver/model/method.ts';
import type { Problem } from '../../src-solver/model/problem.ts';
import { compareRanks, type Rank } from '../../src-solver/model/rank.ts';
import { sawingOf } from '../../src-solver/model/sawing.ts';
import { now, Stop } from '../../src-solver/model/stop.ts';
import type { Incumbent } from '../../src-solver/portfolio/incumbent.ts';

/** In shares of the round: a thread leaves the stock after `stalled` without a gain, and `latest` in any case. */
interface Handover {
  readonly stalled: number;
  readonly latest: number;
}

/** Every second thread stays with the stock for longer. A lone one keeps a middle course. */
const STOCK_FIRST: Record<'eager' | 'lone' | 'patient', Handover> = {
  eager: { stalled: 0.55, latest: 0.75 },
  lone: { stalled: 0.6, latest: 0.8 },
  patient: { stalled: 0.9, latest: 0.9 },
};
/** With a price on time, the second search saves sheets as well, and does so better where parts repeat. */
const PRICED: Record<'repeating' | 'mixed', typeof STOCK_FIRST> = {
  repeating: {
    eager: { stalled: 0, latest: 0 },
    lone: { stalled: 0.1, latest: 0.1 },
    patient: { stalled: 0.15, latest: 0.25 },
  },
  mixed: {
    eager: { stalled: 0, latest: 0 },
    lone: { stalled: 0.3, latest: 0.5 },
    patient: { stalled: 0.7, latest: 0.7 },
  },
};
/** Of the round: a second search for stock ends here, so that what it gains can still be tidied. */
const LAST_CALL = 0.96;
const TIDY = { share: 0.04, mostMs: 1000 };

export interface TwoAims extends Omit<SearchContext & SawContext, 'stop'> {
  readonly incumbent: Incumbent;
  readonly deadline: number;
  readonly isCalledOff: () => boolean;
}

export async function pursueBoth(method: Method, problem: Problem, context: TwoAims): Promise<void> {
  const { incumbent, lane, deadline, isCalledOff } = context;
  const started = now();
  const span = deadline - started;
  const stopAt = (end: number, interrupted: () => boolean = isCalledOff): Stop =>
    new Stop({ deadline: Math.min(end, deadline), interrupted });
  const isPriced = (): boolean => sawingOf(problem.rules).secondsPerCost < Infinity && incumbent.costToBeat < Infinity;
  const priced = comesInQuantity(problem) ? PRICED.repeating : PRICED.mixed;
  // With free cuts and few repeats, the second search has next to nothing to gain.
  const gainsLittle = !problem.rules.guillotine && !comesInQuantity(problem);
  const role = gainsLittle || lane.index % 2 === 1 ? 'patient' : lane.count === 1 ? 'lone' : 'eager';

  let [seen, gainedAt]: [Rank | undefined, number] = [incumbent.rank, started];
  const hasGained = (): boolean => {
    const { rank } = incumbent;
    const gained = rank !== undefined && (!seen || compareRanks(rank, seen) < 0);
    if (gained) [seen, gainedAt] = [rank, now()];
    return gained;
  };
  const handsOver = (): boolean => {
    const { stalled, latest } = (isPriced() ? priced : STOCK_FIRST)[role];
    hasGained();
    return now() >= Math.min(gainedAt + stalled * span, started + latest * span);
  };
  const searchStock = async (isOver: () => boolean): Promise<void> => {
    const stop = stopAt(deadline, () => isCalledOff() || incumbent.solved || isOver());
    if (!stop.reached()) await method.run(problem, { ...context, stop });
  };
  const quicken = async (): Promise<void> => {
    if (isCalledOff()) return;
    const tidyEnd = now() + Math.min(TIDY.share * span, TIDY.mostMs);
    if (lane.index === 0 && !isPriced()) method.tidy?.(problem, { ...context, stop: stopAt(tidyEnd) });
    await method.quicken?.(problem, { ...context, stop: stopAt(deadline) });
  };

  await searchStock(handsOver);
  await quicken();
  // The saw's search has stalled, so what time is left goes back to the stock.
  hasGained();
  await searchStock(() => now() >= started + LAST_CALL * span);
  if (hasGained()) await quicken();
}
