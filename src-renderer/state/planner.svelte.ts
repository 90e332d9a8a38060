import * as channels from '../../src-shared/ipc/plan-channels.ts';
import { writeJob } from '../../src-shared/job/job-file.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { reasonInWords } from '../../src-shared/job/unplaced-reasons.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { LostLock } from '../../src-shared/order/carry-plan.ts';
import { followOrder, type FollowedPlan } from '../../src-shared/order/follow-order.ts';
import { rowOfPartId } from '../../src-shared/order/order-to-job.ts';
import type { Order } from '../../src-shared/order/order.ts';
import type { Freshness } from '../../src-shared/order/plan-freshness.ts';
import { stockFreeFor } from '../../src-shared/order/reservations.ts';
import type { SavedPlan, SawPosition, SearchWishes } from '../../src-shared/order/saved-plan.ts';
import { SECONDS_FOR } from '../../src-shared/order/settings.ts';
import type { ShopMaterial } from '../../src-shared/order/shop-material.ts';
import { stockFaults, type StockFault } from '../../src-shared/order/stock-use.ts';
import type { Alternative } from '../../src-shared/plan/alternatives.ts';
import { writePlan } from '../../src-shared/plan/plan-file.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { attempt, messageOf, toast, toastError } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import type { History } from './history.svelte.ts';
import { shop } from './shop.svelte.ts';

export interface Run {
  startedAt: number;
  seconds: number;
  stopping: boolean;
}

/** What a plan needs of its order's editor. */
interface OpenOrder {
  readonly order: Order;
  readonly history: History;
  stored(): Promise<void>;
}

/** One order's plan: the stored one, and the better ones that arrive while the solver runs. */
export class Planner {
  saved: SavedPlan | undefined = $state.raw();
  run: Run | undefined = $state.raw();
  /** Why the last run did not reach its end. */
  failure: string | undefined = $state();
  /** The locked sheets that the last run could not keep, and the plan that has them. */
  lost: { locks: LostLock[]; series: number } | undefined = $state.raw();
  /** The plans that the last run offered, where there were several. An edit by hand ends the offer. */
  choices: { job: Job; alternatives: Alternative[] } | undefined = $state.raw();
  #live: SavedPlan | undefined = $state.raw();

