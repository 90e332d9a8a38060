import { InputError } from '../../src-shared/base/input-error.ts';
import { t } from '../../src-shared/language/translate.ts';

const diskFull = (): string => t('the disk is full');
const noFolder = (): string => t('there is no such file or folder');

const TROUBLES: Partial<Record<string, () => string>> = {
  ENOSPC: diskFull,
  EDQUOT: diskFull,
  SQLITE_FULL: diskFull,
  EFBIG: () => t('the file is too large for that disk'),
  EROFS: () => t('the disk is read-only'),
  EACCES: () => t('you do not have permission to use that file or folder'),
  // Windows gives this for a file that a viewer holds open, too.
  EPERM: () => t('it is open in another program, or read-only. Close it there, or choose another name'),
  EBUSY: () => t('it is open in another program. Close it there, or choose another name'),
  ENOENT: noFolder,
  ENOTDIR: noFolder,
  EEXIST: () => t('a file of that name is in the way'),
  EISDIR: () => t('it is a folder'),
  ENAMETOOLONG: () => t('the name is too long'),
  EIO: () => t('the disk reported a fault'),
};

export function errorCode(error: unknown): string {
  return String((error as { code?: unknown } | null | undefined)?.code ?? '');
}

/** The cause of a file system error in plain words, if it is one that a user can do something about. */
export function fileTrouble(error: unknown): string | undefined {
  return TROUBLES[errorCode(error)]?.();
}

const FAILURES = {
  read: (path, cause) => t('Cannot read {path}: {cause}.', { path, cause }),
  save: (path, cause) => t('Cannot save {path}: {cause}.', { path, cause }),
  'write to': (path, cause) => t('Cannot write to {path}: {cause}.', { path, cause }),
} satisfies Record<string, (path: string, cause: string) => string>;

/** `Cannot save plan.pdf: the disk is full.` An error that is no file trouble comes back as it is. */
export function explainFileError(error: unknown, action: keyof typeof FAILURES, path: string): unknown {
  const trouble = fileTrouble(error);
  return trouble ? new InputError(FAILURES[action](path, trouble), { cause: error }) : error;
}
