/** What may go to the shop floor, and under which revision. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { PlanHistory, Revision } from '../../src-shared/order/saved-plan.ts';
import { stockFaultInWords, stockFaults, type StockFault } from '../../src-shared/order/stock-use.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { fingerprintOf } from '../files/fingerprint.ts';
import { listMaterials } from './materials.ts';
import { readOrderFacts } from './orders.ts';
import { readPlanRow } from './plan-rows.ts';
import { findPlan, loadPlan, savePlan } from './plans.ts';
import { untilChanged } from './until-changed.ts';

export interface PlanToIssue {
  job: Job;
  plan: Plan;
  /** Stock that has to be bought before all of it can be cut. */
  cautions: string[];
  /** The same, for paper to word in its own language. */
  shortages: StockFault[];
}

/** One export asks for it twice, and a large plan takes a tenth of a second to read and verify. */
const planOnPaper = untilChanged((db, orderId: number) => {
  const stored = readPlanRow(db, orderId);
  const followed = loadPlan(db, orderId, stored);
  return { ...followed, isAsStored: followed.job === stored?.job && followed.plan.materials === stored.plan.materials };
});

/** Refuses a plan that would cut the wrong parts, or send the operator for stock that is gone. */
export function planToIssue(db: Database, orderId: number): PlanToIssue {
  const { job, plan, freshness } = planOnPaper(db, orderId);
  if (readOrderFacts(db, orderId).cutAt) {
    // It reprints as it was cut, with no sheet struck off.
    return {
      job,
      plan: { ...plan, progress: plan.progress && { ...plan.progress, cut: [] } },
      cautions: [],
      shortages: [],
    };
  }
  if (freshness === 'outdated') throw new InputError(t('The plan is out of date. Plan the order again.'));
  const faults = stockFaults(job, plan, listMaterials(db));
  const cautions = faults.map((fault) => stockFaultInWords(fault, job.unit));
  if (faults.some(({ kind }) => kind !== 'short')) throw new InputError(`${cautions[0]} ${t('Plan the order again.')}`);
  return { job, plan, cautions, shortages: faults };
}

const listRevisions = (db: Database, orderId: number): (Revision & { fingerprint: string })[] =>
  db
    .prepare<[number], Revision & { fingerprint: string }>(
      'SELECT number, issued_at AS issuedAt, fingerprint FROM revisions WHERE order_id = ? ORDER BY number DESC',
    )
    .all(orderId);

/** The same paper always has the same revision, also after an undo. */
export function issueRevision(db: Database, orderId: number): Revision {
  const { job, plan, series, isAsStored } = planOnPaper(db, orderId);
  const [revisions, fingerprint] = [listRevisions(db, orderId), fingerprintOf(job, plan)];
  const known = revisions.find((revision) => revision.fingerprint === fingerprint);
  if (known) return { number: known.number, issuedAt: known.issuedAt };
  const revision = { number: (revisions.at(0)?.number ?? 0) + 1, issuedAt: new Date().toISOString() };
  // Should the plan go out of date, it then keeps the names and row numbers that are on this paper.
  if (!isAsStored && !readOrderFacts(db, orderId).cutAt) savePlan(db, orderId, job, plan, series);
  db.prepare('INSERT INTO revisions VALUES (:orderId, :number, :fingerprint, :issuedAt)').run({
    orderId,
    fingerprint,
    ...revision,
  });
  return revision;
}

export function revisionOf(db: Database, orderId: number): PlanHistory['revision'] {
  const revisions = listRevisions(db, orderId);
  const saved = revisions.length > 0 ? findPlan(db, orderId) : undefined;
  if (!saved) return undefined;
  const fingerprint = fingerprintOf(saved.job, saved.plan);
  const current = revisions.find((revision) => revision.fingerprint === fingerprint);
  const { number, issuedAt } = current ?? revisions[0];
  return { number, issuedAt, isCurrent: current !== undefined };
}
