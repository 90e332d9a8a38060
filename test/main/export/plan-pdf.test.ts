import { getDocumentProxy } from 'unpdf';
import { expect, it } from 'vitest';
import { planPdf } from '../../../src-main/export/pdf/plan-pdf.ts';
import { markPatterns, sheetTitle } from '../../../src-shared/drawing/marked-pattern.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { sizeText } from '../../../src-shared/summary/display.ts';
import { summarisePlan } from '../../../src-shared/summary/plan-summary.ts';
import { materialFacts, materialHeadline, planAnswer } from '../../../src-shared/summary/summary-words.ts';
import { planOf } from '../../shared/paper/plans.ts';
import { closet, glazing, jobOf, kitchen, longRoll, tinyParts } from '../../shared/paper/shop-jobs.ts';
import { pagesOf } from './pdf-pages.ts';

const printed = async (job: Job, options = {}) => pagesOf(await planPdf(job, planOf(job), options));
const labelled = (label: string, rest: object = {}) =>
  jobOf({ stock: [{ id: 's', length: 1000, width: 500 }], parts: [{ id: 'a', label, length: 900, width: 400 }] }, rest);

it('holds the totals, and every part on the page of its sheet', async () => {
  const job = kitchen();
  const plan = planOf(job, 1);
  const display = { unit: 'mm', currency: 'EUR' } as const;
  const progress: number[] = [];
  const pages = await pagesOf(
    await planPdf(job, plan, { ...display, onProgress: (done, total) => progress.push(done / total) }),
  );

  const summary = summarisePlan(job, plan);
  expect(pages[0]).toContain(planAnswer(summary, display));
  for (const material of summary.materials) {
    expect(pages[0]).toContain(materialHeadline(material, display));
    for (const line of materialFacts(material, display).flatMap(({ lines }) => lines)) expect(pages[0]).toContain(line);
  }
  for (const marked of markPatterns(job, plan)) {
    const page = pages.find((text) => text.includes(`${sheetTitle(marked)} · ${marked.material.name}`));
    for (const { number, part } of marked.pieces) {
      expect(page).toMatch(new RegExp(`#${number} ${part.label}[^#]* ${sizeText(part, display)}`));
    }
  }
  const all = pages.join(' ');
  for (const mark of ['712 × 392 716 × 396 L1 L2 W1 W2: Oak 2 mm', 'Match 2/3', 'Grain', 'Fence'])
    expect(all).toContain(mark);
  for (const [index, page] of pages.entries())
    expect(page).toMatch(
      new RegExp(`${job.name} Rev\\. [0-9A-F]{4}, [0-9-]{10} · Page ${index + 1} of ${pages.length}`),
    );
  expect(progress.at(-1)).toBe(1);
});

it('shrinks the drawing a little to keep a sheet and its cuts on one page', async () => {
  const parts = Array.from({ length: 12 }, (_, index) => ({
    id: `p${index}`,
    label: 'A name too long for two lanes of the table',
    length: 640 - index,
    width: 400 - index,
  }));
  const pages = await printed(jobOf({ kerf: 3, trim: 10, stock: [{ id: 's', length: 2800, width: 2070 }], parts }));
  expect(pages).toHaveLength(2);
  expect(pages[1]).toContain('Cuts in order');
});

it('shows racks, orders, stages and what is not placed', async () => {
  const [summary, first] = await printed(glazing());
  expect(summary).toContain('Not placed 1 × #4 Too large (4000 × 760): it is larger than the stock');
  expect(first).toContain('#1 Stair window 1180 × 640 School A1');
  expect(first).toMatch(/ X .* Y /);
});

it('prints a repeated sheet once, in fractions, on Letter paper', async () => {
  const job = closet();
  const pdf = await planPdf(job, planOf(job), { paper: 'Letter' });
  const pages = await pagesOf(pdf);
  expect(pages[1]).toMatch(/^× 3 ?Sheets 1–3 of 5/);
  expect(pages[1]).toContain('83 7/8 × 15 5/8');
  expect((await (await getDocumentProxy(new Uint8Array(pdf))).getPage(1)).view).toEqual([0, 0, 612, 792]);
});

it('continues a long roll over pages', async () => {
  const pages = await printed(longRoll());
  expect(pages[1]).toMatch(/ 0 to \d+ of \d+ mm/);
  expect(pages[2]).toMatch(/^Length 1 of 1 · Banner vinyl \(continued\)/);
  expect(pages.join(' ')).toContain('From left From top Along Across #1 10 10 3000 800 #1 3015 10 3000 800');
});

it('draws the number and lists the size of even the smallest part', async () => {
  const job = tinyParts();
  const all = (await printed(job)).join(' ');
  const details = all.slice(all.indexOf('Detail 1, enlarged'), all.indexOf('Cuts in order'));
  for (const [index, part] of job.materials[0].parts.entries()) {
    expect(all).toContain(`#${index + 1} ${part.label ?? part.id} ${sizeText(part, job)}`);
    if (index > 1) expect(details).toMatch(new RegExp(`#${index + 1}(?!\\d)`));
  }
});

it('shows and reports characters that the fonts lack', async () => {
  const warnings: string[] = [];
  const pages = await printed(labelled('Ω ✓ 側板'), {
    fontFolders: [],
    onWarning: (text: string) => warnings.push(text),
  });
  expect(pages[1]).toContain('Ω ✓ □□');
  expect(pages[0]).toContain('stands for a character that the fonts lack');
  expect(warnings).toEqual([expect.stringMatching(/: 側 板$/)]);
});

it('keeps hostile and overlong text as text', async () => {
  const hostile = ') Tj ET /JavaScript (alert) <b>\\';
  const pages = await printed(labelled(`${hostile}\n\u0000${'long '.repeat(150)}`, { name: 'N'.repeat(1000) }));
  expect(pages).toHaveLength(2);
  expect(pages[1]).toContain(hostile);
  expect(pages[1]).toContain('900 × 400');
});

it('prints a summary when nothing fits', async () => {
  const job = jobOf({ stock: [{ id: 's', length: 100, width: 50 }], parts: [{ id: 'a', length: 900, width: 400 }] });
  expect(await printed(job)).toEqual([expect.stringContaining('Nothing to cut; 1 piece not placed')]);
});
