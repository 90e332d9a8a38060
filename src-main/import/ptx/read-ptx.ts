/** A PTX (Pattern Exchange) file as an order, and as a plan where it has patterns. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { readJob, writeJob } from '../../../src-shared/job/job-file.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { SawFile } from '../../../src-shared/saw-files/saw-file.ts';
import { readPatternTrees, type PatternTree } from './cut-tree.ts';
import { readOrder, type PtxOrder } from './read-order.ts';
import { planMaterial } from './read-plan.ts';
import { readRows } from './records.ts';

function withPlan({ job }: PtxOrder, trees: PatternTree[]): SawFile {
  try {
    const planned = job.materials.map((material) =>
      planMaterial(
        job,
        material,
        trees.filter((tree) => tree.material === material),
      ),
    );
    return {
      job: { ...job, materials: planned.map(({ material }) => material) },
      plan: { unit: job.unit, materials: planned.map(({ result }) => result) },
      notes: planned.flatMap(({ notes }) => notes),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const outcome = t("The file's patterns cannot be used, so only its order is read.");
    return { job, notes: [`${outcome} ${error.message}`] };
  }
}

/** A damaged line throws an InputError that names it. Patterns that cannot be cut cost only the plan. */
export function readPtx(text: string, fileName: string): SawFile {
  const { rows, notes } = readRows(text);
  const order = readOrder(rows, fileName);
  // It has to keep the limits of any job.
  readJob(writeJob(order.job));
  const trees = readPatternTrees(rows, order);
  const read = trees.length > 0 ? withPlan(order, trees) : { job: order.job, notes: [] };
  return { ...read, notes: [...notes, ...order.notes, ...read.notes] };
}
