/** Spoilt pieces are made again in an order of their own, so that the plan at the saw stays as it is. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Remake } from '../../src-shared/order/order.ts';
import { isBlank } from '../../src-shared/order/part-faults.ts';
import { createOrder, readOrder, readOrderFacts, spliceParts } from './orders.ts';
import { countRows } from './parts.ts';

/** Adds one piece of the row to the order's remakes, which are begun afresh once any of them is cut. */
export function orderAgain(db: Database, orderId: number, row: number): Remake {
  return db.transaction((): Remake => {
    const order = readOrder(db, orderId);
    const part = order.parts.at(row);
    if (!part || isBlank(part)) throw new InputError(t('Row {row} has no part.', { row: row + 1 }));
    const open = db
      .prepare<[number], number>(
        `SELECT id FROM orders WHERE remake_of = ? AND cut_at IS NULL AND deleted_at IS NULL AND batch_id IS NULL
           AND id NOT IN (SELECT order_id FROM cuts)`,
      )
      .pluck()
      .get(orderId);
    const id =
      open ??
      createOrder(db, { ...order, name: t('{order} (remakes)', { order: order.name }).slice(-LIMITS.textLength) });
    db.prepare('UPDATE orders SET remake_of = ? WHERE id = ?').run(orderId, id);
    const at = countRows(db, id);
    // One piece alone cannot match the grain of its group.
    spliceParts(db, id, { at, remove: 0, insert: [{ ...part, quantity: 1, group: undefined }] });
    return { id, name: readOrderFacts(db, id).name, row: at, isNew: open === undefined };
  })();
}
