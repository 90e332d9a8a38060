import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listLabels } from '../../../src-main/export/labels/label-contents.ts';
import { dealRows } from '../../../src-main/export/pdf/cut-list.ts';
import { planPdf } from '../../../src-main/export/pdf/plan-pdf.ts';
import { planTableFile } from '../../../src-main/export/tables/table-files.ts';
import { intersection } from '../../../src-shared/drawing/areas.ts';
import { drawPattern, wholeStock } from '../../../src-shared/drawing/draw-pattern.ts';
import { markPatterns } from '../../../src-shared/drawing/marked-pattern.ts';
import { estimateText } from '../../../src-shared/drawing/shapes.ts';
import { readJob } from '../../../src-shared/job/job-file.ts';
import { racksOf } from '../../../src-shared/job/machine-rules.ts';
import { comingOff } from '../../../src-shared/plan/coming-off.ts';
import { sawSteps } from '../../../src-shared/sawing/saw-steps.ts';
import { cutRows } from '../../../src-shared/sawing/step-words.ts';
import { partNumbers } from '../../../src-shared/summary/numbering.ts';
import { summarisePlan } from '../../../src-shared/summary/plan-summary.ts';
import { planHeadline } from '../../../src-shared/summary/summary-words.ts';
import { fixed, jobOf } from '../../shared/jobs.ts';
import { laidOut } from '../../shared/paper/laid-out.ts';
import { randomRuledJobFile } from '../../shared/random-jobs.ts';
import { partsOf, read } from '../import/lists.ts';
import { planHere } from '../solver-host/plan-here.ts';
import { pagesOf } from './pdf-pages.ts';

const display = { unit: 'mm' } as const;

test('under any mix of rules, labels follow the order of coming off and count each rack up from 1', async () => {
  let waited = 0;
  await fc.assert(
    fc.asyncProperty(randomRuledJobFile.map(readJob), async (job) => {
      const plan = await planHere(job, 2e4);
      const [[material], [{ patterns }], [numbers]] = [job.materials, plan.materials, partNumbers(job)];
      expect(planHeadline(summarisePlan(job, plan), display)).not.toMatch(/NaN|undefined|Infinity/);
      const labels = listLabels(job, plan, display, '').filter(({ name }) => name !== 'Offcut');
      if (!material.rackOrder) return;
      const expected = patterns.flatMap((pattern) => Array(pattern.count).fill(comingOff(material, pattern)).flat());
      expect(labels.map(({ mark }) => mark)).toEqual(expected.map(({ part }) => `#${numbers.get(part)}`));
      for (const rack of racksOf(material).keys()) {
        const turns = labels.flatMap((label) => label.rack?.match(`^Rack ${rack}, (\\d+) of`)?.[1] ?? []).map(Number);
        expect(turns).toEqual(turns.map((_, index) => index + 1));
      }
      const outcomes = markPatterns(job, plan)
        .flatMap(sawSteps)
        .flatMap((step) => step.outcomes);
      waited += outcomes.filter((outcome) => outcome.kind === 'part' && outcome.waited).length;
    }),
    { seed: 14, numRuns: 200 },
  );
  expect(waited).toBeGreaterThan(0);
});

const job = jobOf({
  firstCut: 'cross',
  rackOrder: true,
  stockInOrder: true,
  stock: [
    { id: 'small', length: 200, width: 600, quantity: 1, cost: 4 },
    { id: 'full', length: 1000, width: 600, cost: 20 },
  ],
  parts: [
    fixed(400, 500, 1, { id: 'a', rack: 'North' }),
    fixed(600, 600, 1, { id: 'b', rack: 'North' }),
    fixed(300, 300, 2, { id: 'c', rack: 'South' }),
  ],
});
const plan = laidOut(
  job,
  [['small'], ['full', ['b', 400, 0], ['a', 0, 0]], ['full', ['c', 0, 0], ['c', 0, 300]]],
  1250e6,
);

