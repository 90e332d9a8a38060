import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { pickFields } from '../../src-shared/job/fields/derive.ts';
import { BOARD_FIELDS } from '../../src-shared/job/fields/tables.ts';
import { SIDES } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { canOutdatePlans } from '../../src-shared/order/plan-freshness.ts';
import { freeName, sameName, type BoardRules, type ShopMaterial } from '../../src-shared/order/shop-material.ts';
import { doubtPlansOfMaterial, doubtPlansTiedByName } from './doubts.ts';
import { archiveMachine, parseMachineRules } from './machines.ts';
import { listStock } from './stock.ts';
import { resolveWaitingRows } from './waiting-rows.ts';

interface MaterialRow {
  id: number;
  machine_id: number;
  rules: string;
  machine_rules: string;
  archived: number;
}

const MATERIALS = `SELECT materials.*, machines.rules AS machine_rules
  FROM materials JOIN machines ON machines.id = machine_id`;

const fromRow = (row: MaterialRow): ShopMaterial => ({
  id: row.id,
  machineId: row.machine_id,
  rules: { ...schema.boardRules.parse(JSON.parse(row.rules)), ...parseMachineRules(row.machine_rules) },
  stock: [],
  archived: row.archived === 1,
});

const boardText = (rules: BoardRules): string => JSON.stringify(pickFields(BOARD_FIELDS, rules));

export function listMaterials(db: Database): ShopMaterial[] {
  const rows = db.prepare<[], MaterialRow>(`${MATERIALS} ORDER BY materials.id`).all();
  const byId = new Map(rows.map((row) => [row.id, fromRow(row)]));
  for (const { item, materialId } of listStock(db)) byId.get(materialId)?.stock.push(item);
  return [...byId.values()];
}

export function readMaterial(db: Database, id: number): Omit<ShopMaterial, 'stock'> {
  const row = db.prepare<[number], MaterialRow>(`${MATERIALS} WHERE materials.id = ?`).get(id);
  if (!row) throw new InputError(t('That material no longer exists.'));
  return fromRow(row);
}

const otherNames = (db: Database, id: number): string[] =>
  db.prepare<[number], string>("SELECT rules ->> 'name' FROM materials WHERE NOT archived AND id <> ?").pluck().all(id);

export function addMaterial(db: Database, rules: BoardRules, machineId: number): number {
  const named = { ...rules, name: freeName(rules.name, otherNames(db, 0)) };
  const insert = db.prepare('INSERT INTO materials (machine_id, rules) VALUES (?, ?)');
  archiveMachine(db, machineId, false);
  const id = Number(insert.run(machineId, boardText(named)).lastInsertRowid);
  resolveWaitingRows(db, () => listMaterials(db));
  return id;
}

/** Rows name their bands, so they follow a band that is renamed: one that keeps its place under a new name. */
function followRenamedBands(db: Database, id: number, before: BoardRules, after: BoardRules): void {
  const [oldNames, newNames] = [before, after].map(({ bands = [] }): string[] => bands.map(({ name }) => name));
  if (oldNames.length !== newNames.length) return;
  const rename = db.prepare(
    'UPDATE parts SET details = json_set(details, :path, :to) WHERE material_id = :id AND details ->> :path = :from',
  );
  for (const [index, from] of oldNames.entries()) {
    if (newNames.includes(from)) continue;
    for (const side of SIDES) rename.run({ id, path: `$.edges.${side}`, from, to: newNames[index] });
  }
}

/** It stays on its machine, unless another is given. */
export function saveMaterial(db: Database, id: number, rules: BoardRules, machineId?: number): void {
  db.transaction((): void => {
    const before = readMaterial(db, id);
    if (rules.name !== before.rules.name && otherNames(db, id).some((name): boolean => sameName(name, rules.name))) {
      throw new InputError(t('There is already a material called “{name}”.', { name: rules.name }));
    }
    followRenamedBands(db, id, before.rules, rules);
    const update = db.prepare('UPDATE materials SET rules = ?, machine_id = ? WHERE id = ?');
    update.run(boardText(rules), machineId ?? before.machineId, id);
    if (machineId !== undefined) archiveMachine(db, machineId, false);
    if (rules.name !== before.rules.name) resolveWaitingRows(db, () => listMaterials(db));
    if (canOutdatePlans(before.rules, readMaterial(db, id).rules)) doubtPlansOfMaterial(db, id);
    else if (before.rules.name !== readMaterial(db, id).rules.name) doubtPlansTiedByName(db, id);
  })();
}

export function archiveMaterial(db: Database, id: number, archived: boolean): void {
  db.transaction((): void => {
    const { rules, machineId } = readMaterial(db, id);
    const name = archived ? rules.name : freeName(rules.name, otherNames(db, id));
    const update = db.prepare('UPDATE materials SET archived = ?, rules = ? WHERE id = ?');
    update.run(Number(archived), boardText({ ...rules, name }), id);
    if (!archived) archiveMachine(db, machineId, false);
    resolveWaitingRows(db, () => listMaterials(db));
    doubtPlansOfMaterial(db, id);
  })();
}
