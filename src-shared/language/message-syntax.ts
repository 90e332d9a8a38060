/** What a message asks of its caller, and whether a translation asks the same. */
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

export interface Placeholder {
  name: string;
  kind: 'text' | 'number' | 'date' | 'plural' | 'select';
  /** The forms of a plural, such as `one` and `other`, or the cases of a select. */
  forms: string[];
}

const KINDS: Partial<Record<TYPE, Placeholder['kind']>> = {
  [TYPE.number]: 'number',
  [TYPE.date]: 'date',
  [TYPE.time]: 'date',
  [TYPE.plural]: 'plural',
  [TYPE.select]: 'select',
};

const PLURAL_FORM = /^(zero|one|two|few|many|other|=\d+)$/;

export function placeholdersIn(elements: readonly MessageFormatElement[]): Placeholder[] {
  return elements.flatMap((element): Placeholder[] => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const options = element.type === TYPE.plural || element.type === TYPE.select ? element.options : {};
    const own = { name: element.value, kind: KINDS[element.type] ?? 'text', forms: Object.keys(options) };
    return [own, ...Object.values(options).flatMap(({ value }) => placeholdersIn(value))];
  });
}

/** Throws on bad syntax. */
export const placeholdersOf = (message: string): Placeholder[] =>
  message.includes('{') ? placeholdersIn(parse(message, { ignoreTag: true })) : [];

export const namesOf = (placeholders: readonly Placeholder[]): string[] =>
  [...new Set(placeholders.map(({ name }) => name))].sort();

/** A keyword that was translated with the text would never be chosen. */
function keepsKeywords({ name, kind, forms }: Placeholder, ofMessage: readonly Placeholder[]): boolean {
  if (kind === 'plural') return forms.every((form) => PLURAL_FORM.test(form));
  const cases = ofMessage.flatMap((other) => (other.name === name && other.kind === 'select' ? other.forms : []));
  return kind !== 'date' && (cases.length === 0 || forms.every((form) => cases.includes(form)));
}

/** Why a translation cannot stand in for its message, if it cannot. */
export function misfitOf(translation: string, message: string): 'syntax' | 'placeholders' | undefined {
  try {
    const [given, wanted] = [placeholdersOf(translation), placeholdersOf(message)];
    if (namesOf(given).join() !== namesOf(wanted).join()) return 'placeholders';
    return given.every((placeholder) => keepsKeywords(placeholder, wanted)) ? undefined : 'syntax';
  } catch {
    return 'syntax';
  }
}

export const fitsMessage = (translation: string, message: string): boolean => !misfitOf(translation, message);
