/** Translations are gettext files named by their language, such as `de.po`. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import PO from 'pofile';
import { canonicalTag } from '../../src-shared/language/choose-language.ts';
import { messageKey } from '../../src-shared/language/language.ts';
import { fitsMessage } from '../../src-shared/language/message-syntax.ts';

const folderAt = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** A build has them beside the bundle. */
export const SHIPPED_CATALOGUES: string =
  ['languages', '../../resources/languages'].map(folderAt).find(existsSync) ?? '';

/** Every English message, with no translation. */
export const TEMPLATE_FILE = 'messages.pot';

export const cataloguePath = (folder: string, code: string): string => join(folder, `${code}.po`);

export function languagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder).filter((name) => name.endsWith('.po'));
  return names.map((name) => basename(name, '.po')).filter((code) => canonicalTag(code) === code);
}

/** In ICU syntax an apostrophe before a brace would hide the placeholder. */
const withSafeApostrophes = (text: string): string => text.replace(/'(?=[{}#])/g, '’');

export const parseCatalogue = (text: string): PO => PO.parse(text.replace(/^\uFEFF/, ''));

/** The finished translations. Unless the file is `trusted`, one that would break its message is passed over. */
export function messagesOf(catalogue: PO, trusted: boolean = false): Record<string, string> {
  const messages: Record<string, string> = {};
  for (const { msgid, msgctxt, msgstr, obsolete, flags } of catalogue.items) {
    const translation = withSafeApostrophes(msgstr[0] ?? '');
    if (translation === '' || obsolete || flags.fuzzy) continue;
    if (trusted || fitsMessage(translation, msgid)) messages[messageKey(msgid, msgctxt)] = translation;
  }
  return messages;
}

/** The shipped translations, and over them the shop's own from `ownFolder`. */
export function readMessages(code: string, ownFolder?: string): Record<string, string> {
  const inFolder = (folder: string | undefined): Record<string, string> => {
    const path = folder && cataloguePath(folder, code);
    if (!path || !existsSync(path)) return {};
    return messagesOf(parseCatalogue(readFileSync(path, 'utf8')), folder === SHIPPED_CATALOGUES);
  };
  return { ...inFolder(SHIPPED_CATALOGUES), ...inFolder(ownFolder) };
}
