/** What the list of orders and the stock need to know of each open plan, kept beside it so that none has to be read. */
import type { Database } from 'better-sqlite3';
import { followOrder } from '../../src-shared/order/follow-order.ts';
import type { Order } from '../../src-shared/order/order.ts';
import { purchaseAmount, stockFreeFor, type Reservation } from '../../src-shared/order/reservations.ts';
import type { SavedPlan } from '../../src-shared/order/saved-plan.ts';
import type { ShopMaterial } from '../../src-shared/order/shop-material.ts';
import { stockUses, type Claims } from '../../src-shared/order/stock-use.ts';
import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
import { errorCode } from '../files/file-trouble.ts';
import { listMaterials } from './materials.ts';
import { readOrder } from './orders.ts';
import { readPlanRow } from './plan-rows.ts';
import { untilChanged } from './until-changed.ts';

/** Call it whenever the plan, or what is cut of it, has changed. */
export function settlePlan(db: Database, saved: SavedPlan, order: Order, materials: readonly ShopMaterial[]): void {
  const { job, plan, freshness } = followOrder(saved, order, materials);
  const { sheets, rollLength, unplacedPieces } = summarisePlan(job, plan);
  const earlier = order.cutSheets.filter(({ series }) => series !== undefined && series !== saved.series);
  const claims: Claims = {
    unit: job.unit,
    uses: stockUses(job, plan),
    unplaced: unplacedPieces,
    toBuy: plan.materials.flatMap(({ toBuy = [] }) => toBuy),
    exceedsPurchase: plan.materials.some(({ unplaced, toBuy }) => unplaced.length > 0 && !toBuy),
  };
  db.prepare('UPDATE plans SET sheets = ?, roll_length = ?, outdated = ?, claims = ? WHERE order_id = ?').run(
    sheets + earlier.filter((sheet) => sheet.rollLength === undefined).length,
    earlier.reduce((sum, sheet) => sum + (sheet.rollLength ?? 0), rollLength),
    Number(freshness === 'outdated'),
    JSON.stringify(claims),
    order.id,
  );
}

const OPEN_PLANS = `plans JOIN orders ON id = order_id WHERE cut_at IS NULL AND deleted_at IS NULL
  AND NOT EXISTS (SELECT 1 FROM orders AS batch WHERE batch.id = orders.batch_id AND batch.deleted_at IS NULL)`;

/** A new kerf can put thousands of plans in doubt at once. Those beyond this many show as out of date until their turn. */
const MOST_SETTLED_AT_ONCE = 100;

interface ClaimsRow {
  id: number;
  name: string;
  outdated: number | null;
  claims: string | null;
}

const readClaims = untilChanged((db): readonly ClaimsRow[] =>
  db.prepare<[], ClaimsRow>(`SELECT id, name, outdated, claims FROM ${OPEN_PLANS} ORDER BY id`).all(),
);

/** Finds out whether each plan whose order has changed since the last look is out of date, or has been changed back. */
function settleDoubts(db: Database): void {
  const rows = readClaims(db);
  const doubtful = new Set([
    ...rows.filter(({ claims }) => claims === null),
    ...rows.filter(({ outdated }) => outdated === null).slice(-MOST_SETTLED_AT_ONCE),
  ]);
  if (doubtful.size === 0) return;
  const materials = listMaterials(db);
  try {
    db.transaction((): void => {
      for (const { id } of doubtful) settlePlan(db, readPlanRow(db, id) as SavedPlan, readOrder(db, id), materials);
    })();
  } catch (error) {
    // On a full disk the list must still open, with these plans in doubt.
    if (!errorCode(error).startsWith('SQLITE_')) throw error;
  }
}

export interface OpenPlan extends Claims {
  order: { id: number; name: string };
  isInDoubt: boolean;
}

/** Only `settlePlan` writes claims, so they pass no schema: for thousands of plans that takes longer than all the rest. */
const readOpenPlans = untilChanged((db): readonly OpenPlan[] =>
  readClaims(db).flatMap(({ id, name, outdated, claims }) =>
    claims === null || outdated === 1
      ? []
      : Object.assign(JSON.parse(claims) as Claims, { order: { id, name }, isInDoubt: outdated === null }),
  ),
);

/** The plans that are still to be cut by: not those that are out of date, or whose order is planned in a batch. */
export function listOpenPlans(db: Database): readonly OpenPlan[] {
  settleDoubts(db);
  return readOpenPlans(db);
}

export function listReservations(db: Database): Reservation[] {
  return listOpenPlans(db).flatMap(({ order, uses, toBuy }) => {
    const amounts = new Map(uses.map(({ stock, needed }) => [stock.id, needed]));
    const lacking = new Map(toBuy.map((purchase) => [purchase.stock, purchaseAmount(purchase)]));
    return [...new Set([...amounts.keys(), ...lacking.keys()])].map((stock): Reservation => ({
      order,
      stock,
      amount: amounts.get(stock) ?? 0,
      lacking: lacking.get(stock) ?? 0,
    }));
  });
}

export const materialsFreeFor = (db: Database, orderId: number): ShopMaterial[] =>
  stockFreeFor(orderId, listMaterials(db), listReservations(db));
