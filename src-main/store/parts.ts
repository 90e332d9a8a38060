/** The rows of an order. Their positions run from 0 with no gaps. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { groupedText } from '../../src-shared/language/numbers.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { OrderPart, PartSplice } from '../../src-shared/order/order.ts';

interface PartRow {
  material_id: number | null;
  label: string | null;
  length: number | null;
  width: number | null;
  quantity: number | null;
  details: string | null;
}

function fromRow(row: PartRow): OrderPart {
  const part = row.details === null ? {} : schema.orderPart.parse(JSON.parse(row.details));
  if (row.material_id !== null) part.materialId = row.material_id;
  if (row.label !== null) part.label = row.label;
  if (row.length !== null) part.length = row.length;
  if (row.width !== null) part.width = row.width;
  if (row.quantity !== null) part.quantity = row.quantity;
  return part;
}

function toRow({ materialId, label, length, width, quantity, ...rest }: OrderPart): PartRow {
  const details = JSON.stringify(rest);
  return {
    material_id: materialId ?? null,
    label: label ?? null,
    length: length ?? null,
    width: width ?? null,
    quantity: quantity ?? null,
    details: details === '{}' ? null : details,
  };
}

export const readParts = (db: Database, orderId: number): OrderPart[] =>
  db.prepare<[number], PartRow>('SELECT * FROM parts WHERE order_id = ? ORDER BY position').all(orderId).map(fromRow);

/** Stores each row that `change` gives back as another. Answers with their orders' ids. `condition` is SQL. */
export function changeRowsWhere(db: Database, condition: string, change: (part: OrderPart) => OrderPart): Set<number> {
  const rows = db
    .prepare<[], PartRow & { rowid: number; order_id: number }>(`SELECT rowid, * FROM parts WHERE ${condition}`)
    .all();
  const orderIds = new Set<number>();
  for (const row of rows) {
    const part = fromRow(row);
    const changed = change(part);
    if (changed === part) continue;
    db.prepare(
      `UPDATE parts SET material_id = :material_id, label = :label, length = :length, width = :width,
         quantity = :quantity, details = :details WHERE rowid = :rowid`,
    ).run({ rowid: row.rowid, ...toRow(changed) });
    orderIds.add(row.order_id);
  }
  return orderIds;
}

export const countRows = (db: Database, orderId: number): number =>
  db.prepare<[number], number>('SELECT count(*) FROM parts WHERE order_id = ?').pluck().get(orderId) ?? 0;

/** Call it inside a transaction. A splice may remove more rows than there are, as an array's may. */
export function writeSplice(db: Database, orderId: number, { at, remove, insert }: PartSplice): void {
  const rows = countRows(db, orderId);
  if (at > rows) throw new InputError(t('The order has no row {row}. Open it again.', { row: at }));
  const removed = Math.min(remove, rows - at);
  if (rows - removed + insert.length > LIMITS.partRows) {
    throw new InputError(
      t('An order can have at most {most, plural, one {{grouped} row} other {{grouped} rows}}.', {
        most: LIMITS.partRows,
        grouped: groupedText(LIMITS.partRows),
      }),
    );
  }

  const end = at + removed;
  db.prepare('DELETE FROM parts WHERE order_id = ? AND position >= ? AND position < ?').run(orderId, at, end);
  if (insert.length !== removed) {
    const shift = db.prepare('UPDATE parts SET position = position + ? WHERE order_id = ? AND position >= ?');
    shift.run(insert.length - removed, orderId, end);
  }
  const add = db.prepare(
    `INSERT INTO parts (order_id, position, material_id, label, length, width, quantity, details)
     VALUES (:orderId, :position, :material_id, :label, :length, :width, :quantity, :details)`,
  );
  for (const [index, part] of insert.entries()) add.run({ orderId, position: at + index, ...toRow(part) });

  db.prepare(
    `UPDATE orders SET pieces = (
       SELECT coalesce(sum(coalesce(quantity, 1)), 0) FROM parts WHERE order_id = :orderId AND length AND width)
     WHERE id = :orderId`,
  ).run({ orderId });
}
