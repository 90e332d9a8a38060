/** Numbers and prices as `Intl` prints them in the current locale, so that whatever is shown can be pasted back. */
import { oncePerLanguage } from '../language/language.ts';
import { decimalMark, numberFormat } from '../language/numbers.ts';

/** With plain spaces and apostrophes in place of the typographic ones that group digits. */
export const plainMarks = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[’‘ʼ]/g, "'")
    .trim();

/** The number that this locale prints as exactly this text, which settles the likes of `1.000`. */
export function printedNumber(text: string, options: Intl.NumberFormatOptions): number | undefined {
  const [whole, places = ''] = text.split(decimalMark());
  const value = Number(`${whole.replace(/\D/g, '')}.${places}`);
  const printsIt = (useGrouping: boolean): boolean =>
    plainMarks(numberFormat({ ...options, useGrouping }).format(value)) === text;
  return Number.isFinite(value) && (printsIt(true) || printsIt(false)) ? value : undefined;
}

/** Such as `zł` and `kr.`. It takes a moment, so it is asked for last. */
const currencyWords = oncePerLanguage(({ locale }) => {
  const signsOf = (currency: string): string[] =>
    (['symbol', 'narrowSymbol'] as const)
      .flatMap((currencyDisplay) =>
        new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(0),
      )
      .filter(({ type }) => type === 'currency')
      .map(({ value }) => plainMarks(value));
  return new Set(Intl.supportedValuesOf('currency').flatMap(signsOf));
});

/** Not any word: the `k` of `5k` is no currency. */
const isCurrency = (text: string): boolean =>
  /^(?:[A-Z]{3}|[A-Z]{0,3} ?\p{Sc} ?[A-Z]{0,3})$/u.test(text) || currencyWords().has(text);

/** The digits of `1.234,50 €`, `US$12.50` or `12.50 CHF`. Any other text stays as it is. */
export function withoutCurrency(text: string): string {
  const match = /^(\D*?) ?((?:(?<!\p{L})[.,])?\d(?:.*\d)?[.,]?) ?(\D*)$/u.exec(text);
  return match && [match[1], match[3]].every((sign) => sign === '' || isCurrency(sign)) ? match[2] : text;
}
