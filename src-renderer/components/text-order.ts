/** Sorting and searching names as the current locale does. */
import { currentLanguage, oncePerLanguage } from '../../src-shared/language/language.ts';

const collator = oncePerLanguage(({ locale }) => new Intl.Collator(locale, { numeric: true }));

export const compareNames = (first: string, second: string): number => collator().compare(first, second);

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = { ł: 'l', ø: 'o', đ: 'd', ı: 'i', ß: 'ss', œ: 'oe', æ: 'ae' };
const UNDIVIDED = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

/** Without case or accents, so that "lodz" finds "Łódź". */
export const searchable = (text: string): string =>
  text
    .toLocaleLowerCase(currentLanguage().locale)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(UNDIVIDED, (letter) => PLAIN_LETTERS[letter]);
