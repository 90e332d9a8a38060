import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { CutSheet } from '../../src-shared/order/cut-sheets.ts';
import type { Order, OrderHeading, OrderLink, OrderPart, PartSplice } from '../../src-shared/order/order.ts';
import { isBlank } from '../../src-shared/order/part-faults.ts';
import { freeName } from '../../src-shared/order/shop-material.ts';
import { doubtPlansOfOrder } from './doubts.ts';
import { listMaterials } from './materials.ts';
import { readParts, writeSplice } from './parts.ts';
import { resolveWaitingRows } from './waiting-rows.ts';

/** How long a deleted order is kept before it is erased. */
const KEPT_DELETED_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

interface OrderRow {
  name: string;
  due: string | null;
  is_batch: number;
  batch_id: number | null;
  cut_at: string | null;
  cut_in_batch: number;
}

export interface OrderFacts extends Omit<Order, 'parts' | 'cutSheets'> {
  cutInBatch: boolean;
}

/** An order without its rows. */
export function readOrderFacts(db: Database, id: number): OrderFacts {
  const row = db.prepare<[number], OrderRow>('SELECT * FROM orders WHERE id = ? AND deleted_at IS NULL').get(id);
  if (!row) throw new InputError(t('Order {number} has been deleted.', { number: id }));
  const links = (column: 'id' | 'batch_id', value: number | null): OrderLink[] =>
    db
      .prepare<[number | null], OrderLink>(
        `SELECT id, name FROM orders WHERE ${column} = ? AND deleted_at IS NULL ORDER BY id`,
      )
      .all(value);
  return {
    id,
    ...schema.orderHeading.parse({ ...row, due: row.due ?? undefined }),
    cutAt: row.cut_at ?? undefined,
    cutInBatch: row.cut_in_batch === 1,
    members: row.is_batch ? links('batch_id', id) : undefined,
    batch: links('id', row.batch_id).at(0),
  };
}

const readCutSheets = (db: Database, orderId: number): CutSheet[] =>
  db
    .prepare<[number], { series: number; sheet: string }>(
      'SELECT * FROM cuts WHERE order_id = ? AND sheet IS NOT NULL ORDER BY id',
    )
    .all(orderId)
    .map(({ series, sheet }) => ({ ...schema.cutSheet.parse(JSON.parse(sheet)), series }));

/** Each part and cut piece keeps its order's name, and the grain groups of different orders stay apart. */
function batchContents(db: Database, members: OrderLink[]): Pick<Order, 'parts' | 'cutSheets'> {
  const names: string[] = [];
  for (const { name } of members) names.push(freeName(name, names));
  return {
    parts: members.flatMap(({ id }, index): OrderPart[] =>
      readParts(db, id)
        .filter((part): boolean => !isBlank(part))
        .map((part): OrderPart => ({
          ...part,
          order: names[index],
          group: part.group && `${part.group.trim()} (#${id})`,
        })),
    ),
    cutSheets: members.flatMap(({ id }, index): CutSheet[] =>
      readCutSheets(db, id).map((sheet) => ({
        ...sheet,
        series: undefined,
        pieces: sheet.pieces.map((piece) => ({ ...piece, order: names[index] })),
      })),
    ),
  };
}

export function readOrder(db: Database, id: number): Order {
  const { cutInBatch: _, ...facts } = readOrderFacts(db, id);
  const { parts, cutSheets } = facts.members
    ? batchContents(db, facts.members)
    : { parts: readParts(db, id), cutSheets: [] };
  return { ...facts, parts, cutSheets: [...cutSheets, ...readCutSheets(db, id)] };
}

export function refuseIfCut({ name, cutAt }: Pick<Order, 'name' | 'cutAt'>): void {
  if (cutAt) throw new InputError(t('“{order}” is marked as cut. Undo that to change it.', { order: name }));
}

const headingRow = ({ name, customer, due, unit, offcuts }: OrderHeading): Record<string, string | null> => ({
  name,
  customer,
  due: due ?? null,
  unit,
  offcuts,
});

export function createOrder(db: Database, heading: OrderHeading): number {
  const insert = db.prepare(
    `INSERT INTO orders (name, customer, due, unit, offcuts, created_at)
     VALUES (:name, :customer, :due, :unit, :offcuts, :now)`,
  );
  return Number(insert.run({ ...headingRow(heading), now: new Date().toISOString() }).lastInsertRowid);
}

export function saveHeading(db: Database, id: number, heading: OrderHeading): void {
  db.transaction((): void => {
    refuseIfCut(readOrderFacts(db, id));
    db.prepare(
      'UPDATE orders SET name = :name, customer = :customer, due = :due, unit = :unit, offcuts = :offcuts WHERE id = :id',
    ).run({ id, ...headingRow(heading) });
    doubtPlansOfOrder(db, id);
  })();
}

