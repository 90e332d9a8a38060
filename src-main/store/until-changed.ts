import type { Database } from 'better-sqlite3';

/** It moves with every write, by this connection or another. */
const stateOf = (db: Database): string =>
  `${db.prepare('SELECT total_changes()').pluck().get()} ${db.pragma('data_version', { simple: true })}`;

/** Keeps the last answer of a slow read until anything is written. Its callers share it, and must not change it. */
export function untilChanged<Ids extends number[], Answer>(
  read: (db: Database, ...ids: Ids) => Answer,
): (db: Database, ...ids: Ids) => Answer {
  const kept = new WeakMap<Database, { key: string; answer: Answer }>();
  return (db, ...ids) => {
    // A rollback would take back what was read, and leave no trace in the count.
    if (db.inTransaction) return read(db, ...ids);
    const key = `${stateOf(db)} ${ids.join()}`;
    const last = kept.get(db);
    if (last?.key === key) return last.answer;
    const answer = read(db, ...ids);
    kept.set(db, { key, answer });
    return answer;
  };
}
