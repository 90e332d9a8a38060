/** What is stored stays the same in every language, and is worded when it is shown. */
import { expect, test } from 'vitest';
import { writeJob } from '../../src-shared/job/job-file.ts';
import { asBlock, reasonInWords, REASONS, unlessTurned } from '../../src-shared/job/unplaced-reasons.ts';
import { inLanguage, type Language } from '../../src-shared/language/language.ts';
import { methodSummary } from '../../src-shared/plan/method-words.ts';
import { writePlan } from '../../src-shared/plan/plan-file.ts';
import { planOfPatterns } from '../../src-shared/saw-files/plan-of-patterns.ts';
import { shortfallOf } from '../../src-shared/plan/shortfall.ts';
import { METHODS } from '../../src-solver/portfolio/methods.ts';
import { fixed, jobOf } from './jobs.ts';

/** Every message comes in brackets. */
const BRACKETED: Language = {
  code: 'de',
  locale: 'de',
  messages: new Proxy(
    {},
    {
      getOwnPropertyDescriptor: () => ({ configurable: true }),
      get: (_, key: string) => `[${key.split('\u0004').at(-1)}]`,
    },
  ),
};
const bracketed = <Made>(make: () => Made): Made => inLanguage(BRACKETED, make);

const tooLong = () => jobOf({ trim: 7.5, stock: [{ length: 2000, width: 1000 }], parts: [fixed(2100.5, 300)] });

function files() {
  const job = tooLong();
  const [material] = job.materials;
  const result = { ...planOfPatterns(job, material, []), ...shortfallOf(material, job.unit, [], () => []) };
  return { job: writeJob({ ...job, name: 'Hall' }), plan: writePlan({ unit: job.unit, materials: [result] }) };
}

test('job and plan files are the same in every language', () => {
  expect(JSON.stringify(bracketed(files))).toBe(JSON.stringify(files()));
  const [{ reason }] = bracketed(files).plan.materials[0].unplaced;
  expect(reason).toBe('2100.5 mm is longer than the sheet after 7.5 mm trims');
  expect(bracketed(() => reasonInWords(reason))).toBe('[2100,5 mm is longer than the sheet after 7,5 mm trims]');
});

test.each<[string, (...sizes: string[]) => string]>(Object.entries(REASONS))(
  'the reason %s is known again',
  (_, wording) => {
    for (const sizes of [
      ['12', '3 m'],
      ['96 5/8 in', '1/4 in', '1 1/2 in'],
    ]) {
      for (const make of [() => wording(...sizes), () => asBlock(unlessTurned(wording(...sizes)))]) {
        const stored = make();
        expect(bracketed(() => reasonInWords(stored))).toBe(bracketed(make));
      }
    }
  },
);

test("a saw file's reason is known, and another program's stays as it is", () => {
  const job = tooLong();
  const [{ reason }] = bracketed(() => planOfPatterns(job, job.materials[0], [])).unplaced;
  expect(bracketed(() => [reason, 'too big by 1.5 mm'].map(reasonInWords))).toEqual([
    '[the saw file has no place for it]',
    'too big by 1.5 mm',
  ]);
});

test("a job file's rules are worded in the language of the moment", () => {
  const read = () => jobOf({ kerf: 'wide', parts: [] });
  expect(read).toThrow('.kerf must be a number from 0');
  expect(() => bracketed(read)).toThrow('.kerf [must be a number from 0');
});

test('every method has a summary', () => {
  expect(METHODS.filter(({ name }) => methodSummary(name) === '')).toEqual([]);
});
