import { InputError } from '../../src-shared/base/input-error.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Comparison, ComparisonRow } from '../../src-shared/plan/comparison.ts';
import type { Method } from '../../src-solver/model/method.ts';
import { now } from '../../src-solver/model/stop.ts';
import { METHODS } from '../../src-solver/portfolio/methods.ts';
import { planJob } from './plan-job.ts';
import type { PlanOptions } from './plan-options.ts';

/** `seconds` is the limit for each method. After the signal, the method that was running keeps its best plan. */
export interface CompareOptions extends Pick<PlanOptions, 'seconds' | 'threads' | 'seed' | 'signal' | 'onFault'> {
  /** All of them when absent. */
  methods?: readonly string[];
  /** Before each method; `index` counts from 0. */
  onProgress?: (progress: { method: string; index: number; count: number }) => void;
  onRow?: (row: ComparisonRow) => void;
}

/** In the order of the method table. */
export function chosenMethods(names: readonly string[] | undefined): readonly Method[] {
  const known = METHODS.map(({ name }) => name);
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`"${unknown}" is none of the methods: ${known.join(', ')}`);
  return METHODS.filter(({ name }) => names?.includes(name) ?? true);
}

/** Plans the job with one method after another, so that none slows another down. */
export async function compareMethods(job: Job, options: CompareOptions): Promise<Comparison> {
  const methods = chosenMethods(options.methods);
  const rows: Comparison = [];
  for (const [index, method] of methods.entries()) {
    if (options.signal?.aborted) break;
    options.onProgress?.({ method: method.name, index, count: methods.length });
    const row = await rowOf(job, method, options);
    rows.push(row);
    options.onRow?.(row);
  }
  return rows;
}

async function rowOf(job: Job, { name: method }: Method, options: CompareOptions): Promise<ComparisonRow> {
  const { seconds, threads, seed, signal, onFault } = options;
  const started = now();
  try {
    const plan = await planJob(job, { method, seconds, threads, seed, signal, onFault });
    return { method, seconds: (now() - started) / 1000, plan };
  } catch (error) {
    if (error instanceof InputError) return { method, refusal: error.message };
    // One method's fault need not cost the user the other rows, so long as somebody hears of it.
    if (!onFault || !(error instanceof Error)) throw error;
    onFault(error);
    return { method, refusal: t('{method} failed: {detail}', { method, detail: error.message }) };
  }
}