export function spliceParts(db: Database, id: number, splice: PartSplice): void {
  db.transaction((): void => {
    const facts = readOrderFacts(db, id);
    refuseIfCut(facts);
    if (facts.members)
      throw new InputError(t('The parts of “{order}” are edited in the orders they come from.', { order: facts.name }));
    writeSplice(db, id, splice);
    resolveWaitingRows(db, () => listMaterials(db), id);
    doubtPlansOfOrder(db, id);
  })();
}

export function duplicateOrder(db: Database, id: number): number {
  return db.transaction((): number => {
    const order = readOrder(db, id);
    const copy = createOrder(db, {
      ...order,
      name: t('{order} (copy)', { order: order.name }).slice(0, LIMITS.textLength),
      due: undefined,
    });
    spliceParts(db, copy, { at: 0, remove: 0, insert: order.parts });
    return copy;
  })();
}

/** Only the batch knows which of its orders' pieces are cut, so they would be cut again. */
function refuseToBreakUpStartedBatch(db: Database, id: number): void {
  const batch = db
    .prepare<{ id: number }, string>(
      `SELECT name FROM orders WHERE is_batch AND cut_at IS NULL AND deleted_at IS NULL
         AND id IN (:id, (SELECT batch_id FROM orders WHERE id = :id)) AND id IN (SELECT order_id FROM cuts)`,
    )
    .pluck()
    .get({ id });
  if (batch !== undefined)
    throw new InputError(t('The batch “{batch}” is partly cut. Finish it, or undo its cuts, first.', { batch }));
}

export function setDeleted(db: Database, ids: number[], deleted: boolean): void {
  const now = Date.now();
  db.transaction((): void => {
    const mark = db.prepare('UPDATE orders SET deleted_at = ? WHERE id = ?');
    for (const id of ids) {
      if (deleted) refuseToBreakUpStartedBatch(db, id);
      mark.run(deleted ? new Date(now).toISOString() : null, id);
      doubtPlansOfOrder(db, id);
    }
    db.prepare('DELETE FROM orders WHERE deleted_at < ?').run(new Date(now - KEPT_DELETED_MILLISECONDS).toISOString());
  })();
}

/** The latest deleted orders, which can be brought back. */
export const listDeleted = (db: Database): OrderLink[] =>
  db
    .prepare<[], OrderLink>(
      'SELECT id, name FROM orders WHERE deleted_at IS NOT NULL ORDER BY deleted_at DESC LIMIT 100',
    )
    .all();

export function ordersUsing(db: Database, materialId: number, band?: string): OrderLink[] {
  return db
    .prepare<{ materialId: number; band: string | null }, OrderLink>(
      `SELECT id, name FROM orders WHERE cut_at IS NULL AND deleted_at IS NULL AND id IN (
         SELECT order_id FROM parts WHERE material_id = :materialId
           AND (:band IS NULL OR :band IN (SELECT value FROM json_each(details, '$.edges'))))`,
    )
    .all({ materialId, band: band ?? null });
}

/** Makes a batch: an order whose parts are those of its members. */
export function planTogether(db: Database, ids: number[]): number {
  return db.transaction((): number => {
    const members = ids.toSorted((a, b): number => a - b).map((id): OrderFacts => readOrderFacts(db, id));
    for (const { name, cutAt, members: own, batch } of members) {
      if (cutAt) throw new InputError(t('“{order}” has been cut already.', { order: name }));
      if (own) throw new InputError(t('“{order}” is a batch itself. Choose the orders in it.', { order: name }));
      if (batch)
        throw new InputError(
          t('“{order}” is already planned in “{batch}”. Delete that batch first.', { order: name, batch: batch.name }),
        );
    }
    const names = members.map(({ name }): string => name);
    const name =
      names.length > 3
        ? t('{order} and {count, plural, one {# more} other {# more}}', { order: names[0], count: names.length - 1 })
        : names.join(' + ');
    const [due] = members.flatMap((member): string[] => (member.due ? [member.due] : [])).sort();
    const heading = { ...members[0], name: name.slice(0, LIMITS.textLength), customer: '', due };
    const batchId = createOrder(db, heading);
    db.prepare('UPDATE orders SET is_batch = 1 WHERE id = ?').run(batchId);
    for (const { id } of members) {
      doubtPlansOfOrder(db, id);
      db.prepare('UPDATE orders SET batch_id = ? WHERE id = ?').run(batchId, id);
    }
    return batchId;
  })();
}

/** Marks an order, and a batch's members with it, as cut or as not cut. Call it inside a transaction. */
export function setCut(db: Database, id: number, cut: boolean): void {
  // An order that is cut on its own leaves a deleted batch for good, or restoring that would cut it twice.
  doubtPlansOfOrder(db, id);
  if (cut)
    db.prepare('UPDATE orders SET batch_id = NULL WHERE id = :id OR (batch_id = :id AND deleted_at IS NOT NULL)').run({
      id,
    });
  db.prepare(
    'UPDATE orders SET cut_at = :at, cut_in_batch = :at IS NOT NULL AND id <> :id WHERE id = :id OR batch_id = :id',
  ).run({
    id,
    at: cut ? new Date().toISOString() : null,
  });
}
