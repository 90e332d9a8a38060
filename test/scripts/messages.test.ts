import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { catalogueFaults, catalogueText } from '../../scripts/messages/catalogue-text.ts';
import { extractMessages } from '../../scripts/messages/extract.ts';
import { wholeMessages } from '../../scripts/messages/lint-rule.js';
import { parseCatalogue } from '../../src-main/files/catalogues.ts';

const SHEETS = '{count, plural, one {# sheet} other {# sheets}}';
const ARKUSZE = '{count, plural, one {# arkusz} few {# arkusze} many {# arkuszy} other {# arkusza}}';
const MESSAGES = ['Kerf', SHEETS].map((text) => ({ text, files: ['screen.ts'] }));
const TRANSLATED = `msgid "Kerf"\nmsgstr "Rzaz"\n\nmsgid "${SHEETS}"\nmsgstr "${ARKUSZE}"`;
const SOUND = catalogueText(MESSAGES, 'pl', parseCatalogue(TRANSLATED));
const STALE = expect.stringContaining('does not match the sources');

test('messages are found in scripts, markup, event handlers and every branch', () => {
  const component = `<button title={tc('verb', 'Cut')} onclick={() => toast(t('Done'))}>{t('Kerf')}</button>
    {#await work then}{t('Read')}{:catch}{t('Failed')}{/await}`;
  const found = extractMessages([
    ['a.svelte', component],
    ['b.ts', "export const kerf = (): string => t('Kerf');"],
  ]);
  expect(found.map(({ text, context, files }) => [context, text, ...files].filter(Boolean).join(' '))).toEqual([
    'verb Cut a.svelte',
    'Done a.svelte',
    'Failed a.svelte',
    'Kerf a.svelte b.ts',
    'Read a.svelte',
  ]);
});

test('the check passes a whole catalogue, and fails once a message is new or gone', () => {
  expect(catalogueFaults(SOUND, MESSAGES, 'pl')).toEqual([]);
  expect(catalogueFaults(SOUND, MESSAGES.slice(1), 'pl')).toEqual([STALE]);
  const more = [...MESSAGES, { text: 'Kerf', context: 'of a router', files: ['screen.ts'] }];
  expect(catalogueFaults(SOUND, more, 'pl')).toEqual([STALE, 'is not translated: Kerf']);
  expect(catalogueFaults(catalogueText(MESSAGES, ''), more, '')).toEqual([STALE]);
});

test.each([
  ['"Rzaz"', '""', 'is not translated: Kerf'],
  ['msgid "Kerf"', '#, fuzzy\nmsgid "Kerf"', 'is not translated: Kerf'],
  ['Rzaz', 'Rzaz {size}', 'has bad syntax or other placeholders'],
  ['arkusza}}', 'arkusza}', 'has bad syntax or other placeholders'],
  [' few {# arkusze}', '', 'needs the plural forms'],
])('the check fails when %j becomes %j', (sound, broken, fault) => {
  expect(catalogueFaults(SOUND.replace(sound, broken), MESSAGES, 'pl')).toEqual([expect.stringContaining(fault)]);
});

function lint(code: string) {
  const config: Linter.Config = {
    plugins: { own: { rules: { wholeMessages } } },
    rules: { 'own/wholeMessages': 'error' },
  };
  return new Linter().verify(code, config).map(({ message }) => message);
}

test('the linter passes whole messages', () => {
  expect(lint(`() => [t('Kerf'), tc('status', 'Cut'), t('${SHEETS}', { count })]; $derived(t('Trim'))`)).toEqual([]);
});

test.each([
  ['() => t(word)', 'Write the message out in full'],
  ['() => t(`Delete ${noun}`)', 'Write the message out in full'],
  ["() => tc(context, 'Cut')", 'Write the message out in full'],
  ["const title = t('Kerf')", 'translated once'],
  ["() => t('Delete ') + noun", 'being glued'],
  ["() => t('Saved {file}', values)", 'Write the values out'],
  ["() => t('Saved {file}', { name })", 'takes these values: file'],
  ["() => t('Saved {file', { file })", 'not an ICU message'],
])('the linter refuses %s', (code, words) => {
  expect(lint(code)).toEqual([expect.stringContaining(words)]);
});
