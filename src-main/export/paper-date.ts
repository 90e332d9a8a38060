import { dayText } from '../../src-shared/language/dates.ts';
import { currentLanguage, ENGLISH } from '../../src-shared/language/language.ts';

/** English of no particular country takes the ISO form, which none misreads. */
export const paperDate = (day: Date): string =>
  currentLanguage().locale === ENGLISH.locale ? day.toLocaleDateString('sv') : dayText(day);

/** A job file may give any words as its due date, and those stay as they are. */
export function dueText(due: string): string {
  const day = new Date(`${due}T12:00`);
  return day.toLocaleDateString('sv') === due && !Number.isNaN(day.getTime()) ? paperDate(day) : due;
}
