import { expect, test } from 'vitest';
import { chooseLanguages, type LanguageSettings } from '../../../src-shared/language/choose-language.ts';

const OFFERED = ['en', 'de', 'pl', 'pt', 'pt-PT'];

function chosen(preferred: string[], locale: string, settings: Partial<LanguageSettings> = {}) {
  const all = { language: '', paperLanguage: '', locale: '', ...settings };
  const { screen, paper } = chooseLanguages(all, { preferred, locale }, OFFERED);
  return [screen, paper].map(({ code, locale }) => `${code} as ${locale}`);
}

test.each([
  [['de-AT', 'en'], 'de-AT', 'de as de-AT'],
  [['de_CH.UTF-8'], 'de_CH.UTF-8@euro', 'de as de-CH'],
  [['cs-CZ', 'pl-PL'], 'cs-CZ', 'pl as cs-CZ'],
  [['it-IT'], 'it-IT', 'en as it-IT'],
  [['pt-PT'], 'pt-PT', 'pt-PT as pt-PT'],
  [['pt-BR'], 'pt-BR', 'pt as pt-BR'],
  [['C'], 'C', 'en as en'],
  [[], '', 'en as en'],
])('a system that prefers %j in %j gets %s', (preferred, locale, expected) => {
  expect(chosen(preferred, locale)).toEqual([expected, expected]);
});

test('a chosen language brings its own format, unless the system has a variant of it', () => {
  expect(chosen(['en-US'], 'en-US', { language: 'de' })).toEqual(['de as de', 'de as de']);
  expect(chosen(['en-US'], 'de-CH', { language: 'de' })).toEqual(['de as de-CH', 'de as de-CH']);
});

test('paper can have its own language, and a chosen format holds for both', () => {
  expect(chosen(['en-GB'], 'en-GB', { paperLanguage: 'pl' })).toEqual(['en as en-GB', 'pl as pl']);
  expect(chosen(['de'], 'de-DE', { paperLanguage: 'pl', locale: 'en-IE' })).toEqual(['de as en-IE', 'pl as en-IE']);
});

test('a language that is no longer offered, or a format that is none, counts as not chosen', () => {
  const settings = { language: 'it', paperLanguage: 'uk', locale: '--' };
  expect(chosen(['de-DE'], 'de-DE', settings)).toEqual(['de as de-DE', 'de as de-DE']);
});
