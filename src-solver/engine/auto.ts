/** The default engine: a portfolio of tactics that take turns on each thread and share the best layout. */
import type { Layout } from '../model/layout.ts';
import type { Method, SearchContext } from '../model/method.ts';
import type { Problem } from '../model/problem.ts';
import { firstLayout } from './first-layout.ts';
import { quicken } from './sawing/quicken.ts';
import type { PlainEngine } from './staged/borrowing.ts';
import { firstStagedLayout, stagedEngine } from './staged/staged-engine.ts';
import { Arena } from './tactics/arena.ts';
import { lineUp, withProver } from './tactics/line-up.ts';
import { type Entry, Rota } from './tactics/rota.ts';
import { tidy } from './tidy/tidy.ts';
import { FITTED, type Tuning } from './tuning.ts';

function teamFor(arena: Arena, { index, count }: SearchContext['lane']): Entry[] {
  const teams = lineUp(arena);
  const team = count === 1 ? teams.flat() : teams[index % 2];
  // A bound comes out the same on every thread, so only one works on it.
  return index === Math.min(1, count - 1) ? withProver(arena, team) : team;
}

async function run(problem: Problem, context: SearchContext, tuning: Tuning): Promise<void> {
  const { listener, stop, lane } = context;
  if (!listener.best()) listener.layout(firstLayout(problem));
  const arena = new Arena(problem, context, tuning);
  const rota = new Rota(teamFor(arena, lane));
  while (!stop.reached() && (await rota.playTurn(stop)));
}

export function engineWith(tuning: Tuning): Method {
  const plain: PlainEngine = {
    first: firstLayout,
    run: (problem, context) => run(problem, context, tuning),
    quicken: (problem, context) => quicken(problem, context, tuning),
  };
  // Kept from the search for stock to that for saw time.
  const staged = new WeakMap<Problem, Omit<PlainEngine, 'first'>>();
  function engineFor(problem: Problem): Omit<PlainEngine, 'first'> {
    const { machine } = problem.rules;
    if (!machine) return plain;
    const engine = staged.get(problem) ?? stagedEngine(problem, machine, tuning.staged, plain);
    staged.set(problem, engine);
    return engine;
  }
  return {
    name: 'auto',
    appliesTo: 'every job',
    parallel: true,
    refusal: (): undefined => undefined,
    first: (problem) => quickLayout(problem, tuning),
    run: (problem, context) => engineFor(problem).run(problem, context),
    tidy: (problem, context) => (problem.rules.machine ? undefined : tidy(problem, context, tuning)),
    quicken: (problem, context) => engineFor(problem).quicken(problem, context),
  };
}

/** A sound layout at once, under any rules. */
export function quickLayout(problem: Problem, tuning: Tuning = FITTED): Layout {
  const { machine } = problem.rules;
  return machine ? firstStagedLayout(problem, machine, tuning.staged) : firstLayout(problem);
}

export const AUTO: Method = engineWith(FITTED);
