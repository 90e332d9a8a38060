import { dayText } from '../../src-shared/language/dates.ts';
import { oncePerLanguage } from '../../src-shared/language/language.ts';
import { searchable } from './text-order.ts';

/** A bare YYYY-MM-DD is a day where the shop is, which `Date` alone would take for midnight in Greenwich. */
export const dateText = (date: string): string => dayText(new Date(date.includes('T') ? date : `${date}T00:00`));

export const isPast = (day: string): boolean => new Date(`${day}T23:59:59`).getTime() < Date.now();

const FIELDS = ['year', 'month', 'day'];

const wordsIn = (text: string): string[] => searchable(text).match(/\p{L}+/gu) ?? [];

const calendar = oncePerLanguage(({ locale }) => {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options });
  const named = [formatOf({ dateStyle: 'medium' }), formatOf({ dateStyle: 'long' }), formatOf({ month: 'short' })];
  const monthWords = Array.from({ length: 12 }, (_, month) =>
    named.flatMap((format) => wordsIn(format.format(new Date(2000, month, 15)))),
  );
  const orderIn = (dateStyle: 'short' | 'medium'): string[] =>
    formatOf({ dateStyle })
      .formatToParts(0)
      .flatMap(({ type }): string[] => (FIELDS.includes(type) ? [type] : []));
  const fillers = monthWords[0].filter((word) => monthWords.every((other) => other.includes(word)));
  return {
    inFigures: orderIn('short'),
    inWords: orderIn('medium'),
    months: monthWords,
    /** The words that every date has, such as the Spanish "de". */
    fillers,
  };
});

/** YYYY-MM-DD from a day as it is shown, in figures in the locale's order, or year first. With no year it is this one. */
export function readDay(text: string, today: Date = new Date()): string | undefined {
  const { inFigures, inWords, months, fillers } = calendar();
  const words = wordsIn(text).filter((word) => !fillers.includes(word));
  const namedMonth = months.findIndex((names) => words.length > 0 && words.every((word) => names.includes(word))) + 1;
  if (words.length > 0 && namedMonth === 0) return undefined;

  const figures = text.match(/\d+/g) ?? [];
  const hasYear = figures.length === (namedMonth ? 2 : 3);
  const order = namedMonth ? inWords : inFigures;
  const fields = (figures[0]?.length === 4 ? FIELDS : order).filter(
    (field) => field === 'day' || (field === 'year' ? hasYear : !namedMonth),
  );
  if (fields.length !== figures.length) return undefined;
  const typed = (field: string): string | undefined => figures[fields.indexOf(field)];
  const year = typed('year')?.replace(/^\d\d$/, '20$&') ?? today.getFullYear();
  const day = `${year}-${(typed('month') ?? String(namedMonth)).padStart(2, '0')}-${typed('day')?.padStart(2, '0')}`;
  return new Date(day).toJSON()?.slice(0, 10) === day ? day : undefined;
}
