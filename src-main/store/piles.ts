/** Where stock goes on a material's pile. On a machine that may take any sheet, the list keeps its order. */
import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import { t } from '../../src-shared/language/translate.ts';
import { isBottomless, underDelivery } from '../../src-shared/order/pile-order.ts';
import { takesSheetsInOrder } from '../../src-shared/order/rules-in-force.ts';
import type { StockDetails } from '../../src-shared/order/shop-material.ts';
import { readMaterial } from './materials.ts';
import { addStock, findStock, listStock, saveStock, singleOutSheet } from './stock.ts';

/** Puts an entry right above another, or at the top or bottom. Those that are out of sight keep their places, for an undo. */
export function moveStock(db: Database, id: number, above: number | 'top' | 'bottom'): void {
  db.transaction((): void => {
    const ids = db
      .prepare<[number], number>(
        'SELECT id FROM stock WHERE material_id = (SELECT material_id FROM stock WHERE id = ?) ORDER BY place, id',
      )
      .pluck()
      .all(id);
    const others = ids.filter((other) => other !== id);
    const at = above === 'top' ? 0 : above === 'bottom' ? others.length : others.indexOf(above);
    if (ids.length === 0 || at < 0) throw new InputError(t('There is no such sheet on this pile.'));
    const update = db.prepare('UPDATE stock SET place = :place WHERE id = :each AND place <> :place');
    for (const [place, each] of others.toSpliced(at, 0, id).entries()) update.run({ place, each });
  })();
}

const isOnPile = (db: Database, materialId: number): boolean => takesSheetsInOrder(readMaterial(db, materialId).rules);

function placeDelivery(db: Database, materialId: number, id: number, stock: StockDetails): void {
  if (stock.offcut || isBottomless(stock) || !isOnPile(db, materialId)) return;
  const pile = listStock(db).flatMap(({ item, materialId: own }) => (own === materialId && item.id !== id ? item : []));
  moveStock(db, id, underDelivery(pile)?.id ?? 'bottom');
}

/** Adds stock to a material that the shop has already. */
export function deliverStock(db: Database, materialId: number, stock: StockDetails): number {
  return db.transaction((): number => {
    const id = addStock(db, materialId, stock);
    placeDelivery(db, materialId, id, stock);
    return id;
  })();
}

/** A new count for a row that was used up is a delivery. */
export function changeStock(db: Database, id: number, stock: StockDetails): void {
  db.transaction((): void => {
    const before = findStock(db, id);
    saveStock(db, id, stock);
    if (before?.item.quantity === 0 && stock.quantity) placeDelivery(db, before.materialId, id, stock);
  })();
}

/** It is the top sheet of its stack that has the defects, so sheets that are entered one by one keep their order. */
export function singleOutTopSheet(db: Database, id: number, defects: StockDetails['defects']): number {
  return db.transaction((): number => {
    const single = singleOutSheet(db, id, defects);
    const materialId = findStock(db, single)?.materialId as number;
    if (isOnPile(db, materialId)) moveStock(db, single, id);
    return single;
  })();
}
