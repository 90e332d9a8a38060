/** An order's plan, and the earlier ones that it replaced. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { followOrder, type FollowedPlan } from '../../src-shared/order/follow-order.ts';
import { keepsCutSheets, positionIn } from '../../src-shared/order/same-sheets.ts';
import type { EarlierPlan, SavedPlan, SawPosition } from '../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { settlePlan } from './claims.ts';
import { listMaterials } from './materials.ts';
import { readOrder, refuseIfCut } from './orders.ts';
import { readPlanRow, textsOf, verified } from './plan-rows.ts';

const EARLIER_PLANS_KEPT = 10;

export function findPlan(
  db: Database,
  orderId: number,
  saved: SavedPlan | undefined = readPlanRow(db, orderId),
): FollowedPlan | undefined {
  return saved && verified(followOrder(saved, readOrder(db, orderId), listMaterials(db)));
}

export function loadPlan(db: Database, orderId: number, stored?: SavedPlan): FollowedPlan {
  const saved = findPlan(db, orderId, stored);
  if (!saved) throw new InputError(t('The order has no plan yet. Press Plan first.'));
  return saved;
}

function setAside(db: Database, orderId: number): void {
  db.prepare(
    `INSERT INTO earlier_plans (order_id, series, replaced_at, sheets, roll_length, saw_progress, job, plan)
     SELECT order_id, series, ?, sheets, roll_length, saw_progress, job, plan FROM plans WHERE order_id = ?`,
  ).run(new Date().toISOString(), orderId);
  db.prepare('DELETE FROM plans WHERE order_id = ?').run(orderId);
}

const nextSeries = (db: Database, orderId: number): number =>
  db
    .prepare<{ orderId: number }, number>(
      `SELECT coalesce(max(series), 0) + 1 FROM (
         SELECT series FROM earlier_plans WHERE order_id = :orderId UNION SELECT series FROM cuts WHERE order_id = :orderId)`,
    )
    .pluck()
    .get({ orderId }) as number;

export type PlanPlace = Pick<SavedPlan, 'series' | 'sawPosition'>;

/**
 * With the `series` of the order's plan, this is an edit of it. Without, it replaces that plan, which is kept among
 * the earlier ones. The place at the saw stays for as long as its sheet does.
 */
export function savePlan(db: Database, orderId: number, job: Job, plan: Plan, series?: number): PlanPlace {
  const texts = textsOf(job, plan);
  return db.transaction((): PlanPlace => {
    const [order, materials] = [readOrder(db, orderId), listMaterials(db)];
    refuseIfCut(order);
    const stored = db
      .prepare<[number], { series: number; saw_progress: string | null }>(
        'SELECT series, saw_progress FROM plans WHERE order_id = ?',
      )
      .get(orderId);
    if (series !== undefined && series !== stored?.series) {
      throw new InputError(t('The plan has been replaced meanwhile. Open the order again.'));
    }
    const isStarted = !!stored?.saw_progress || order.cutSheets.length > 0;
    const row = isStarted ? readPlanRow(db, orderId) : undefined;
    const before = row && followOrder(row, order, materials);
    if (series === undefined) {
      setAside(db, orderId);
      db.prepare(
        `DELETE FROM earlier_plans WHERE order_id = :orderId AND rowid NOT IN (
           SELECT rowid FROM earlier_plans WHERE order_id = :orderId ORDER BY rowid DESC LIMIT ${EARLIER_PLANS_KEPT})`,
      ).run({ orderId });
    }
    const saved = { job, plan, series: series ?? nextSeries(db, orderId) };
    const after = before && followOrder(saved, order, materials).plan;
    if (before && after && series !== undefined && !keepsCutSheets(before.plan, after)) {
      throw new InputError(t('That would change a sheet that is marked as cut.'));
    }
    const sawPosition = before?.sawPosition && after && positionIn(after, before.plan, before.sawPosition);
    db.prepare(
      `INSERT OR REPLACE INTO plans (order_id, series, sheets, roll_length, saw_progress, job, plan)
       VALUES (:orderId, :series, 0, 0, :position, :job, :plan)`,
    ).run({ orderId, series: saved.series, position: sawPosition ? JSON.stringify(sawPosition) : null, ...texts });
    // The order can be edited while it is being planned.
    settlePlan(db, saved, order, materials);
    return { series: saved.series, sawPosition };
  })();
}

/** The latest first. */
export const listEarlierPlans = (db: Database, orderId: number): EarlierPlan[] =>
  db
    .prepare<[number], EarlierPlan>(
      `SELECT series, replaced_at AS replacedAt, sheets, roll_length AS rollLength
       FROM earlier_plans WHERE order_id = ? ORDER BY rowid DESC`,
    )
    .all(orderId);

/** The present plan takes its place among the earlier ones. */
export function restorePlan(db: Database, orderId: number, series: number): FollowedPlan {
  return db.transaction((): FollowedPlan => {
    const order = readOrder(db, orderId);
    refuseIfCut(order);
    setAside(db, orderId);
    const { changes } = db
      .prepare(
        `INSERT INTO plans (order_id, series, sheets, roll_length, saw_progress, job, plan)
         SELECT order_id, series, sheets, roll_length, saw_progress, job, plan FROM earlier_plans WHERE order_id = ? AND series = ?`,
      )
      .run(orderId, series);
    if (changes === 0) throw new InputError(t('That plan is no longer kept.'));
    db.prepare('DELETE FROM earlier_plans WHERE order_id = ? AND series = ?').run(orderId, series);
    const restored = loadPlan(db, orderId);
    settlePlan(db, restored, order, listMaterials(db));
    return restored;
  })();
}

export function saveSawPosition(db: Database, orderId: number, position: SawPosition): void {
  db.prepare('UPDATE plans SET saw_progress = ? WHERE order_id = ?').run(JSON.stringify(position), orderId);
}
