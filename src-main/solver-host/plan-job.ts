/** The one path from a job to a verified plan, for the app and the command line alike. */
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { alternativesOf } from '../../src-shared/plan/alternatives.ts';
import { checkPlan } from '../../src-shared/plan/check-plan.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { canQuicken } from '../../src-solver/engine/sawing/quicken.ts';
import type { Method } from '../../src-solver/model/method.ts';
import { now } from '../../src-solver/model/stop.ts';
import { METHODS } from '../../src-solver/portfolio/methods.ts';
import { MaterialSearch } from './material-search.ts';
import type { OpenProblem } from './open-problem.ts';
import type { PlanOptions } from './plan-options.ts';
import { PlanStream } from './plan-stream.ts';
import { inSearchOrder, shareOfFirst } from './time-shares.ts';
import { type Round, WorkerPool } from './worker-pool.ts';

const HUGE_ITEMS = 20_000;
/** With several materials, a first pass finds out which are proven early. */
const FIRST_PASS_SHARE = 0.35;
/** With locked patterns, the bound on the whole material is worked on apart from the search. */
const WHOLE_BOUND_SHARE = 0.15;
const SHORTEST_PASS_MS = 30;
const LEAST_BOUNDS_MS = 200;
const FINISHING = { msPerPlacement: 0.04, perFirstLayout: 3 };
/** Tidying gets this share of the time, within these limits, and the lower limit after a stop. */
const TIDY = { share: 0.05, leastMs: 60, mostMs: 1500 };

function methodNamed(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (!method) throw new InputError(`there is no method "${name}"; "kerfline methods" lists them`);
  return method;
}

function searchesOf(job: Job, method: Method, startFrom: Plan | undefined): MaterialSearch[] {
  const [fault] = startFrom ? checkPlan(job, startFrom) : [];
  if (fault) throw new InputError(t('the plan to improve is not a sound plan of this job: {cause}', { cause: fault }));
  return job.materials.map((material) => {
    const previous = startFrom?.materials.find(({ name }) => name === material.name);
    return new MaterialSearch(material, job.unit, method, previous);
  });
}

/** One a core. Each holds a copy of the problem, so a huge one gets few; and more than eight add little. */
function defaultThreads(problems: OpenProblem[]): number {
  const huge = problems.some(({ problem }) => problem.items.length > HUGE_ITEMS);
  return Math.min(availableParallelism(), huge ? 2 : 8);
}

/** What making, verifying and handing over the last plan will take, judged by what the first layouts took. */
function timeToFinish(problems: OpenProblem[], firstLayoutsMs: number): number {
  const patterns = problems.flatMap(({ incumbent }) => incumbent.best() ?? []);
  const placements = patterns.reduce((sum, pattern) => sum + pattern.placements.length, 0);
  return Math.min(FINISHING.msPerPlacement * placements, FINISHING.perFirstLayout * firstLayoutsMs);
}

/** Hundreds of materials take seconds over their quick bounds, so these heed a stop and leave time for the search. */
async function raiseBounds(searches: MaterialSearch[], deadline: number, signal?: AbortSignal): Promise<void> {
  const end = now() + Math.max(LEAST_BOUNDS_MS, (deadline - now()) / 2);
  for (const search of searches) {
    search.raiseBound();
    await nextTurn();
    if (signal?.aborted || now() >= end) return;
  }
}

type RunRound = (open: OpenProblem, phase: Round['phase'], deadline: number) => Promise<void>;

/** Whether the method will search for less saw time too. */
const quickens = (method: Method, { problem, incumbent }: OpenProblem): boolean =>
  method.quicken !== undefined && canQuicken(problem, incumbent.best() ?? []);

/** Shares the time between the materials where a gain is still possible. */
async function searchAll(
  problems: OpenProblem[],
  deadline: number,
  run: RunRound,
  method: Method,
  signal?: AbortSignal,
): Promise<void> {
  /** Gives the problems that used all their time. */
  async function pass(among: OpenProblem[], end: number, { forSaw }: { forSaw: boolean }): Promise<OpenProblem[]> {
    const cutShort: OpenProblem[] = [];
    const phaseOf = (open: OpenProblem): Round['phase'] => (forSaw && quickens(method, open) ? 'both' : 'search');
    const queue = inSearchOrder(among.filter((open) => !open.incumbent.solved || phaseOf(open) === 'both'));
    for (; queue.length > 0 && !signal?.aborted; queue.shift()) {
      if (now() >= deadline && queue[0].incumbent.best()) continue;
      const until = now() + Math.max(0, end - now()) * shareOfFirst(queue);
      await run(queue[0], phaseOf(queue[0]), until);
      if (now() >= until) cutShort.push(queue[0]);
    }
    return cutShort;
  }

  const resumes = method.first !== undefined;
  let queue = problems;
  if (resumes && problems.filter(({ incumbent }) => !incumbent.solved).length > 1) {
    const cutShort = await pass(problems, now() + (deadline - now()) * FIRST_PASS_SHARE, { forSaw: false });
    queue = problems.filter((open) => cutShort.includes(open) || quickens(method, open));
  }
  do queue = await pass(queue, deadline, { forSaw: true });
  while (resumes && queue.length > 0 && !signal?.aborted && deadline - now() >= SHORTEST_PASS_MS);
}

