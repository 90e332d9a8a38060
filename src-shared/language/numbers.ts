/** Numbers in the current locale. The digits are always 0 to 9, as on a tape measure. */
import { oncePerLanguage } from './language.ts';

export type DecimalMark = '.' | ',';

const formats = oncePerLanguage(() => new Map<string, Intl.NumberFormat>());
const localeOf = oncePerLanguage(({ locale }) => locale);

/** Without thousands marks unless asked, since 1.200 and 1,200 are misread across borders. */
export function numberFormat(options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = JSON.stringify(options);
  const format =
    formats().get(key) ??
    new Intl.NumberFormat(localeOf(), { numberingSystem: 'latn', useGrouping: false, ...options });
  formats().set(key, format);
  return format;
}

export const decimalMark: () => DecimalMark = oncePerLanguage(({ locale }) =>
  locale !== 'en' && numberFormat().format(0.5).includes(',') ? ',' : '.',
);

/** Digits that are already exact, such as `12.5`, with the locale's decimal mark. */
export const withDecimalMark = (digits: string): string => digits.replace('.', decimalMark());

/** With exactly this many decimals. */
export const fixedText = (amount: number, decimals: number): string => withDecimalMark(amount.toFixed(decimals));

/** A large count, with thousands marks. */
export const groupedText = (count: number): string => numberFormat({ useGrouping: true }).format(count);
