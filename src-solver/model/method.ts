import type { Layout } from './layout.ts';
import type { Problem } from './problem.ts';
import type { Random } from './random.ts';
import type { Refusal } from './refusals.ts';
import type { Stop } from './stop.ts';

/** How a layout came about. */
export interface LayoutNotes {
  /** The method ran out of time, and packed the rest in plain levels. */
  readonly finishedInLevels?: boolean;
}

/** Where a method's results go, and what is known so far. */
export interface Listener {
  /** Offers a layout; a worse one is dropped, an equal one replaces the last. It must not be changed afterwards. */
  layout(layout: Layout, notes?: LayoutNotes): void;
  /** Reports that no complete layout under the problem's own rules costs less; Infinity, that there is none. */
  bound(cost: number): void;
  /** The best layout that this or another thread has found. */
  best(): Layout | undefined;
  /** The best proven bound. A search may end when it gets there. */
  bestBound(): number;
}

export interface SearchContext {
  readonly stop: Stop;
  readonly random: Random;
  readonly listener: Listener;
  /** Which of the threads that run this method together this one is. */
  readonly lane: { readonly index: number; readonly count: number };
}

/** Where layouts go that trade stock against time at the saw. */
export interface Choices {
  /** It must not be changed afterwards. */
  offer(layout: Layout): unknown;
  /** The best that any thread has found, where a unit of cost is worth so many seconds. */
  best(secondsPerCost: number): Layout | undefined;
}

export interface SawContext extends Omit<SearchContext, 'listener'> {
  /** It holds a layout already. */
  readonly choices: Choices;
  /** Also look for layouts that take more stock and less time than the best. */
  readonly explores: boolean;
}

export interface Method {
  /** As typed after `--method`. */
  readonly name: string;
  /** The jobs that it takes, in a few words. */
  readonly appliesTo: string;
  /** Runs on every thread, each with a seed and lane of its own. */
  readonly parallel?: boolean;
  /** Why it cannot take this problem; undefined when it can. */
  refusal(problem: Problem): Refusal | undefined;
  /** Offers a first layout early, and returns soon after the stop is reached. */
  run(problem: Problem, context: SearchContext): void | Promise<void>;
  /** A layout at once, so that the first plan waits for no thread. */
  first?(problem: Problem): Layout;
  /** After the search: briefly makes the best layout easier to cut, and offers the result. */
  tidy?(problem: Problem, context: SearchContext): void;
  /** After that: searches for less time at the saw, and returns once that has stalled. */
  quicken?(problem: Problem, context: SawContext): Promise<void>;
}
