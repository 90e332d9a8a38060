/** Tells what a file is by its content, since names lie: many an `.xls` is text. */
import type { Note } from '../../src-shared/import/findings.ts';
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import { t } from '../../src-shared/language/translate.ts';
import { isSawFile } from '../../src-shared/saw-files/saw-file.ts';
import type { Workbook } from './formats/read-workbook.ts';
import { decodeText } from './decode-text.ts';
import type { Grid } from './cells/grid.ts';

interface Decoded {
  /** Says so where the encoding is only the likeliest one. */
  encodingNote?: Note;
}

export interface ListSource extends Decoded {
  grids: Grid[];
}

type Source = ListSource | (Decoded & ({ jobText: string } | { sawFileText: string }));

const startsWith = (bytes: Uint8Array, hex: string): boolean =>
  Buffer.from(bytes.subarray(0, hex.length / 2)).toString('hex') === hex;

/** Comments and a Markdown fence may come before the brace. */
const JOB_START = /^(?:\s|```\w*|\/\/.*\n)*(?:\{|\/\*|\[\s*[{[\]])/;

function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    t('The file is larger than {megabytes} MB, which is the limit.', { megabytes: LIMITS.fileBytes / 2 ** 20 }),
  );
}

async function readWorkbook(workbook: Workbook): Promise<ListSource> {
  return { grids: await (await import('./formats/read-workbook.ts')).readWorkbook(workbook) };
}

/** The readers of lists load only when there is a list, so that a job file starts fast. */
export async function readSource(name: string, bytes: Uint8Array, encoding?: string): Promise<Source> {
  checkFileSize(bytes.length);
  if (startsWith(bytes, '504b0304')) return readWorkbook({ zip: bytes });
  if (startsWith(bytes, 'd0cf11e0')) return readWorkbook({ binary: bytes });

  const decoded = await decodeText(bytes, encoding);
  const start = decoded.text.slice(0, 4096);
  if (!/\S/.test(decoded.text)) throw new InputError(t('The file is empty.'));
  const encodingNote: Note | undefined = decoded.guessed ? { kind: 'encoding', encoding: decoded.encoding } : undefined;
  if (/\.(json|kerfline)$/i.test(name) || JOB_START.test(start)) return { jobText: decoded.text, encodingNote };
  if (isSawFile(name, start)) return { sawFileText: decoded.text, encodingNote };
  if (/^\s*</.test(start) && /<table[\s>]/i.test(decoded.text)) {
    return { ...(await readWorkbook({ markup: decoded.text.trimStart() })), encodingNote };
  }
  const controls = start.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  if (/^\s*(%PDF|<[?!]|<html)/i.test(start) || controls > 2 + start.length / 20) {
    throw new InputError(t('This is not a list or a job file. Save the list as .csv, .xlsx or .ods.'));
  }
  const { readDelimited } = await import('./formats/read-delimited.ts');
  return {
    grids: [{ name: '', rows: readDelimited(decoded.text) }],
    encodingNote,
  };
}
