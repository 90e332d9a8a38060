import type { Database } from 'better-sqlite3';
import { InputError } from '../../src-shared/base/input-error.ts';
import * as schema from '../../src-shared/ipc/store-schemas.ts';
import { comparing } from '../../src-shared/job/fields/derive.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Machine, MachineDetails, MachineRules } from '../../src-shared/order/machine.ts';
import { SHOP_MACHINE_FIELDS } from '../../src-shared/order/shop-fields.ts';
import { freeName, sameName } from '../../src-shared/order/shop-material.ts';
import { doubtPlansOnMachine } from './doubts.ts';

interface MachineRow {
  id: number;
  name: string;
  rules: string;
}

export const parseMachineRules = (text: string): MachineRules => schema.machineRules.parse(JSON.parse(text));

const sameCuts = comparing(SHOP_MACHINE_FIELDS, 'layout', 'sizing');

const fromRow = ({ id, name, rules }: MachineRow): Machine => ({ id, name, rules: parseMachineRules(rules) });

export const listMachines = (db: Database): Machine[] =>
  db.prepare<[], MachineRow>('SELECT * FROM machines WHERE NOT archived ORDER BY id').all().map(fromRow);

function readMachine(db: Database, id: number): Machine {
  const row = db.prepare<[number], MachineRow>('SELECT * FROM machines WHERE id = ?').get(id);
  if (!row) throw new InputError(t('That machine no longer exists.'));
  return fromRow(row);
}

const otherNames = (db: Database, id: number): string[] =>
  db.prepare<[number], string>('SELECT name FROM machines WHERE NOT archived AND id <> ?').pluck().all(id);

export function addMachine(db: Database, { name, rules }: MachineDetails): number {
  const insert = db.prepare('INSERT INTO machines (name, rules) VALUES (?, ?)');
  return Number(insert.run(freeName(name, otherNames(db, 0)), JSON.stringify(rules)).lastInsertRowid);
}

export function saveMachine(db: Database, id: number, { name, rules }: MachineDetails): void {
  db.transaction((): void => {
    const { rules: before } = readMachine(db, id);
    if (otherNames(db, id).some((other): boolean => sameName(other, name))) {
      throw new InputError(t('There is already a machine called “{name}”.', { name }));
    }
    db.prepare('UPDATE machines SET name = ?, rules = ? WHERE id = ?').run(name, JSON.stringify(rules), id);
    if (!sameCuts(before, rules)) doubtPlansOnMachine(db, id);
  })();
}

/** The names of the materials on the stock screen that it cuts. */
export const materialsOn = (db: Database, id: number): string[] =>
  db
    .prepare<[number], string>("SELECT rules ->> 'name' FROM materials WHERE machine_id = ? AND NOT archived")
    .pluck()
    .all(id);

/** A deleted machine is only hidden, since deleted materials may come back with it. */
export function archiveMachine(db: Database, id: number, archived: boolean): void {
  const { name } = readMachine(db, id);
  const [material] = materialsOn(db, id);
  if (archived && material !== undefined) {
    throw new InputError(
      t('“{name}” still cuts “{material}”. Give its materials another machine first.', { name, material }),
    );
  }
  db.prepare('UPDATE machines SET archived = ?, name = ? WHERE id = ?').run(
    Number(archived),
    archived ? name : freeName(name, otherNames(db, id)),
    id,
  );
}
