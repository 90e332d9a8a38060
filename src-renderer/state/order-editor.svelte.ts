import { SvelteMap } from 'svelte/reactivity';
import { LIMITS } from '../../src-shared/base/limits.ts';
import * as channels from '../../src-shared/ipc/order-channels.ts';
import { groupedText } from '../../src-shared/language/numbers.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Nanometres, Unit } from '../../src-shared/length/units.ts';
import type { Order, OrderHeading, OrderPart, PartSplice } from '../../src-shared/order/order.ts';
import { isBlank, partFaults, type PartFault } from '../../src-shared/order/part-faults.ts';
import { withResolvedMaterial } from '../../src-shared/order/resolve-material.ts';
import type { SavedPlan } from '../../src-shared/order/saved-plan.ts';
import { readAnew, type Notation, type UnitDoubt } from '../../src-shared/order/unit-doubt.ts';
import { messageOf, toastError } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { History } from './history.svelte.ts';
import { Planner } from './planner.svelte.ts';
import { shop } from './shop.svelte.ts';

const resolved = (parts: readonly OrderPart[]): OrderPart[] =>
  parts.map((part) => withResolvedMaterial(part, shop.materials));

/** The open order. An edit shows at once and is stored as it is made. */
export class OrderEditor {
  order: Order;
  /** Why the store does not have the latest edits. They stay on screen, and the next write sends all of them. */
  unsaved: string | undefined = $state();
  /** The row that undo or redo changed last, for the grid to show. */
  revisited: { row: number } | undefined = $state.raw();

  /** How the sizes were typed since the order was opened. */
  notations: Map<Nanometres, Notation> = $state.raw(new SvelteMap());
  readonly history: History = new History();
  readonly planner: Planner;

  #writes: Promise<unknown> = Promise.resolve();
  #edits = 0;

  constructor(order: Order, saved: SavedPlan | undefined, onPlanStored: () => void) {
    this.order = $state.raw(order);
    this.planner = new Planner(this, saved, onPlanStored);
  }

  get readOnly(): boolean {
    return this.order.cutAt !== undefined || this.order.members !== undefined;
  }

  readonly hasParts: boolean = $derived.by(() => !this.order.parts.every(isBlank));

  /** The indexes of the rows that cannot be planned as they are. */
  readonly faultyRows: number[] = $derived.by(() => {
    const rows: number[] = [];
    this.order.parts.forEach((part, row) => this.faultsOf(part).length > 0 && rows.push(row));
    return rows;
  });

  faultsOf(part: OrderPart): PartFault[] {
    if (this.order.cutAt) return [];
    const faults = partFaults(part, shop.material(part.materialId), this.order.unit);
    // A shop with no material yet has none to choose: Plan asks for the first.
    return shop.inUse.length > 0 ? faults : faults.filter(({ field, missing }) => field !== 'material' || !missing);
  }

  changeHeading(change: Partial<OrderHeading>): void {
    this.order = { ...this.order, ...change };
    this.#store(() => this.#storeHeading());
  }

  /**
   * One step of the history, which `alongside` is done and undone with.
   * Rows past the end may be written to: the gap fills with blank ones.
   */
  splice({ at, remove, insert }: PartSplice, alongside?: Record<'redo' | 'undo', () => void>): void {
    if (this.readOnly) return;
    const { parts } = this.order;
    const gap = Array.from({ length: Math.max(0, at - parts.length) }, (): OrderPart => ({}));
    const removed = parts.slice(at, at + remove);
    const forward = { at: at - gap.length, remove: removed.length, insert: [...gap, ...insert] };
    if (parts.length - removed.length + forward.insert.length > LIMITS.partRows) {
      return toastError(
        t('An order can have at most {most, plural, one {{grouped} row} other {{grouped} rows}}.', {
          most: LIMITS.partRows,
          grouped: groupedText(LIMITS.partRows),
        }),
      );
    }
    if (removed.length === 0 && insert.length === 0) return;
    const backward = { at: forward.at, remove: forward.insert.length, insert: removed };
    const revisit = (splice: PartSplice, also?: () => void): void => {
      this.#apply(splice);
      also?.();
      this.revisited = { row: at };
    };
    this.#apply(forward);
    alongside?.redo();
    this.history.record({
      undo: () => revisit(backward, alongside?.undo),
      redo: () => revisit(forward, alongside?.redo),
      refresh: () => [forward, backward].forEach((splice) => (splice.insert = resolved(splice.insert))),
    });
  }

