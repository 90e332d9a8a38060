import { InputError } from '../../src-shared/base/input-error.ts';
import { t } from '../../src-shared/language/translate.ts';
import { errorCode, fileTrouble } from '../files/file-trouble.ts';

/** By the start of SQLite's extended result code. */
const STORE_TROUBLES: Partial<Record<string, () => string>> = {
  SQLITE_FULL: () => t('The disk is full, so the last change was not stored. Free some space, then make it again.'),
  SQLITE_READONLY: () => t('The data folder is read-only, so nothing can be stored.'),
  SQLITE_CANTOPEN: () =>
    t('The data folder cannot be read or written. Check that it exists and that you may change it.'),
  SQLITE_IOERR: () =>
    t('The disk could not be read or written, so the last change was not stored. It may be full or failing.'),
  SQLITE_BUSY: () =>
    t('Another program is using the data file, so the last change was not stored. Close it and try again.'),
  SQLITE_CORRUPT: () => t('The data file is damaged. Start Kerfline again, and it will offer the newest good backup.'),
};

/** What to tell the user about anything that was thrown. */
export function failureMessage(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const storeTrouble = STORE_TROUBLES[errorCode(error).split('_', 2).join('_')];
  if (storeTrouble) return storeTrouble();
  const trouble = fileTrouble(error);
  if (trouble) return t('A file could not be used: {cause}.', { cause: trouble });
  const detail = error instanceof Error ? error.message : String(error);
  return t('Something went wrong in Kerfline: {detail}. The log has the details (Help › Show Log File).', { detail });
}
