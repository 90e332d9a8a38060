/** A search of a stored order: what it starts from, and keeping what it finds. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import { readJob, writeJob } from '../../src-shared/job/job-file.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { carryPlan, type LostLock } from '../../src-shared/order/carry-plan.ts';
import { followOrder, type FollowedPlan } from '../../src-shared/order/follow-order.ts';
import { workLeft } from '../../src-shared/order/order-to-job.ts';
import { hasSameSheets } from '../../src-shared/order/same-sheets.ts';
import type { SearchWishes } from '../../src-shared/order/saved-plan.ts';
import { checkPlan } from '../../src-shared/plan/check-plan.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { inSheetOrder } from '../../src-shared/summary/sheet-marks.ts';
import { materialsFreeFor } from './claims.ts';
import { listMaterials } from './materials.ts';
import { readOrder, refuseIfCut } from './orders.ts';
import { findPlan, savePlan } from './plans.ts';

export class OrderSearch {
  /** For the pieces that are not cut yet. */
  readonly job: Job;
  readonly startFrom: Plan | undefined;
  readonly lostLocks: LostLock[];

  readonly #db: Database;
  readonly #orderId: number;
  readonly #earlier: FollowedPlan | undefined;
  /** That of the new plan, once one has replaced the earlier. */
  #series: number | undefined;

  constructor(db: Database, orderId: number, { fromScratch, takesReserved }: SearchWishes = {}) {
    [this.#db, this.#orderId] = [db, orderId];
    const order = readOrder(db, orderId);
    refuseIfCut(order);
    const materials = takesReserved ? listMaterials(db) : materialsFreeFor(db, orderId);
    const { job } = workLeft(order, materials, order.cutSheets);
    if (job.materials.length === 0) throw new InputError(t('Every piece of this order is cut. Mark the order as cut.'));
    // Through the file form, so that the app's jobs pass the same checks and limits as the command line's.
    this.job = readJob(writeJob(job));
    const earlier = (this.#earlier = fromScratch ? undefined : findPlan(db, orderId));
    const carried = earlier && carryPlan(earlier, this.job, materials);
    this.lostLocks = carried?.lostLocks ?? [];
    this.startFrom = carried?.plan.materials.some(({ patterns }) => patterns.length > 0) ? carried.plan : undefined;
  }

  /** A plan of `job` as it would be stored. */
  inSheetOrder(found: Plan): Plan {
    const [db, { job }] = [this.#db, this];
    const { plan: numbered } = followOrder({ job, plan: found }, readOrder(db, this.#orderId), listMaterials(db));
    const sorted = inSheetOrder({ ...found, progress: numbered.progress });
    // Pieces of roll are taken in plan order, so another order may not fit the rolls.
    return sorted.materials === found.materials || checkPlan(job, sorted).length === 0 ? sorted : found;
  }

  /** Stores a plan of `job`. The earlier plan is replaced only once the sheets differ, or some of its own are cut. */
  keep(found: Plan): void {
    const [db, orderId, earlier, { job }] = [this.#db, this.#orderId, this.#earlier, this];
    const plan = this.inSheetOrder(found);
    const isSame = !this.#series && earlier && !earlier.plan.progress?.cut.length && hasSameSheets(plan, earlier.plan);
    const { series } = savePlan(db, orderId, job, plan, isSame ? earlier.series : this.#series);
    if (!isSame) this.#series = series;
  }
}
