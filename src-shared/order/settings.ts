import type { LanguageSettings } from '../language/choose-language.ts';
import type { Unit } from '../length/units.ts';

export const EFFORTS = ['quick', 'normal', 'thorough'] as const;
export type Effort = (typeof EFFORTS)[number];

export const SECONDS_FOR: Readonly<Record<Effort, number>> = { quick: 2, normal: 10, thorough: 60 };

export const PAPERS = ['A4', 'Letter'] as const;
export const THEMES = ['system', 'light', 'dark'] as const;

export interface Settings extends LanguageSettings {
  /** Of the stock screen and of new orders. */
  unit: Unit;
  /** How finely a shop of format 1 had sizes shown, in decimals of a millimetre and as an inch's denominator. They only suggest a machine's step. */
  decimals?: number;
  fraction?: number;
  paper: (typeof PAPERS)[number];
  /** An ISO 4217 code, or empty for bare amounts. */
  currency: string;
  company: string;
  theme: (typeof THEMES)[number];
  effort: Effort;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  unit: 'mm',
  paper: 'A4',
  currency: '',
  company: '',
  theme: 'system',
  effort: 'normal',
  language: '',
  paperLanguage: '',
  locale: '',
};
