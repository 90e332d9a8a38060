import { describe, expect, test } from 'vitest';
import glazing from '../../resources/samples/glazing.json';
import kitchen from '../../resources/samples/kitchen.json';
import roll from '../../resources/samples/roll.json';
import { keyHint } from '../../src-renderer/commands/command-keys.ts';
import { dateText, readDay } from '../../src-renderer/components/dates.ts';
import { compareNames } from '../../src-renderer/components/text-order.ts';
import { columnFitter } from '../../src-renderer/order/grid/column-fit.ts';
import { COLUMNS, writeCell, type GridContext } from '../../src-renderer/order/grid/columns.ts';
import { suggest } from '../../src-renderer/order/grid/suggest.ts';
import { inOwnWords } from '../../src-renderer/orders/sample-words.ts';
import { readJob, writeJob } from '../../src-shared/job/job-file.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { inLanguage, messageKey, type Language } from '../../src-shared/language/language.ts';
import { row, rules } from '../shared/order/builders.ts';

const speaking = (locale: string, messages: Language['messages'] = {}): Language => ({
  code: locale.split('-')[0],
  locale,
  messages,
});

/** Marks every message, whatever it is. */
const MARKING = speaking(
  'de',
  new Proxy(
    {},
    {
      getOwnPropertyDescriptor: () => ({ configurable: true }),
      get: (_, key: string) => `¤${key.split('\u0004').at(-1)}`,
    },
  ),
);

describe('the grid', () => {
  const POLISH = speaking('pl', {
    [messageKey('Yes', 'whether a part may be turned')]: 'Tak',
    [messageKey('No', 'whether a part may be turned')]: 'Nie',
    [messageKey('As the material', 'whether a part may be turned')]: 'Jak materiał',
    Width: 'Szerokość',
  });
  const contextIn = (unit: 'mm' | 'in'): GridContext => ({
    display: { unit },
    materials: [{ id: 1, rules: rules(), stock: [], archived: false }],
    rulesOf: () => rules(),
  });
  const column = (id: string) => COLUMNS.find((each) => each.id === id)!;

  test.each([
    ['mm', POLISH],
    ['in', POLISH],
    ['mm', MARKING],
  ] as const)('copies to text and back unchanged in %s, with a decimal comma', (unit, language) => {
    const part = row(1, 1100.5, 3.175, { label: 'Bok', rotate: true, edges: { top: 'Dąb 0,8', right: 'ABS' } });
    const context = contextIn(unit);
    inLanguage(language, () => {
      expect(column('length').text(part, context)).toContain('1100,5');
      expect(COLUMNS.reduce((copy, each) => writeCell(copy, each, each.text(part, context), context), {})).toEqual(
        part,
      );
    });
  });

  test.each([
    ['TAK', { rotate: true }],
    ['t', { rotate: true }],
    ['nie', { rotate: false }],
    ['Yes', { rotate: true }],
    ['jak material', {}],
    ['może', { unread: { rotate: 'może' } }],
  ])('takes %s for whether a part may be turned', (text, part) => {
    expect(inLanguage(POLISH, () => writeCell({}, column('rotate'), text, contextIn('mm')))).toEqual(part);
  });

  test('widens a column to its title', () => {
    const width = () => columnFitter(contextIn('mm'))([]).widths[COLUMNS.indexOf(column('width'))];
    expect(inLanguage(POLISH, width)).toBeGreaterThan(width() + 15);
  });
});

test('names are found without their accents, and sorted as the locale does', () => {
  expect(suggest(['Płyta biała', 'Weiß 19', 'Dąb'], 'plyta')).toEqual(['Płyta biała']);
  expect(suggest(['Płyta biała', 'Weiß 19', 'Dąb'], 'weiss')).toEqual(['Weiß 19']);
  const sorted = (locale: string) => inLanguage(speaking(locale), () => ['Zeder', 'Ösp', 'Pin'].sort(compareNames));
  expect(sorted('de')).toEqual(['Ösp', 'Pin', 'Zeder']);
  expect(sorted('sv')).toEqual(['Pin', 'Zeder', 'Ösp']);
});

test('keys have the names of the language', () => {
  const german = speaking('de', { [messageKey('Shift', 'key of the keyboard')]: 'Umschalt' });
  expect(inLanguage(german, () => keyHint('stop'))).toBe('Umschalt+F5');
});

describe('a day', () => {
  test.each(['en', 'en-GB', 'de', 'de-CH', 'es', 'fr', 'fr-CA', 'pl', 'pt-BR', 'hu', 'ja'])(
    'reads back as %s shows it',
    (locale) => {
      const days = Array.from({ length: 12 }, (_, month) => `2027-${String(month + 1).padStart(2, '0')}-03`);
      expect(inLanguage(speaking(locale), () => days.map((day) => readDay(dateText(day))))).toEqual(days);
    },
  );

  test.each([
    ['de', '4.1.27', '2027-01-04'],
    ['en-US', '4/1/27', '2027-04-01'],
    ['pl', '2027-01-04', '2027-01-04'],
    ['pl', '4 stycznia', '2026-01-04'],
    ['es', '4 de enero de 2027', '2027-01-04'],
    ['fr', '24/12', '2026-12-24'],
    ['de', '31.2.2027', undefined],
    ['de', '4.1.202', undefined],
    ['de', '4', undefined],
    ['en', 'in 3 or 4 days', undefined],
  ])('typed in %s as %s is %s', (locale, text, day) => {
    expect(inLanguage(speaking(locale), () => readDay(text, new Date(2026, 5, 1)))).toBe(day);
  });
});

test.each([kitchen, glazing, roll])('the sample $name opens with every name translated, as the same job', (file) => {
  const namesIn = ({ name, customer, materials }: Job) => [
    name,
    customer,
    ...materials.flatMap(({ name, bands = [], parts }) => [
      name,
      ...bands.map((band) => band.name),
      ...parts.flatMap(({ label, group, edges = {} }) => [label, group ?? [], Object.values(edges)].flat()),
    ]),
  ];
  const job = readJob(file);
  const translated = inLanguage(MARKING, () => inOwnWords(job));
  expect(namesIn(translated)).toEqual(namesIn(job).map((name) => `¤${name}`));
  expect(JSON.stringify(writeJob(translated)).replaceAll('¤', '')).toBe(JSON.stringify(writeJob(job)));
});
