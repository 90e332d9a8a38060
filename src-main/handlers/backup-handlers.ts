import { shell } from 'electron';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '../../src-shared/base/input-error.ts';
import {
  backUpNow,
  listBackups,
  restoreBackup,
  restoreFromFile,
  saveBackupAs,
  showDataFolder,
} from '../../src-shared/ipc/backup-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { chooseOpenPath, chooseSavePath } from '../app/dialogs.ts';
import { handle, type CallContext, type Handler } from '../app/handler.ts';
import { log } from '../app/log.ts';
import { backupPath, backUp, backupsIn, copyDatabase } from '../store/backups.ts';
import { restoreStore } from '../store/open.ts';

const EXTENSION = 'db';

async function restore(path: string, { store, window }: CallContext<never>): Promise<boolean> {
  await restoreStore(store, path);
  log.info(`Restored ${basename(path)}`);
  window.reload();
  return true;
}

export const handlers: Handler[] = [
  handle(listBackups, (_input, { store }) => backupsIn(store.folder)),
  handle(backUpNow, (_input, { store }) => backUp(store.db, store.folder, 'manual')),
  handle(saveBackupAs, async (_input, { store, window }) => {
    // Year first in every locale, so that the files sort by date.
    const name = t('Kerfline backup {day}', { day: new Date().toLocaleDateString('sv') });
    const path = await chooseSavePath(window, { name, description: t('Kerfline backup'), extension: EXTENSION });
    if (path === undefined) return undefined;
    // Replacing the open database with its copy would lose every later change.
    if (resolve(dirname(path)) === resolve(store.folder)) {
      throw new InputError(t('Choose a place outside the data folder, such as a USB stick.'));
    }
    await copyDatabase(store.db, path);
    return basename(path);
  }),
  handle(restoreBackup, (name, context) => {
    const backup = backupsIn(context.store.folder).find((candidate) => candidate.name === name);
    if (!backup) throw new InputError(t('That backup is no longer in the backups folder.'));
    return restore(backupPath(context.store.folder, backup), context);
  }),
  handle(restoreFromFile, async (_input, context) => {
    const path = await chooseOpenPath(context.window, { description: t('Kerfline backup'), extensions: [EXTENSION] });
    return path !== undefined && restore(path, context);
  }),
  handle(showDataFolder, (_input, { store }) => void shell.openPath(store.folder)),
];
