import { InputError } from '../../../src-shared/base/input-error.ts';
import type { NamedFile } from '../../../src-shared/ipc/shell-channels.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { SawFile } from '../../../src-shared/saw-files/saw-file.ts';
import { readPtx } from '../../import/ptx/read-ptx.ts';
import { readSource } from '../../import/read-source.ts';

export default async function readPtxTask({ name, bytes }: NamedFile): Promise<SawFile> {
  const source = await readSource(name, bytes);
  if (!('sawFileText' in source)) throw new InputError(t('This is not a PTX saw file, whatever its name says.'));
  const read = readPtx(source.sawFileText, name);
  const guess = source.encodingNote ? [t('The file names no code page, so check the letters in its names.')] : [];
  return { ...read, notes: [...read.notes, ...guess] };
}
