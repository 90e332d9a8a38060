import { dialog } from 'electron';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { momentText } from '../../src-shared/language/dates.ts';
import { t } from '../../src-shared/language/translate.ts';
import { backUpIfDue } from '../store/backups.ts';
import { useNativeBinding } from '../store/connect.ts';
import { openStore, type Damage, type Recovery, type Store } from '../store/open.ts';
import { log } from './log.ts';

const FIRST_BACKUP_DELAY_MS = 15_000;
const BACKUP_CHECK_MS = 10 * 60_000;

/** A package carries SQLite in its resources, as does the fallback runtime. A checkout has it in node_modules. */
function sqliteBinding(): string {
  const shipped = join(process.resourcesPath, 'better_sqlite3.node');
  const prebuilds = join(import.meta.dirname, '../../node_modules/better-sqlite3/prebuilds');
  return existsSync(shipped) ? shipped : join(prebuilds, `${process.platform}-${process.arch}.node`);
}

async function askHowToRecover({ isMissing, backup }: Damage): Promise<Recovery> {
  log.error(`The database is ${isMissing ? 'missing' : 'damaged'}; newest good backup: ${backup?.name ?? 'none'}`);
  const choices: [Recovery, string][] = [
    ['start-empty', t('Start Empty')],
    ['quit', t('Quit')],
  ];
  if (backup) choices.unshift(['restore', t('Restore the Backup')]);
  const offer = backup
    ? t('The newest good backup is from {time}. Changes made since are not in it.', { time: momentText(backup.madeAt) })
    : t('No good backup was found. If you keep one elsewhere, start empty and restore it from Settings.');
  // Synchronous: with no window open, the other form's answer waits for some unrelated event on Linux.
  const response = dialog.showMessageBoxSync({
    type: 'warning',
    title: 'Kerfline',
    message: isMissing
      ? t('The file that holds your orders and stock is missing.')
      : t('The file that holds your orders and stock is damaged.'),
    detail: isMissing
      ? offer
      : `${offer}\n\n${t('The damaged file is kept in the data folder, whichever you choose.')}`,
    buttons: choices.map(([, label]) => label),
    cancelId: choices.length - 1,
    noLink: true,
  });
  return choices[response][0];
}

/** Opens the database and keeps it backed up. Gives nothing when the user would rather quit than recover. */
export async function startStore(dataFolder: string): Promise<Store | undefined> {
  useNativeBinding(sqliteBinding());
  const store = await openStore(dataFolder, askHowToRecover);
  if (!store) return undefined;
  const backUp = (): void => {
    backUpIfDue(store.db, dataFolder).catch((error: unknown) => log.error('The automatic backup failed', error));
  };
  setTimeout(backUp, FIRST_BACKUP_DELAY_MS);
  setInterval(backUp, BACKUP_CHECK_MS);
  return store;
}
