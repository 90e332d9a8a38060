import { oncePerLanguage } from './language.ts';

const formatOf = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
  oncePerLanguage(({ locale }) => new Intl.DateTimeFormat(locale, { numberingSystem: 'latn', ...options }));

const dayFormat = formatOf({ dateStyle: 'medium' });
const momentFormat = formatOf({ dateStyle: 'medium', timeStyle: 'short' });

export const dayText = (time: number | Date): string => dayFormat().format(time);

/** The day with the time of day. */
export const momentText = (time: number | Date): string => momentFormat().format(time);