async function proveWholes(
  searches: MaterialSearch[],
  deadline: number,
  run: RunRound,
  signal?: AbortSignal,
): Promise<void> {
  const wholes = searches.flatMap((search) => search.unprovenWhole() ?? []);
  for (const [index, whole] of wholes.entries()) {
    const left = deadline - now();
    if (left > 0 && !signal?.aborted) await run(whole, 'prove', now() + left / (wholes.length - index));
  }
}

/** Throws an InputError when the method is unknown or refuses a material. */
export async function planJob(job: Job, options: PlanOptions): Promise<Plan> {
  const { seconds, signal, seed = 1, onFault } = options;
  const deadline = now() + seconds * 1000;
  const method = methodNamed(options.method ?? 'auto');
  const searches = searchesOf(job, method, options.startFrom);
  const problems = searches.flatMap(({ open }) => open ?? []);
  const lanes = method.parallel ? (options.threads ?? defaultThreads(problems)) : 1;
  const pool = new WorkerPool();
  const stream = new PlanStream(job.unit, searches, options.onPlan);
  let rounds = 0;
  const run: RunRound = async (open, phase, until) => {
    const round = {
      phase,
      explores: options.onAlternatives !== undefined,
      method: method.name,
      seed: seed + 104_729 * rounds++,
      deadline: until,
    };
    const onFinding = (): void => stream.changed();
    // A stop ends the search, and still leaves a moment for tidying.
    const heeded = phase === 'tidy' && signal?.aborted ? undefined : signal;
    const errors = await pool.run(open, {
      ...round,
      lanes: phase === 'search' || phase === 'both' ? lanes : 1,
      signal: heeded,
      onFinding,
    });
    for (const error of errors) {
      if (!onFault || (phase === 'search' && !open.incumbent.best())) throw error;
      onFault(error);
    }
  };

  try {
    // Threads that are starting would slow the first plan, so they start early only where nobody waits for it.
    const threads = problems.length > 0 && seconds > 0 ? lanes : 0;
    if (!options.onPlan) pool.warmUp(Math.min(threads, availableParallelism()));
    const started = now();
    for (const search of searches) search.begin(method);
    const finishingMs = timeToFinish(problems, now() - started);
    stream.send();
    if (now() < deadline) pool.warmUp(threads);
    await raiseBounds(searches, deadline, signal);
    stream.changed();
    const tidiesAfter = method.tidy && !problems.every((open) => quickens(method, open) || open.problem.rules.machine);
    const tidyMs = tidiesAfter ? Math.min(Math.max(seconds * 1000 * TIDY.share, TIDY.leastMs), TIDY.mostMs) : 0;
    const provingMs = searches.some(({ hasLocks }) => hasLocks) ? seconds * 1000 * WHOLE_BOUND_SHARE : 0;
    const searchEnd = deadline - finishingMs - tidyMs;
    await searchAll(problems, searchEnd - provingMs, run, method, signal);
    await proveWholes(searches, Math.min(searchEnd, now() + provingMs), run, signal);
    // A large plan needs all the time after a stop to be finished.
    const leastEnd = now() + TIDY.leastMs - finishingMs / 4;
    const latestEnd = Math.min(deadline - finishingMs, now() + TIDY.mostMs);
    const tidyEnd = (): number => Math.max(signal?.aborted ? 0 : latestEnd, leastEnd);
    const rough = method.tidy ? problems.filter(({ isRough, problem }) => isRough && !problem.rules.machine) : [];
    for (const [index, open] of rough.entries()) {
      const left = tidyEnd() - now();
      if (left > 0) await run(open, 'tidy', now() + left / (rough.length - index));
    }
    const plan = stream.finish();
    options.onAlternatives?.(
      alternativesOf(
        job,
        plan,
        searches.map((search) => search.choices()),
      ),
    );
    return plan;
  } finally {
    stream.close();
    pool.close();
  }
}
