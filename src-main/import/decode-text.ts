/** Bytes to text: byte-order marks, UTF-16 and UTF-32 without one, UTF-8, and legacy code pages. */
import { InputError } from '../../src-shared/base/input-error.ts';
import { t } from '../../src-shared/language/translate.ts';

export interface DecodedText {
  text: string;
  encoding: string;
  /** The file marks no encoding and is not Unicode, so the code page is the likeliest one and no more. */
  guessed: boolean;
}

// UTF-32LE begins like UTF-16LE, so it comes first.
const MARKS: readonly [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Digits and separators are ASCII, so in UTF-16 many of their bytes are zero, and all on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) * 10 >= Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function decodeAs(bytes: Uint8Array, encoding: string): Promise<string> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(
      t('“{encoding}” is not a known encoding. Try utf-8, windows-1252 or windows-1250.', { encoding }),
    );
  }
  return iconv.decode(Buffer.from(bytes), encoding);
}

/** UTF-8 in which another editor left a few letters as single bytes. Those are read as Windows-1252. */
async function mendedUtf8(bytes: Uint8Array): Promise<string | undefined> {
  const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const raw = Buffer.from(bytes).toString('latin1');
  const sample = raw.slice(0, 1024 * 1024).match(sequences) ?? [];
  if (sample.length === 0 || 2 * sample.filter((sequence) => sequence.length > 1).length < sample.length)
    return undefined;
  const western = await decodeAs(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    'windows-1252',
  );
  return raw.replace(sequences, (sequence) =>
    sequence.length > 1 ? Buffer.from(sequence, 'latin1').toString() : western[sequence.charCodeAt(0)],
  );
}

/** Drops repeated byte-order marks, and the end-of-file mark or padding that old programs add. */
function withoutMarks(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === '\x1a' || text[end - 1] === '\0')) end--;
  return text.slice(0, end).replace(/^\uFEFF+/, '');
}

/** A byte-order mark outranks `encoding`. Plain UTF-8, the usual case, loads no library. */
export async function decodeText(bytes: Uint8Array, encoding?: string): Promise<DecodedText> {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  const utf8 = known === undefined || known === 'utf-8' ? strictUtf8(bytes) : undefined;
  if (utf8 !== undefined) return { text: withoutMarks(utf8), encoding: 'utf-8', guessed: false };

  const mended = known === undefined || known === 'utf-8' ? await mendedUtf8(bytes) : undefined;
  if (mended !== undefined) return { text: withoutMarks(mended), encoding: 'utf-8', guessed: true };

  const chosen = known ?? (await import('./formats/code-page.ts')).likeliestCodePage(bytes);
  return { text: withoutMarks(await decodeAs(bytes, chosen)), encoding: chosen, guessed: known === undefined };
}