  /** The shop less what other orders have reserved. */
  readonly materials: ShopMaterial[] = $derived.by(() =>
    stockFreeFor(this.#orderId, shop.materials, shop.reservations),
  );

  // Each is derived on its own, so that a step at the saw does not look like a new plan.
  readonly #savedJob: Job | undefined = $derived((this.#live ?? this.saved)?.job);
  readonly #savedPlan: Plan | undefined = $derived((this.#live ?? this.saved)?.plan);
  readonly series: number | undefined = $derived((this.#live ?? this.saved)?.series);

  readonly #followed: FollowedPlan | undefined = $derived.by(() => {
    const [job, plan] = [this.#savedJob, this.#savedPlan];
    return job && plan && followOrder({ job, plan, series: this.series }, this.#editor.order, this.materials);
  });

  readonly job: Job | undefined = $derived(this.#followed?.job);
  readonly plan: Plan | undefined = $derived(this.#followed?.plan);
  readonly freshness: Freshness | undefined = $derived(this.#followed?.freshness);

  readonly stockFaults: StockFault[] = $derived.by(() =>
    this.job && this.plan && !this.#editor.order.cutAt ? stockFaults(this.job, this.plan, shop.materials) : [],
  );

  /** Why the plan leaves pieces of a row out, by the row's index. */
  readonly unplacedRows: Record<number, string | undefined> = $derived.by(() => {
    const materials = this.freshness === 'outdated' ? [] : (this.plan?.materials ?? []);
    const unplaced = materials.flatMap((material) => material.unplaced);
    return Object.fromEntries(
      unplaced.map(({ part, quantity, reason }) => [
        rowOfPartId(part),
        t('{count, plural, one {# not placed} other {# not placed}}: {reason}', {
          count: quantity,
          reason: reasonInWords(reason),
        }),
      ]),
    );
  });

  readonly #editor: OpenOrder;
  readonly #orderId: number;
  readonly #onStored: () => void;
  #abort = new AbortController();
  #finished: Promise<void> = Promise.resolve();

  constructor(editor: OpenOrder, saved: SavedPlan | undefined, onStored: () => void) {
    this.#editor = editor;
    this.#orderId = editor.order.id;
    this.#onStored = onStored;
    this.saved = saved;
  }

  /** Whether planning again would only search longer: the plan is of this order and this stock, and not yet proven. */
  get canImprove(): boolean {
    const isUnproven = !!this.plan?.materials.some(({ status }) => status !== 'optimal');
    return isUnproven && this.freshness === 'current' && this.stockFaults.length === 0;
  }

  async start(wishes: SearchWishes = {}): Promise<void> {
    await this.#editor.stored();
    if (!this.run) this.#finished = this.#make(wishes);
    return this.#finished;
  }

  /** Ends once the best plan so far is stored. */
  stop(): Promise<void> {
    if (this.run) this.run = { ...this.run, stopping: true };
    this.#abort.abort();
    return this.#finished;
  }

  /** Stores an edit of the plan. The plan before it comes back if the store refuses. */
  async edit(job: Job, plan: Plan): Promise<void> {
    const before = this.saved;
    this.choices = undefined;
    const edited = (this.saved = { ...before, job, plan });
    try {
      const place = await this.#save(job, plan, before?.series);
      if (this.saved === edited) this.saved = { job, plan, ...place };
      this.#onStored();
    } catch (error) {
      if (this.saved === edited) this.saved = before;
      toastError(error);
    }
  }

  /** Takes a plan that was made elsewhere in place of the present one. */
  async adopt(job: Job, plan: Plan): Promise<void> {
    const replaced = this.saved?.series;
    this.saved = { job, plan, ...(await this.#save(job, plan)) };
    this.#onStored();
    this.#offerUndo(replaced);
  }

  async restore(series: number): Promise<void> {
    await this.stop();
    await this.#editor.stored();
    this.saved = await call(channels.restore, { orderId: this.#orderId, series });
    this.failure = this.lost = undefined;
    this.#onStored();
  }

  async reload(): Promise<void> {
    this.saved = await call(channels.read, this.#orderId);
  }

  moveSaw(position: SawPosition): void {
    if (this.saved) this.saved = { ...this.saved, sawPosition: position };
    void attempt(() => call(channels.saveSawPosition, { orderId: this.#orderId, position }));
  }

  #save(job: Job, plan: Plan, series?: number): Promise<Pick<SavedPlan, 'series' | 'sawPosition'>> {
    return call(channels.save, { orderId: this.#orderId, job: writeJob(job), plan: writePlan(plan), series });
  }

  #offerUndo(replaced: number | undefined): void {
    const series = this.saved?.series;
    if (replaced === undefined || series === undefined || series === replaced) return;
    const { history } = this.#editor;
    const step = { undo: (): Promise<void> => this.restore(replaced), redo: (): Promise<void> => this.restore(series) };
    history.record(step);
    toast(t('Replaced the earlier plan.'), { undo: () => (history.isLatest(step) ? history.undo() : step.undo()) });
  }

  async #make(wishes: SearchWishes): Promise<void> {
    const { effort } = shop.settings;
    const replaced = this.saved?.series;
    this.#abort = new AbortController();
    this.failure = this.lost = this.choices = undefined;
    this.run = { startedAt: performance.now(), seconds: SECONDS_FOR[effort], stopping: false };
    let job: Job | undefined;
    const onProgress = (progress: channels.PlanProgress): void => {
      if ('job' in progress) job = progress.job;
      else if (job) this.#live = { job, plan: progress.plan };
    };
    try {
      const input = { orderId: this.#orderId, effort, ...wishes };
      const { saved, lostLocks, alternatives } = await call(channels.make, input, {
        onProgress,
        signal: this.#abort.signal,
      });
      this.saved = saved;
      if (alternatives.length > 1) this.choices = { job: saved.job, alternatives };
      if (replaced !== undefined && lostLocks.length > 0) this.lost = { locks: lostLocks, series: replaced };
    } catch (error) {
      this.failure = messageOf(error);
      // The store has kept the best plan that the search had sent.
      if (this.#live) await this.reload().catch(() => undefined);
    } finally {
      this.run = this.#live = undefined;
      this.#onStored();
      this.#offerUndo(replaced);
    }
  }
}
