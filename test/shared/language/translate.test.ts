import { expect, test } from 'vitest';
import { inLanguage, messageKey } from '../../../src-shared/language/language.ts';
import { allOf } from '../../../src-shared/language/lists.ts';
import { misfitOf } from '../../../src-shared/language/message-syntax.ts';
import { fixedText } from '../../../src-shared/language/numbers.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';

const SHEETS = '{count, plural, one {# sheet} other {# sheets}}';
const ARKUSZE = '{count, plural, one {# arkusz} few {# arkusze} many {# arkuszy} other {# arkusza}}';
const polish = (messages: Record<string, string>, locale = 'pl') => ({ code: 'pl', locale, messages });

test('plurals follow the language, and digits the locale', () => {
  const sheets = () => [1, 2, 5, 22, 1.5, 12000].map((count) => t(SHEETS, { count })).join('; ');
  const words = '1 arkusz; 2 arkusze; 5 arkuszy; 22 arkusze; 1,5 arkusza; 12000 arkuszy';
  expect(inLanguage(polish({ [SHEETS]: ARKUSZE }), sheets)).toBe(words);
  expect(inLanguage(polish({ [SHEETS]: ARKUSZE }, 'en-US'), sheets)).toBe(words.replace(',', '.'));
  expect(inLanguage(polish({}, 'ar-EG'), () => t(SHEETS, { count: 12 }))).toBe('12 sheets');
  expect(inLanguage(polish({}), () => [fixedText(1234.5, 2), allOf(['A', 'B', 'C'])])).toEqual(['1234,50', 'A, B i C']);
});

test('a message with no translation keeps the English plurals', () => {
  const french = { code: 'fr', locale: 'fr', messages: {} };
  expect(inLanguage(french, () => t(SHEETS, { count: 0 }))).toBe('0 sheets');
});

test('a context keeps two meanings apart', () => {
  const language = polish({ Cut: 'Cięcie', [messageKey('Cut', 'clipboard')]: 'Wytnij' });
  const words = () => [t('Cut'), tc('clipboard', 'Cut'), tc('status', 'Cut'), t('constructor')];
  expect(inLanguage(language, words)).toEqual(['Cięcie', 'Wytnij', 'Cut', 'constructor']);
});

test.each(['{name}', '{', "O'Neil's '{x}'", 'C:\\new\\u0041', '<b>#</b>', '$&', `2' 6"`])('%s stays text', (name) => {
  expect(t('Deleted “{name}”.', { name })).toBe(`Deleted “${name}”.`);
  const language = polish({ 'Deleted “{name}”.': 'Usunięto „{name}”.' });
  expect(inLanguage(language, () => t('Deleted “{name}”.', { name }))).toBe(`Usunięto „${name}”.`);
});

test.each([
  '{name, plural, one {# rzecz} other {# rzeczy}}',
  '{name, number}',
  '{name, date}',
  '{nazwa}',
  'Usunięto {name',
])('the translation %s gives way to the English', (translation) => {
  const language = polish({ 'Deleted {name}': translation });
  expect(inLanguage(language, () => t('Deleted {name}', { name: 'Oak' }))).toBe('Deleted Oak');
});

test.each([
  [ARKUSZE, SHEETS, undefined],
  [ARKUSZE, '{count} more', undefined],
  ['Arkusze', SHEETS, 'placeholders'],
  ['Zapisz {plik}', 'Save', 'placeholders'],
  ['{count, plural, one {# arkusz}}', SHEETS, 'syntax'],
  ['{count, plural, jeden {# arkusz} other {# arkuszy}}', SHEETS, 'syntax'],
  ['{kind, select, rolka {Rolka} other {Arkusz}}', '{kind, select, roll {Roll} other {Sheet}}', 'syntax'],
  ['{count, date}', '{count} more', 'syntax'],
])('the fault of %s for %s is %s', (translation, message, misfit) => {
  expect(misfitOf(translation, message)).toBe(misfit);
});
