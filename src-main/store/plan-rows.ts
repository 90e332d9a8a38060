/** A plan is stored with the job that it was made from, both in their file forms. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { readJob, writeJob } from '../../src-shared/job/job-file.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { SavedPlan } from '../../src-shared/order/saved-plan.ts';
import { checkPlan } from '../../src-shared/plan/check-plan.ts';
import { withTrueBounds } from '../../src-shared/plan/older-bounds.ts';
import { readPlan, writePlan } from '../../src-shared/plan/plan-file.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';

/** Joins an order to its plan. One that was cut in a batch was not cut by its own. */
export const OWN_PLAN: string = 'plans.order_id = orders.id AND NOT cut_in_batch';

interface PlanTexts {
  job: string;
  plan: string;
}

interface PlanRow extends PlanTexts {
  series: number;
  saw_progress: string | null;
}

const parseTexts = ({ job, plan }: PlanTexts): SavedPlan => ({
  job: readJob(JSON.parse(job)),
  plan: readPlan(JSON.parse(plan)),
});

export function verified<Saved extends SavedPlan>(saved: Saved): Saved {
  const [fault] = checkPlan(saved.job, saved.plan);
  if (fault !== undefined) throw new InputError(t('The plan did not pass its check: {cause}', { cause: fault }));
  return saved;
}

/** Verifies the plan as it will be read back. */
export function textsOf(job: Job, plan: Plan): PlanTexts {
  const texts = { job: JSON.stringify(writeJob(job)), plan: JSON.stringify(writePlan(plan)) };
  verified(parseTexts(texts));
  return texts;
}

/** As it was stored, and not yet verified. */
export function readPlanRow(db: Database, orderId: number): SavedPlan | undefined {
  const row = db
    .prepare<[number], PlanRow>(`SELECT plans.* FROM plans JOIN orders ON ${OWN_PLAN} WHERE id = ?`)
    .get(orderId);
  if (!row) return undefined;
  const sawPosition = row.saw_progress === null ? undefined : schema.sawPosition.parse(JSON.parse(row.saw_progress));
  const { job, plan } = parseTexts(row);
  return { job, plan: withTrueBounds(job, plan), series: row.series, sawPosition };
}
