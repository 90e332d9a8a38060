/** Translations are gettext files named by their language, such as `de.po`. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import PO from 'pofile';
import { baseOf, canonicalTag } from '../../src-shared/language/choose-language.ts';
import { messageKey } from '../../src-shared/language/language.ts';
import { fitsMessage } from '../../src-shared/language/message-syntax.ts';

const folderAt = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** A build has them beside the bundle. */
export const SHIPPED_CATALOGUES: string =
  ['languages', '../../resources/languages'].map(folderAt).find(existsSync) ?? '';

/** Every English message, with no translation. */
export const TEMPLATE_FILE = 'messages.pot';

export const cataloguePath = (folder: string, code: string): string => join(folder, `${code}.po`);

/** A build also holds each catalogue's messages as JSON, which is much quicker to read. */
export const compiledPath = (path: string): string => path.replace(/\.po$/, '.json');

export function languagesIn(folder: string): string[] {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  const names = readdirSync(folder).filter((name) => name.endsWith('.po'));
  return names.map((name) => basename(name, '.po')).filter((code) => canonicalTag(code) === code);
}

/** In ICU syntax an apostrophe before a brace would hide the placeholder. */
const withSafeApostrophes = (text: string): string => text.replace(/'(?=[{}#<>])/g, '’');

/** Comments that pofile would take for more of a translation, such as the earlier English that Poedit notes after `#|`. */
const STRAY_COMMENTS = /^#(~\||[^\s:,.~]).*\r?\n?/gm;

export const parseCatalogue = (text: string): PO => PO.parse(text.replace(/^\uFEFF/, '').replace(STRAY_COMMENTS, ''));

const textAt = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

export const readCatalogue = (path: string): PO => parseCatalogue(textAt(path));

export type CatalogueItem = PO['items'][number];

/** Nothing for one that is empty, withdrawn or marked as needing work. */
export function translationOf({ msgstr: [translation = ''], obsolete, flags }: CatalogueItem): string | undefined {
  return translation.trim() === '' || obsolete || flags.fuzzy ? undefined : withSafeApostrophes(translation);
}

/** The finished translations. Unless the file is `trusted`, one that would break its message is passed over. */
export function messagesOf(catalogue: PO, trusted: boolean = false): Record<string, string> {
  const messages: Record<string, string> = {};
  for (const item of catalogue.items) {
    const translation = translationOf(item);
    if (translation && (trusted || fitsMessage(translation, item.msgid))) {
      messages[messageKey(item.msgid, item.msgctxt)] = translation;
    }
  }
  return messages;
}

/** The files of a language, each to lie over those before it: `de` under `de-CH`, and the shipped under the shop's own. */
export function layersOf(code: string, ownFolder?: string): { path: string; isShipped: boolean }[] {
  const folders = ownFolder === undefined ? [SHIPPED_CATALOGUES] : [SHIPPED_CATALOGUES, ownFolder];
  return [...new Set([baseOf(code), code])].flatMap((layer) =>
    folders.map((folder) => ({ path: cataloguePath(folder, layer), isShipped: folder === SHIPPED_CATALOGUES })),
  );
}

const lastRead = new Map<string, { text: string; messages: Record<string, string> }>();

/** A start asks for its language for the menus, and again for the window. It is parsed once. */
function messagesAt(path: string, isShipped: boolean): Record<string, string> {
  const compiled = isShipped ? textAt(compiledPath(path)) : '';
  if (compiled) return JSON.parse(compiled) as Record<string, string>;
  const text = textAt(path);
  const last = lastRead.get(path);
  const messages = last?.text === text ? last.messages : messagesOf(parseCatalogue(text), isShipped);
  lastRead.set(path, { text, messages });
  return messages;
}

/** The shipped translations, and over them the shop's own from `ownFolder`. */
export function readMessages(code: string, ownFolder?: string): Record<string, string> {
  const layers = layersOf(code, ownFolder).map(({ path, isShipped }) => messagesAt(path, isShipped));
  return Object.assign({}, ...layers) as Record<string, string>;
}
