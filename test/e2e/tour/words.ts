/** Finds things by their English names, in whatever language the app speaks. */
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import type { Language } from '../../../src-shared/language/language.ts';

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&').replace(/\s+/g, '\\s+');
const elementsOf = (message: string) => parse(message, { ignoreTag: true });

const patternOf = (elements: MessageFormatElement[]): string =>
  elements
    .map((element) => {
      if (element.type === TYPE.literal) return escaped(element.value);
      if (!('options' in element)) return '.+';
      return `(${Object.values(element.options)
        .map(({ value }) => patternOf(value))
        .join('|')})`;
    })
    .join('');

const outlineOf = (message: string) =>
  elementsOf(message)
    .map((element) => (element.type === TYPE.literal ? element.value : '{}'))
    .join('');

/**
 * Gives what matches a message, in any of its contexts; `{}` stands for a placeholder. The English matches too, so
 * that a word left untranslated is reported, and does not stop the tour.
 */
export function wordsOf({ messages }: Language) {
  const byOutline = Map.groupBy(Object.keys(messages), (key) => outlineOf(key.split('\u0004').at(-1)!));
  return (english: string) => {
    const translations = (byOutline.get(english) ?? []).map((key) => patternOf(elementsOf(messages[key])));
    return new RegExp(`^\\s*(${[english.split('{}').map(escaped).join('.+'), ...translations].join('|')})\\s*$`);
  };
}