test('a part that comes free before its turn waits for it', () => {
  const marked = markPatterns(job, plan)[1];
  expect(cutRows(sawSteps(marked), marked, display).map(({ gives }) => gives)).toEqual([
    '#1 rough, #2 waits',
    '#1 to rack North, then #2 to rack North',
  ]);
});

test('a pile counts its sheets and how much of the last, and is credited with what goes back', () => {
  // 4 + 20 + 20, less the sheet that is set aside and 70% of the last.
  expect(planHeadline(summarisePlan(job, plan), display)).toMatch(
    /^2 sheets and 0.3 m of the next; at best 2 sheets and 0.05 m · 4 pieces · 94.8% yield · .* · cost 26.00$/,
  );
});

test('the PDF explains the empty sheet and the rest, and ends with a list for each rack', async () => {
  const [summary, aside, , last, lists] = await pagesOf(await planPdf(job, plan));
  expect(summary).toContain('Sheet 1 takes none of the parts that are due');
  expect(summary).toContain('700 × 600 mm of the last sheet goes on top of the pile');
  expect(aside).toContain('Set it aside.');
  expect(last).toContain('Put the rest of this sheet on top of the pile.');
  expect(lists).toMatch(
    /Rack North · 2 pieces .* 1 #1 a 400 × 500 2 2 #2 b 600 × 600 2 Rack South · 2 pieces .* 1–2 #3 c 300 × 300 3/,
  );
});

test('the plan’s table lists the pieces as they come off, and reads back with its racks', async () => {
  const reading = await read((await planTableFile(job, plan, 'csv')) as string);
  expect(partsOf(reading).map(({ id, rack, quantity }) => `${quantity} ${id} ${rack}`)).toEqual([
    '1 a North',
    '1 b North',
    '2 c South',
  ]);
  expect(reading.materials[0].hasPlaces).toBe(true);
});

test('a speck beside a part is drawn large enough to see, and not on that part', () => {
  const flawed = jobOf({
    stock: [{ id: 's', length: 6000, width: 3210, defects: [{ x: 1000, y: 500, length: 1, width: 1 }] }],
    parts: [fixed(1000, 1000, 1, { id: 'a' })],
  });
  const [marked] = markPatterns(flawed, laidOut(flawed, [['s', ['a', 0, 0]]]));
  const lettering = { size: 9, smallest: 6, measure: estimateText };
  const { shapes } = drawPattern(marked, { window: wholeStock(marked), scale: 1e-7 }, lettering, display);
  const [part, speck] = ['part', 'defect'].map((role) => shapes.find((shape) => shape.role === role));
  expect(speck.length).toBeCloseTo(6);
  expect(intersection(part, speck)?.length ?? 0).toBeCloseTo(0);
});

test('both lines of a cut stay in one column of the cut list', () => {
  const rows = ['1', '', '2', '', '3', ''].map((numbers) => ({
    numbers,
    workpiece: '',
    cut: '',
    fence: '',
    gives: '#1',
  }));
  const linesIn = (columns: number, most?: number) => dealRows(rows, columns, most).map(({ length }) => length);
  expect(linesIn(2)).toEqual([4, 2]);
  expect(linesIn(3)).toEqual([2, 2, 2]);
  // At the foot of a page, the third cut is left for the next.
  expect(linesIn(2, 3)).toEqual([2, 2]);
});

test('a crowded table wraps at spaces before it breaks a word', async () => {
  const words = 'of the tall unit by the door to the yard';
  const names = { label: `Side ${words}`, rack: `Left ${words}`, order: 'Unterschleißheimer' };
  const edges = { top: `Oak ${words}` };
  const crowded = jobOf({
    bands: [{ name: edges.top, thickness: 0.5 }],
    stock: [{ id: 's', length: 1300, width: 1000 }],
    parts: [{ id: 'a', finished: { length: 1299.5, width: 996 }, quantity: 2, edges, ...names }],
  });
  const [summary] = await pagesOf(
    await planPdf(
      crowded,
      laidOut(crowded, [
        ['s', ['a', 0, 0]],
        ['s', ['a', 0, 0]],
      ]),
    ),
  );
  expect(summary).toMatch(/Banded edges.*Unterschleißheimer/);
});
