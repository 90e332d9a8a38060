import type { Database } from 'better-sqlite3';
import { expect, test } from 'vitest';
import { connect } from '../../../src-main/store/connect.ts';
import { untilChanged } from '../../../src-main/store/until-changed.ts';

test('an answer is kept until a write or another question, and never from a transaction', () => {
  const db = connect(':memory:');
  db.exec('CREATE TABLE sizes (size); INSERT INTO sizes VALUES (1)');
  const above = untilChanged((db: Database, least: number) =>
    db.prepare('SELECT size FROM sizes WHERE size > ?').pluck().all(least),
  );
  expect(above(db, 0)).toBe(above(db, 0));
  expect([above(db, 1), above(db, 0)]).toEqual([[], [1]]);
  db.exec('INSERT INTO sizes VALUES (2)');
  expect(above(db, 0)).toEqual([1, 2]);
  db.exec('BEGIN; DELETE FROM sizes');
  expect(above(db, 0)).toEqual([]);
  db.exec('ROLLBACK');
  expect(above(db, 0)).toEqual([1, 2]);
  db.close();
});
