/** What a message asks of its caller, and whether a translation asks the same. */
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

export interface Placeholder {
  name: string;
  /** A plural needs a number. */
  counts: boolean;
  /** The forms of a plural, such as `one` and `other`. */
  forms: string[];
}

function placeholdersIn(elements: readonly MessageFormatElement[]): Placeholder[] {
  return elements.flatMap((element): Placeholder[] => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const options = element.type === TYPE.plural || element.type === TYPE.select ? element.options : {};
    const isPlural = element.type === TYPE.plural;
    const own = { name: element.value, counts: isPlural, forms: isPlural ? Object.keys(options) : [] };
    return [own, ...Object.values(options).flatMap(({ value }) => placeholdersIn(value))];
  });
}

/** Throws on bad syntax. */
export const placeholdersOf = (message: string): Placeholder[] =>
  message.includes('{') ? placeholdersIn(parse(message, { ignoreTag: true })) : [];

export const namesOf = (placeholders: readonly Placeholder[]): string[] =>
  [...new Set(placeholders.map(({ name }) => name))].sort();

/** Whether a translation can stand in for its message: good syntax, and the same placeholders. */
export function fitsMessage(translation: string, message: string): boolean {
  if (!message.includes('{')) return !translation.includes('{');
  try {
    return namesOf(placeholdersOf(translation)).join() === namesOf(placeholdersOf(message)).join();
  } catch {
    return false;
  }
}
