import type { Database } from 'better-sqlite3';
import { statSync } from 'node:fs';
import { errorCode } from '../files/file-trouble.ts';
import { connect } from './connect.ts';
import { APPLICATION_ID, formatVersion } from './migrate.ts';

type Condition = 'good' | 'empty' | 'damaged' | 'newer';

function conditionOf(db: Database, newestVersion: number): Condition {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) {
    return db.prepare('SELECT 1 FROM sqlite_schema').get() ? 'damaged' : 'empty';
  }
  if (formatVersion(db) > newestVersion) return 'newer';
  // Each page is read once, so a cache that fits in the processor's own takes half the time.
  db.pragma('cache_size = 50');
  return db.pragma('quick_check(1)', { simple: true }) === 'ok' ? 'good' : 'damaged';
}

/** Reads the whole file and changes nothing in it. A file that cannot be read at all throws: that is not damage. */
export function inspectDatabase(path: string, newestVersion: number, readonly: boolean = true): Condition {
  if (!statSync(path, { throwIfNoEntry: false })?.size) return 'empty';
  const db = connect(path, { readonly, fileMustExist: true });
  try {
    return conditionOf(db, newestVersion);
  } catch (error) {
    const code = errorCode(error);
    // A plain SQLITE_ERROR from these fixed statements is a header that makes no sense.
    if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(code)) return 'damaged';
    // The power failed as a new file was being switched to write-ahead logging; only a writer can undo that.
    if (code === 'SQLITE_READONLY_ROLLBACK' && readonly) return inspectDatabase(path, newestVersion, false);
    throw error;
  } finally {
    db.close();
  }
}
