/** A language made from the messages, in which any plain Latin letter gives away text that was not translated. */
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cataloguePath, readCatalogue, SHIPPED_CATALOGUES, TEMPLATE_FILE } from '../../../src-main/files/catalogues.ts';

/** It goes by the code of Greek, so that months, currencies and the “and” of lists have no Latin letters either. */
export const PSEUDO = 'el';

const PLAIN = 'abcdefghijklmnopqrstuvwxyz';
const ACCENTED = 'áƀçďéƒğĥíĵķĺṁñóþǫřšţúṽŵẋýž';
const GROWTH = 0.4;

function accented(letter: string) {
  const marked = ACCENTED[PLAIN.indexOf(letter.toLowerCase())];
  return letter === letter.toLowerCase() ? marked : marked.toUpperCase();
}

/** Each word grows, as in German, and so cannot be wrapped away. */
const stretched = (text: string) =>
  text.replace(/[a-z]+/gi, (word) =>
    (word + word.slice(word.length - Math.round(word.length * GROWTH)).toLowerCase()).replace(/./g, accented),
  );

const literalsIn = (elements: MessageFormatElement[]): MessageFormatElement[] =>
  elements.flatMap((element) => {
    if ('options' in element) return Object.values(element.options).flatMap(({ value }) => literalsIn(value));
    return element.type === TYPE.literal ? [element] : [];
  });

function pseudoText(message: string) {
  const literals = literalsIn(parse(message, { ignoreTag: true, captureLocation: true }));
  const text = literals.reduceRight((text, { location }) => {
    const [start, end] = [location!.start.offset, location!.end.offset];
    return text.slice(0, start) + stretched(text.slice(start, end)) + text.slice(end);
  }, message);
  return `[${text}]`;
}

/** As a shop's own catalogue. */
export function installPseudoLanguage(dataDir: string) {
  const catalogue = readCatalogue(join(SHIPPED_CATALOGUES, TEMPLATE_FILE));
  catalogue.headers.Language = PSEUDO;
  for (const item of catalogue.items) item.msgstr = [pseudoText(item.msgid)];
  const folder = join(dataDir, 'languages');
  mkdirSync(folder, { recursive: true });
  writeFileSync(cataloguePath(folder, PSEUDO), catalogue.toString());
}
