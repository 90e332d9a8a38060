/** Marking sheets as cut, and undoing that. Each is one transaction, so the stock is never half changed. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { cutSheetRecorder } from '../../src-shared/order/cut-sheets.ts';
import { isAllCut } from '../../src-shared/order/order-to-job.ts';
import { amountOf, withAmount, type ShopMaterial } from '../../src-shared/order/shop-material.ts';
import {
  consumedBy,
  offcutAsStock,
  stockChecker,
  stockFaultInWords,
  stockUses,
} from '../../src-shared/order/stock-use.ts';
import type { Plan, SheetAddress } from '../../src-shared/plan/plan.ts';
import { offcutMark } from '../../src-shared/summary/numbering.ts';
import { isSetAside, restOnSheet, returnOf } from '../../src-shared/summary/pile.ts';
import { pinMarks, sheetKey, uncutSheets, type PlannedSheet } from '../../src-shared/summary/sheet-marks.ts';
import { settlePlan } from './claims.ts';
import { listMaterials } from './materials.ts';
import { readOrder, readOrderFacts, setCut, type OrderFacts } from './orders.ts';
import { moveStock } from './piles.ts';
import { readPlanRow } from './plan-rows.ts';
import { loadPlan, savePlan } from './plans.ts';
import { addStock, findStock, saveStock, stockByJobId, type StoredStock } from './stock.ts';
import { resolveWaitingRows } from './waiting-rows.ts';

const lastTaker = (db: Database, stockId: number): string | undefined =>
  db
    .prepare<[number], string>(
      `SELECT name FROM stock_moves JOIN cuts ON cuts.id = cut_id JOIN orders ON orders.id = order_id
       WHERE stock_id = ? AND kind = 'taken' ORDER BY cut_id DESC`,
    )
    .pluck()
    .get(stockId);

function refuseIfInBatch({ name, batch }: Pick<OrderFacts, 'name' | 'batch'>): void {
  if (batch)
    throw new InputError(
      t('“{order}” is planned together with other orders. Open “{batch}”.', { order: name, batch: batch.name }),
    );
}

/** The stock must still be there, as it was, and enough. Another order's reservation is no bar to what has been cut. */
function requireStock(db: Database, job: Job, plan: Plan, sheets: PlannedSheet[], materials: ShopMaterial[]): void {
  const check = stockChecker(materials);
  for (const use of stockUses(job, plan, sheets)) {
    const fault = check(use, job.unit);
    if (!fault) continue;
    const item = stockByJobId(db).get(use.stock.id)?.item;
    const taker = item && lastTaker(db, item.id);
    const advice =
      fault.kind === 'short' ? t('Correct the count under Stock, or plan again.') : t('Plan the order again.');
    const sentences = [
      stockFaultInWords(fault, job.unit),
      taker && t('It was last used for “{order}”.', { order: taker }),
      advice,
    ];
    throw new InputError(sentences.filter(Boolean).join(' '));
  }
}

/** Puts what a sheet leaves in stock. The rest of a pile's last sheet goes on top, and all else at the bottom. */
function keepLeftovers(
  db: Database,
  job: Job,
  plan: Plan,
  sheet: PlannedSheet,
  { item, materialId }: StoredStock,
  numbers: number[],
): number[] {
  const [material, { patterns }] = [job.materials[sheet.material], plan.materials[sheet.material]];
  const pattern = patterns[sheet.pattern];
  const leftovers = (pattern.offcuts ?? []).map((area, index) =>
    offcutAsStock(job, material, pattern, area, offcutMark(numbers[index])),
  );
  const returned = returnOf(material, patterns, sheet.pattern, sheet.copy);
  if (returned && isSetAside(pattern)) leftovers.push({ ...item, quantity: 1 });
  else if (returned) leftovers.push(offcutAsStock(job, material, pattern, returned, 'rest'));
  const ids = leftovers.map((stock) => addStock(db, materialId, stock));
  const rest = restOnSheet(material, patterns, sheet.pattern, sheet.copy);
  if (rest) moveStock(db, ids[rest.offcut ?? ids.length - 1], 'top');
  return ids;
}

/** `plan` must have the sheets' numbers pinned. Answers with the number of offcuts that went into stock. */
function bookOut(db: Database, orderId: number, series: number, job: Job, plan: Plan, sheets: PlannedSheet[]): number {
  const racks = stockByJobId(db);
  const recordOf = cutSheetRecorder(job, plan);
  const addCut = db.prepare('INSERT INTO cuts (order_id, series, sheet) VALUES (?, ?, ?)');
  const addMove = db.prepare('INSERT INTO stock_moves (cut_id, stock_id, kind, amount) VALUES (?, ?, ?, ?)');
  const drawnOn = new Set<StoredStock>();
  let offcuts = 0;
  for (const sheet of sheets) {
    const [material, pattern] = [job.materials[sheet.material], plan.materials[sheet.material].patterns[sheet.pattern]];
    const rack = racks.get(sheet.stock) as StoredStock;
    const record = recordOf(sheet, rack.materialId);
    const cutId = addCut.run(orderId, series, JSON.stringify(record)).lastInsertRowid;
    const left = amountOf(rack.item);
    const taken = Math.min(left ?? 0, consumedBy(pattern, rack.item, material));
    if (left !== undefined) rack.item = withAmount(rack.item, left - taken);
    drawnOn.add(rack);
    addMove.run(cutId, rack.item.id, 'taken', taken);
    const made = keepLeftovers(db, job, plan, sheet, rack, record.offcuts);
    for (const id of made) addMove.run(cutId, id, 'made', 1);
    offcuts += made.length;
  }
  for (const { item } of drawnOn) saveStock(db, item.id, item);
  return offcuts;
}

