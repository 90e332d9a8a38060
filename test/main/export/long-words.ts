import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import type { Language } from '../../../src-shared/language/language.ts';

function stretch(elements: MessageFormatElement[], share: number): MessageFormatElement[] {
  for (const element of elements) {
    if (element.type === TYPE.literal) {
      element.value = element.value.replace(/\p{L}+/gu, (word) => word + 'ü'.repeat(Math.ceil(share * word.length)));
    } else if ('options' in element) for (const { value } of Object.values(element.options)) stretch(value, share);
  }
  return elements;
}

/** A made-up language that has every message, each word with `share` of its length added in ü. */
export function longWords(share = 0.4, locale = 'de-DE'): Language {
  const translate = (key: string) => printAST(stretch(parse(key.split('\u0004').at(-1)!, { ignoreTag: true }), share));
  const messages = new Proxy(
    {},
    {
      getOwnPropertyDescriptor: () => ({ configurable: true }),
      get: (_, key) => translate(String(key)),
    },
  );
  return { code: 'de', locale, messages };
}
