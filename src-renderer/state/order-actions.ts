/** What can be done with whole orders, from the list, the order screen or the menu. Each shows its own failure. */
import * as channels from '../../src-shared/ipc/order-channels.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import type { OrderLink } from '../../src-shared/order/order.ts';
import { attempt, toast } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { finishTyping, navigation } from './navigation.svelte.ts';
import { shop } from './shop.svelte.ts';

export function openOrder(id: number): void {
  void attempt(() => navigation.openOrder(id));
}

function createAndOpen(create: () => Promise<number>): void {
  finishTyping();
  void attempt(async () => navigation.openOrder(await create()));
}

export function newOrder(): void {
  const { unit } = shop.settings;
  const name = tc('name of an order that has none yet', 'New order');
  createAndOpen(async () => {
    navigation.unnamedId = await call(channels.create, { name, customer: '', unit, offcuts: 'first' });
    return navigation.unnamedId;
  });
}

export const duplicateOrder = (id: number): void => createAndOpen(() => call(channels.duplicate, id));

export const planTogether = (ids: number[]): void => createAndOpen(() => call(channels.planTogether, ids));

export async function restoreOrders(ids: number[]): Promise<void> {
  await call(channels.setDeleted, { ids, deleted: false });
  await navigation.ordersChanged();
}

export function deleteOrders(orders: readonly OrderLink[]): void {
  const ids = orders.map(({ id }) => id);
  void attempt(async () => {
    await call(channels.setDeleted, { ids, deleted: true });
    await navigation.ordersChanged(ids);
    const text =
      orders.length === 1
        ? t('Deleted “{name}”.', { name: orders[0].name })
        : t('{count, plural, one {Deleted # order.} other {Deleted # orders.}}', { count: orders.length });
    toast(text, { undo: () => restoreOrders(ids) });
  });
}