  /** Takes the doubted numbers in the unit that was meant, as one step. */
  readAnew({ rows, meant, wholeOrder }: UnitDoubt): void {
    const { parts, unit } = this.order;
    const [first, end] = wholeOrder ? [0, parts.length] : [rows[0], rows[rows.length - 1] + 1];
    const insert = parts.slice(first, end);
    // A row that has only one size so far goes with its order.
    const indexes = wholeOrder ? [...insert.keys()] : rows.map((row) => row - first);
    for (const index of indexes) insert[index] = readAnew(insert[index], meant, unit, this.notations);
    const sizes = indexes.flatMap((index) => [insert[index].length ?? [], insert[index].width ?? []].flat());
    // A new length may equal an old one, as 1.25 in does 31.75 mm, and must not be doubted in its place.
    const settled = sizes.map((size) => [size, { inchLike: meant === 'in' }] as const);
    const before = this.notations;
    const settle = (notations: OrderEditor['notations'], unitThen: Unit) => (): void => {
      this.notations = notations;
      if (wholeOrder) this.changeHeading({ unit: unitThen });
    };
    this.splice(
      { at: first, remove: insert.length, insert },
      { redo: settle(new SvelteMap([...before, ...settled]), meant), undo: settle(before, unit) },
    );
  }

  /** Gives waiting rows the materials that have their names now. The store has done the same, so nothing is written. */
  followMaterials(): void {
    if (this.order.cutAt) return;
    const parts = resolved(this.order.parts);
    if (parts.some((part, row) => part !== this.order.parts[row])) this.order = { ...this.order, parts };
    this.history.refresh();
  }

  /** Changes the rows from `first` to `last` as one step, unless nothing changes. */
  changeRows(first: number, last: number, change: (part: OrderPart, row: number) => OrderPart): void {
    const before = Array.from({ length: last - first + 1 }, (_, index) => this.order.parts[first + index] ?? {});
    const insert = before.map((part, index) => change(part, first + index));
    if (JSON.stringify(insert) !== JSON.stringify(before)) this.splice({ at: first, remove: insert.length, insert });
  }

  /** Ends once every edit so far is in the store, and throws where one cannot be put there. */
  async stored(): Promise<void> {
    await this.#writes;
    if (this.unsaved === undefined) return;
    this.#store(() => Promise.resolve());
    await this.#writes;
    if (this.unsaved === undefined) return;
    throw new Error(`${t('“{name}” has edits that are not saved.', { name: this.order.name })} ${this.unsaved}`);
  }

  async reload(): Promise<void> {
    await this.stored();
    const edits = this.#edits;
    const order = await call(channels.read, this.order.id);
    if (edits === this.#edits) this.order = order;
  }

  #apply(wanted: PartSplice): void {
    const { id, parts } = this.order;
    const splice = { ...wanted, insert: resolved(wanted.insert) };
    const edited = parts.slice(0, splice.at).concat(splice.insert, parts.slice(splice.at + splice.remove));
    this.order = { ...this.order, parts: edited };
    this.#store(() => call(channels.spliceParts, { id, splice }));
  }

  #storeHeading(): Promise<void> {
    const { id, name, customer, due, unit, offcuts } = this.order;
    return call(channels.saveHeading, { id, heading: { name, customer, due, unit, offcuts } });
  }

  async #storeEverything(): Promise<void> {
    const { id, parts } = this.order;
    const splice = { at: 0, remove: LIMITS.partRows, insert: parts };
    const edits = this.#edits;
    await Promise.all([this.#storeHeading(), this.readOnly || call(channels.spliceParts, { id, splice })]);
    if (edits === this.#edits) this.unsaved = undefined;
  }

  /** Sends at once, never after an await: the window may be closing. */
  #store(write: () => Promise<void>): void {
    this.#edits++;
    const sent = (this.unsaved === undefined ? write() : this.#storeEverything()).catch((error: unknown) => {
      this.unsaved = messageOf(error);
    });
    this.#writes = Promise.all([this.#writes, sent]).then(() => undefined);
  }
}
