import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { t } from '../../src-shared/language/translate.ts';
import { stockIdOf } from '../../src-shared/order/order-to-job.ts';
import type { StockDetails, StockItem } from '../../src-shared/order/shop-material.ts';

/** One column for each field, so that a new field does not compile until it is stored. */
type Columns = Record<keyof StockDetails, string | number | null>;

interface StockRow extends Columns {
  id: number;
  material_id: number;
  archived: number;
  place: number;
}

export interface StoredStock {
  item: StockItem;
  materialId: number;
  archived: boolean;
}

function fromRow(row: StockRow): StoredStock {
  const { id, material_id, archived, place: _place, ...columns } = row;
  const fromJson = (text: unknown): unknown => (typeof text === 'string' ? JSON.parse(text) : null);
  const values = {
    ...columns,
    trim: fromJson(columns.trim),
    defects: fromJson(columns.defects),
    offcut: columns.offcut === 1 || null,
  };
  const details = schema.stockDetails.parse(
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)),
  );
  return { item: { id, ...details }, materialId: material_id, archived: archived === 1 };
}

const toRow = (stock: StockDetails): Columns => ({
  kind: stock.kind,
  label: stock.label ?? null,
  length: stock.length ?? null,
  width: stock.width,
  quantity: stock.kind === 'roll' ? null : (stock.quantity ?? (stock.offcut ? 1 : null)),
  cost: stock.cost ?? null,
  trim: stock.trim ? JSON.stringify(stock.trim) : null,
  defects: JSON.stringify(stock.defects),
  offcut: Number(stock.offcut ?? false),
});

/** All that is on the racks or can be bought, each pile from its top. An offcut that has been used up is neither. */
export const listStock = (db: Database): StoredStock[] =>
  db
    .prepare<[], StockRow>(
      'SELECT * FROM stock WHERE NOT archived AND NOT (offcut AND quantity IS 0) ORDER BY place, id',
    )
    .all()
    .map(fromRow);

/** Every entry that there has ever been, by the id that it has in a job. */
export function stockByJobId(db: Database): Map<string, StoredStock> {
  const entries = db.prepare<[], StockRow>('SELECT * FROM stock').all().map(fromRow);
  return new Map(entries.map((stored) => [stockIdOf(stored.item), stored]));
}

export function findStock(db: Database, id: number): StoredStock | undefined {
  const row = db.prepare<[number], StockRow>('SELECT * FROM stock WHERE id = ?').get(id);
  return row && fromRow(row);
}

/** At the end of its material's list. */
export function addStock(db: Database, materialId: number, stock: StockDetails): number {
  const last = db.prepare<[number], number | null>('SELECT max(place) FROM stock WHERE material_id = ?').pluck();
  const row = { material_id: materialId, place: last.get(materialId) ?? 0, ...toRow(stock) };
  const names = Object.keys(row);
  const insert = db.prepare(`INSERT INTO stock (${names.join()}) VALUES (${names.map((name) => `:${name}`).join()})`);
  return Number(insert.run(row).lastInsertRowid);
}

export function saveStock(db: Database, id: number, stock: StockDetails): void {
  const row = toRow(stock);
  const changes = Object.keys(row).map((name) => `${name} = :${name}`);
  db.prepare(`UPDATE stock SET ${changes.join()} WHERE id = :id`).run({ id, ...row });
}

export function archiveStock(db: Database, id: number, archived: boolean): void {
  db.prepare('UPDATE stock SET archived = ? WHERE id = ?').run(Number(archived), id);
}

/** Takes one sheet off a pile and lists it on its own, with its defects. */
export function singleOutSheet(db: Database, id: number, defects: StockDetails['defects']): number {
  return db.transaction((): number => {
    const pile = findStock(db, id);
    if (pile?.item.kind !== 'sheet' || pile.item.quantity === 0)
      throw new InputError(t('There is no such sheet in stock.'));
    const { item, materialId } = pile;
    if (item.quantity !== undefined) saveStock(db, id, { ...item, quantity: item.quantity - 1 });
    return addStock(db, materialId, { ...item, quantity: 1, defects });
  })();
}
