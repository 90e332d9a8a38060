import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { NamedFile } from '../../src-shared/ipc/shell-channels.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import { t } from '../../src-shared/language/translate.ts';
import { explainFileError } from './file-trouble.ts';

export async function readNamedFile(path: string): Promise<NamedFile> {
  try {
    if ((await stat(path)).size > LIMITS.fileBytes) {
      throw new InputError(
        t('Cannot read {path}: it is larger than {megabytes} MB.', { path, megabytes: LIMITS.fileBytes / 2 ** 20 }),
      );
    }
    return { name: basename(path), bytes: new Uint8Array(await readFile(path)) };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}
