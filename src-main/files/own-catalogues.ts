/** A shop's own translations: handed out to be edited, taken in, and taken out of use. */
import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { LoadedTranslation } from '../../src-shared/ipc/language-channels.ts';
import type { NamedFile } from '../../src-shared/ipc/shell-channels.ts';
import { messageKey } from '../../src-shared/language/language.ts';
import {
  cataloguePath,
  layersOf,
  messagesOf,
  readCatalogue,
  SHIPPED_CATALOGUES,
  TEMPLATE_FILE,
  type CatalogueItem,
} from './catalogues.ts';
import { checkCatalogue } from './check-catalogue.ts';
import { ensureWritableFolder, writeFileSafely } from './write-file.ts';

const TEMPLATE = join(SHIPPED_CATALOGUES, TEMPLATE_FILE);

const keyOf = ({ msgid, msgctxt }: CatalogueItem): string => messageKey(msgid, msgctxt);

/** Every message of this version, with the shop's own translation or else the shipped one. With no language, with none. */
export function catalogueToEdit(code: string | undefined, ownFolder: string): string {
  const layers = code === undefined ? [] : layersOf(code, ownFolder);
  const written = layers
    .flatMap(({ path }) => readCatalogue(path).items)
    .filter((item) => item.msgstr[0] && !item.obsolete);
  const latest = new Map(written.map((item) => [keyOf(item), item]));
  const catalogue = readCatalogue(TEMPLATE);
  catalogue.headers = { Language: code?.replaceAll('-', '_') ?? '', 'Content-Type': 'text/plain; charset=UTF-8' };
  catalogue.items = catalogue.items.map((item) =>
    Object.assign(latest.get(keyOf(item)) ?? item, { references: item.references }),
  );
  return catalogue.toString();
}

/** Somebody's work is never thrown away. Gives the path of the copy. */
async function keepCopy(code: string, ownFolder: string): Promise<string | undefined> {
  const path = cataloguePath(ownFolder, code);
  if (!existsSync(path)) return undefined;
  const folder = join(ownFolder, 'earlier');
  ensureWritableFolder(folder);
  let copy = cataloguePath(folder, `${code} (1)`);
  for (let count = 2; existsSync(copy); count++) copy = cataloguePath(folder, `${code} (${count})`);
  await writeFileSafely(copy, readFileSync(path));
  return copy;
}

/** A file with any fault changes nothing. */
export async function addOwnCatalogue(file: NamedFile, ownFolder: string): Promise<LoadedTranslation> {
  const { code, catalogue } = checkCatalogue(file);
  ensureWritableFolder(ownFolder);
  await keepCopy(code, ownFolder);
  await writeFileSafely(cataloguePath(ownFolder, code), file.bytes);
  const messages = messagesOf(catalogue, true);
  const keys = readCatalogue(TEMPLATE).items.map(keyOf);
  return { code, translated: keys.filter((key) => Object.hasOwn(messages, key)).length, total: keys.length };
}

export async function removeOwnCatalogue(code: string, ownFolder: string): Promise<string | undefined> {
  const copy = await keepCopy(code, ownFolder);
  await rm(cataloguePath(ownFolder, code), { force: true });
  return copy;
}
