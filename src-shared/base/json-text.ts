import { t } from '../language/translate.ts';
import { InputError } from './input-error.ts';

/** Parses JSON, and names the line and column of a syntax error where the runtime gives its position. */
export function parseJson(text: string): unknown {
  const body = text.replace(/^\uFEFF/, '');
  if (body.trim() === '') throw new InputError(t('the file is empty'));
  try {
    return JSON.parse(body);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const found = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message);
    if (!found) {
      const detail = message.replace(/ is not valid JSON$/, '').replace(/\s+/g, ' ');
      throw new InputError(t('not valid JSON: {detail}', { detail }));
    }
    const lines = body.slice(0, Number(found[2])).split(/\r\n?|\n/);
    const column = (lines.at(-1)?.length ?? 0) + 1;
    throw new InputError(
      t('line {line}, column {column}: not valid JSON: {detail}', { line: lines.length, column, detail: found[1] }),
    );
  }
}
