import type { OrderStatus, OrderSummary } from '../../src-shared/order/order.ts';
import { compareNames, searchable } from '../components/text-order.ts';

export type StatusFilter = 'all' | 'open' | 'cut';
export type SortKey = 'id' | 'name' | 'customer' | 'due' | 'pieces' | 'sheets' | 'status';

export interface Sorting {
  key: SortKey;
  descending: boolean;
}

const STATUS_ORDER: OrderStatus[] = ['draft', 'outdated', 'incomplete', 'stock-short', 'planned', 'part-cut', 'cut'];

/** Makes the search over a list once, since it then runs on every key. Each word must be in the number, name or customer. */
export function searchOver(orders: readonly OrderSummary[]): (search: string, filter: StatusFilter) => OrderSummary[] {
  const texts = orders.map(({ id, name, customer }) => searchable(`${id} ${name} ${customer}`));
  return (search, filter) => {
    const words = searchable(search).split(/\s+/);
    return orders.filter(
      ({ status }, index) =>
        (filter === 'all' || (status === 'cut') === (filter === 'cut')) &&
        words.every((word) => texts[index].includes(word)),
    );
  };
}

/** Orders with no customer or no due date come last, whichever way they are sorted. */
export function sortOrders(orders: readonly OrderSummary[], { key, descending }: Sorting): OrderSummary[] {
  const direction = descending ? -1 : 1;
  return orders.toSorted((a, b) => {
    if (key === 'status') return direction * (STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status));
    if (key === 'sheets') return direction * (a.sheets - b.sheets || a.rollLength - b.rollLength);
    if (key === 'id' || key === 'pieces') return direction * (a[key] - b[key]);
    const [first, second] = [a[key], b[key]];
    return first && second ? direction * compareNames(first, second) : Number(!first) - Number(!second);
  });
}