/**
 * Takes sheets and roll out of stock and puts their offcuts in: those named, or all that the plan has left. The order
 * is cut once no piece of it is left. Answers with the number of offcuts.
 */
export function markCut(db: Database, orderId: number, chosen?: readonly SheetAddress[]): number {
  return db.transaction((): number => {
    const order = readOrder(db, orderId);
    if (order.cutAt) throw new InputError(t('“{order}” is marked as cut already.', { order: order.name }));
    refuseIfInBatch(order);
    const materials = listMaterials(db);
    const { job, plan, freshness, series = 0 } = loadPlan(db, orderId);
    const uncut = uncutSheets(plan);
    const wanted = new Set(chosen?.map(sheetKey));
    const isDone = isAllCut(order, materials);
    const sheets = chosen ? uncut.filter((sheet) => wanted.has(sheetKey(sheet))) : isDone ? [] : uncut;
    // Sheets that were sawn before the order changed are still gone from the rack, but they have to be named.
    if (!chosen && !isDone && freshness === 'outdated') {
      throw new InputError(t('The order has changed since it was planned. Plan it again.'));
    }
    if (sheets.length < wanted.size)
      throw new InputError(t('That sheet is marked as cut already, or no longer in the plan.'));
    if (sheets.length === 0 && !isDone)
      throw new InputError(t('The plan has no sheet left to cut. Plan what is left.'));
    requireStock(db, job, plan, sheets, materials);

    const started = new Set(sheets.map(({ material, pattern }) => `${material} ${pattern}`));
    const pinned = pinMarks(plan, (material, pattern) => started.has(`${material} ${pattern}`));
    savePlan(db, orderId, job, pinned, series);
    const offcuts = bookOut(db, orderId, series, job, pinned, sheets);
    const after = readOrder(db, orderId);
    settlePlan(db, { job, plan: pinned, series }, after, listMaterials(db));
    if ((isDone || sheets.length === uncut.length) && isAllCut(after, materials)) {
      setCut(db, orderId, true);
      db.prepare(
        'DELETE FROM earlier_plans WHERE order_id = :orderId AND series NOT IN (SELECT series FROM cuts WHERE order_id = :orderId)',
      ).run({ orderId });
    }
    return offcuts;
  })();
}

interface Move {
  stock_id: number;
  kind: 'taken' | 'made';
  amount: number;
}

function bookBack(db: Database, cutId: number): void {
  const moves = db.prepare<[number], Move>('DELETE FROM stock_moves WHERE cut_id = ? RETURNING *').all(cutId);
  db.prepare('DELETE FROM cuts WHERE id = ?').run(cutId);
  for (const { stock_id, kind, amount } of moves) {
    const item = findStock(db, stock_id)?.item;
    if (!item) continue;
    if (kind === 'taken') {
      const left = amountOf(item);
      if (left !== undefined) saveStock(db, item.id, withAmount(item, left + amount));
      continue;
    }
    const taker = lastTaker(db, stock_id);
    if (taker !== undefined || item.quantity === 0) {
      const offcut = item.label ?? '';
      throw new InputError(
        taker === undefined
          ? t('The offcut {offcut} has been used since.', { offcut })
          : t('The offcut {offcut} has been used for “{order}”. Undo that cut first.', { offcut, order: taker }),
      );
    }
    db.prepare('DELETE FROM stock WHERE id = ?').run(stock_id);
  }
}

/** Puts back the sheets named, or all that were cut by the last plan that has any cut. */
export function undoCut(db: Database, orderId: number, chosen?: readonly SheetAddress[]): void {
  db.transaction((): void => {
    const facts = readOrderFacts(db, orderId);
    refuseIfInBatch(facts);
    if (facts.cutInBatch)
      throw new InputError(t('“{order}” was cut in a batch that has been deleted.', { order: facts.name }));
    const saved = readPlanRow(db, orderId);
    const cuts = db
      .prepare<[number], { id: number; series: number; sheet: string | null }>(
        'SELECT * FROM cuts WHERE order_id = ? ORDER BY id DESC',
      )
      .all(orderId);
    const wanted = new Set(chosen?.map(sheetKey));
    const undone = cuts.filter(({ series, sheet }) =>
      chosen
        ? series === saved?.series && sheet !== null && wanted.has(sheetKey(schema.cutSheet.parse(JSON.parse(sheet))))
        : series === cuts[0].series,
    );
    if (!saved || undone.length === 0) {
      throw new InputError(
        chosen ? t('That sheet is not marked as cut.') : t('“{order}” is not marked as cut.', { order: facts.name }),
      );
    }
    for (const { id } of undone) bookBack(db, id);
    setCut(db, orderId, false);
    resolveWaitingRows(db, () => listMaterials(db));
    settlePlan(db, saved, readOrder(db, orderId), listMaterials(db));
  })();
}
