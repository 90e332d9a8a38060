import { tc } from '../../src-shared/language/translate.ts';
import type { OrderStatus } from '../../src-shared/order/order.ts';

export const statusNames = (): Record<OrderStatus, string> => ({
  draft: tc('status of an order', 'Draft'),
  planned: tc('status of an order', 'Planned'),
  outdated: tc('status of an order', 'Out of date'),
  incomplete: tc('status of an order', 'Parts left out'),
  'stock-short': tc('status of an order', 'Stock short'),
  'part-cut': tc('status of an order', 'Partly cut'),
  cut: tc('status of an order', 'Cut'),
});
