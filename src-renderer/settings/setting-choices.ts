import { oncePerLanguage } from '../../src-shared/language/language.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import type { Settings } from '../../src-shared/order/settings.ts';
import type { Choice } from '../components/choices.ts';

export const unitChoices = (): Choice<Unit>[] => [
  { value: 'mm', label: t('Millimetres') },
  { value: 'cm', label: t('Centimetres') },
  { value: 'm', label: t('Metres') },
  { value: 'in', label: t('Inches') },
];

const COMMON_CURRENCIES = ['EUR', 'USD', 'GBP', 'PLN', 'CHF', 'CAD', 'AUD'];
const currencyNames = oncePerLanguage(({ code }) => new Intl.DisplayNames([code, 'en'], { type: 'currency' }));

export const currencyChoices = (): Choice<string>[] => [
  { value: '', label: tc('no currency', 'None') },
  ...[...new Set([...COMMON_CURRENCIES, ...Intl.supportedValuesOf('currency')])].map((value) => ({
    value,
    label: `${value}, ${currencyNames().of(value)}`,
  })),
];

export const themeChoices = (): Choice<Settings['theme']>[] => [
  { value: 'system', label: t('As the system') },
  { value: 'light', label: tc('theme', 'Light') },
  { value: 'dark', label: tc('theme', 'Dark') },
];
