import type { Database } from 'better-sqlite3';
import { createReadStream, existsSync, mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Backup } from '../../src-shared/ipc/backup-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { renameWhenReleased } from '../files/when-released.ts';
import { ensureWritableFolder, replaceFile } from '../files/write-file.ts';
import { backupPath, backUp, backupsIn, removeUnfinishedCopies, timeInName } from './backups.ts';
import { connect } from './connect.ts';
import { inspectDatabase } from './inspect.ts';
import { formatVersion, migrate } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';

export interface Store {
  folder: string;
  /** A restore replaces it. */
  db: Database;
}

export interface Damage {
  /** Gone or emptied, though backups show that there was one. */
  isMissing: boolean;
  /** The newest that passes its checks. */
  backup?: Backup;
}

export type Recovery = 'restore' | 'start-empty' | 'quit';

export function databasePath(folder: string): string {
  return join(folder, 'kerfline.db');
}

async function openDatabase(folder: string, migrations: readonly string[]): Promise<Database> {
  const db = connect(databasePath(folder));
  try {
    // With write-ahead logging better-sqlite3 defaults to NORMAL, which loses the last commits when the power fails.
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    db.pragma('journal_mode = WAL');
    db.pragma('trusted_schema = OFF');
    const version = formatVersion(db);
    if (version > 0 && version < migrations.length) await backUp(db, folder, 'before-upgrade');
    migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** The log goes first: left behind by a power cut, it would be replayed into whichever database came next. */
async function setAside(folder: string): Promise<void> {
  const files = ['-wal', '-shm', '-journal', ''].map((suffix) => databasePath(folder) + suffix).filter(existsSync);
  if (files.length === 0) return;
  const aside = join(folder, `damaged-${timeInName(Date.now())}`);
  mkdirSync(aside);
  for (const file of files) await renameWhenReleased(file, join(aside, basename(file)));
}

/** Copies the content alone: a backup from a read-only disc must not make a read-only database. */
function copyContent(from: string, to: string): Promise<void> {
  return writeFile(to, createReadStream(from));
}

/**
 * Checks, backs up and migrates the folder's database, or makes a new one.
 * Gives nothing when it is damaged and `recover` says to quit; the files then stay as they are.
 */
export async function openStore(
  folder: string,
  recover: (damage: Damage) => Promise<Recovery>,
  migrations: readonly string[] = MIGRATIONS,
): Promise<Store | undefined> {
  ensureWritableFolder(folder);
  const condition = inspectDatabase(databasePath(folder), migrations.length);
  if (condition === 'newer')
    throw new InputError(
      t(
        'The data in this folder was written by a newer version of Kerfline. Install that version to open it. Nothing was changed.',
      ),
    );
  removeUnfinishedCopies(folder);

  const backups = backupsIn(folder);
  if (condition === 'damaged' || (condition === 'empty' && backups.length > 0)) {
    const backup = backups.find((each) => inspectDatabase(backupPath(folder, each), migrations.length) === 'good');
    const choice = await recover({ isMissing: condition === 'empty', backup });
    if (choice === 'quit') return undefined;
    await setAside(folder);
    if (choice === 'restore' && backup) {
      await replaceFile(databasePath(folder), (unfinished) => copyContent(backupPath(folder, backup), unfinished));
    }
  }
  return { folder, db: await openDatabase(folder, migrations) };
}

/** Replaces the data with a backup's, after backing up the present data so that the restore can be taken back. */
export async function restoreStore(store: Store, path: string): Promise<void> {
  const condition = inspectDatabase(path, MIGRATIONS.length);
  if (condition === 'newer')
    throw new InputError(
      t('{file} was written by a newer version of Kerfline. Install that version to open it. Nothing was changed.', {
        file: basename(path),
      }),
    );
  if (condition !== 'good') {
    throw new InputError(
      t('{file} is damaged, or is not a Kerfline backup. Nothing was changed.', { file: basename(path) }),
    );
  }
  try {
    await replaceFile(databasePath(store.folder), async (unfinished) => {
      // In this order, since rotation may remove the very backup that is being restored.
      await copyContent(path, unfinished);
      await backUp(store.db, store.folder, 'before-restore');
      store.db.close();
      if (existsSync(`${store.db.name}-wal`)) {
        throw new InputError(t('Another program has the data file open. Close it and try again. Nothing was changed.'));
      }
    });
  } finally {
    if (!store.db.open) store.db = await openDatabase(store.folder, MIGRATIONS);
  }
}
