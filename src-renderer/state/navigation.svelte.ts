import * as orderChannels from '../../src-shared/ipc/order-channels.ts';
import * as planChannels from '../../src-shared/ipc/plan-channels.ts';
import { attempt } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { OrderEditor } from './order-editor.svelte.ts';
import { shop } from './shop.svelte.ts';

export type Screen = 'orders' | 'order' | 'stock' | 'machines' | 'settings';

/** Fields store their text when they lose the focus. */
export function finishTyping(): void {
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

/** Which screen shows. One order stays open behind the others, with its history and its running plan. */
class Navigation {
  screen: Screen = $state('orders');
  editor: OrderEditor | undefined = $state.raw();
  /** The material that the stock screen shows. */
  materialId: number | undefined = $state();
  /** The machine that the machines screen brings into view. */
  machineId: number | undefined = $state();
  /** The list of orders is to put the cursor in its search field. */
  wantsSearch: boolean = $state(false);
  /** The order that has just been made, whose screen is to open with its name selected. */
  unnamedId: number | undefined;
  /** Counts the changes that the list of orders has to show. */
  revision: number = $state(0);

  /** The order on screen, if its parts can be edited. */
  get editable(): OrderEditor | undefined {
    return this.screen === 'order' && !this.editor?.readOnly ? this.editor : undefined;
  }

  get importTarget(): number | undefined {
    return this.editable?.order.id;
  }

  show(screen: Screen): void {
    finishTyping();
    this.screen = screen;
    // The stock screen can rename the bands that the rows name.
    if (screen === 'order') void attempt(() => this.editor?.reload());
    // An edit of the open order may have put its plan out of date, which frees its stock.
    if (screen === 'stock') void attempt(() => shop.loadReservations());
  }

  showMaterial(id: number | undefined): void {
    this.materialId = id;
    this.show('stock');
  }

  showMachine(id: number): void {
    this.machineId = id;
    this.show('machines');
  }

  async openOrder(id: number): Promise<OrderEditor> {
    finishTyping();
    let { editor } = this;
    if (editor?.order.id === id) {
      await editor.reload();
    } else {
      await editor?.stored();
      await editor?.planner.stop();
      // A plan that cannot be read must not keep its order shut.
      const [order, saved] = await Promise.all([
        call(orderChannels.read, id),
        attempt(() => call(planChannels.read, id)),
        attempt(() => shop.loadReservations()),
      ]);
      editor = new OrderEditor(order, saved, () => this.#plansChanged());
    }
    this.editor = editor;
    this.screen = 'order';
    return editor;
  }

  /** Closes the open order if it is among the deleted, and otherwise shows what has changed around it. */
  async ordersChanged(deleted: readonly number[] = []): Promise<void> {
    this.#plansChanged();
    const { editor } = this;
    if (!editor || !deleted.includes(editor.order.id)) return editor?.reload();
    this.editor = undefined;
    if (this.screen === 'order') this.screen = 'orders';
    await editor.planner.stop();
  }

  #plansChanged(): void {
    this.revision++;
    void attempt(() => shop.loadReservations());
  }
}

export const navigation: Navigation = new Navigation();
