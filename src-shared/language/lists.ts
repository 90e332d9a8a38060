import { currentLanguage } from './language.ts';

function joined(items: readonly string[], type: Intl.ListFormatType): string {
  const { code } = currentLanguage();
  // The English messages are British, with no comma before the last item.
  return new Intl.ListFormat(code === 'en' ? 'en-GB' : code, { type }).format(items);
}

/** "A, B and C". */
export const allOf = (items: readonly string[]): string => joined(items, 'conjunction');

/** "A, B or C". */
export const oneOf = (items: readonly string[]): string => joined(items, 'disjunction');
