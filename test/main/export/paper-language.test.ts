import { getDocumentProxy } from 'unpdf';
import { expect, it } from 'vitest';
import { dxfFiles } from '../../../src-main/export/dxf/dxf-files.ts';
import { listLabels } from '../../../src-main/export/labels/label-contents.ts';
import { labelsPdf } from '../../../src-main/export/labels/labels-pdf.ts';
import { dueText } from '../../../src-main/export/paper-date.ts';
import { planPdf } from '../../../src-main/export/pdf/plan-pdf.ts';
import drawingsTask from '../../../src-main/solver-process/tasks/drawings-task.ts';
import pdfTask from '../../../src-main/solver-process/tasks/pdf-task.ts';
import { ENGLISH, inLanguage, type Language } from '../../../src-shared/language/language.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/order/settings.ts';
import { stockUses } from '../../../src-shared/order/stock-use.ts';
import { planOf } from '../../shared/paper/plans.ts';
import { kitchen, MM } from '../../shared/paper/shop-jobs.ts';
import { longWords } from './long-words.ts';
import { pagesOf } from './pdf-pages.ts';

const language = longWords();
const revision = { number: 3, issuedAt: '2027-01-15T12:00' };
const contextOf = (paperLanguage: Language, signal = new AbortController().signal) => ({
  paperLanguage,
  signal,
  progress: () => {},
  logFault: () => {},
});

/** With every column of the tables, and every entry of the legend. */
function crowded() {
  const job = kitchen();
  job.name = 'Kitchen, ground floor '.repeat(6).trim();
  const [oak] = job.materials;
  for (const part of job.materials.flatMap(({ parts }) => parts))
    Object.assign(part, { order: 'Corner house', rack: 'North 12' });
  oak.stock[0].defects = [{ x: 2790 * MM, y: 2062 * MM, length: 5 * MM, width: 5 * MM }];
  oak.defectMargin = 2 * MM;
  return job;
}

/** Level texts that reach into the right margin, or into each other. */
async function clashes(pdf: Uint8Array, margin: number) {
  const document = await getDocumentProxy(new Uint8Array(pdf));
  const found: string[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const texts = (await page.getTextContent()).items.flatMap((item) => {
      if (!('str' in item) || !item.str.trim() || item.transform[1] !== 0) return [];
      const [x, y] = item.transform.slice(4) as number[];
      return { text: item.str, left: x, right: x + item.width, bottom: y, top: y + 0.7 * item.height };
    });
    for (const [index, a] of texts.entries()) {
      if (a.right > page.view[2] - margin) found.push(a.text);
      const others = texts.slice(0, index).filter((b) => a.bottom < b.top && b.bottom < a.top);
      for (const b of others)
        if (a.left < b.right - 0.1 && b.left < a.right - 0.1) found.push(`${a.text} on ${b.text}`);
    }
  }
  return found;
}

it('prints every page and its cautions in the paper’s language, with its numbers and dates', async () => {
  const [job, shop] = [kitchen(), { ...DEFAULT_SETTINGS, currency: 'EUR' }];
  const plan = planOf(job);
  const shortages = [{ kind: 'short' as const, use: stockUses(job, plan)[1], left: 2 }];
  const { bytes } = await pdfTask({ job, plan, cautions: [], shortages, revision, shop }, contextOf(language));
  const pages = await pagesOf(bytes);
  for (const text of ['dueüü 15.01.2027', 'kerfüü 3,2 mm', '118,00 €', 'planüü needsüü 4'])
    expect(pages[0]).toContain(text);
  expect(pages.filter((page) => !page.includes('Revüü. 3, 15.01.2027 · Pageüü'))).toEqual([]);
  expect(pages.join(' ').match(/\b(Sheet|Offcut|Fence|Done|Waste|of|yield) /g)).toBeNull();
  const { info } = await (await getDocumentProxy(new Uint8Array(bytes))).getMetadata();
  expect(info).toMatchObject({ Language: 'de' });
});

it('tells the planner of trouble in the window’s language', async () => {
  const job = { ...kitchen(), name: '\u{10FFF0}' };
  const warnings: string[] = [];
  const pdf = await labelsPdf(job, planOf(job), {
    language,
    fontFolders: [],
    onWarning: (text) => warnings.push(text),
  });
  expect((await pagesOf(pdf)).at(-1)).toContain('Sheetüü 4 ofü 4');
  expect(warnings).toEqual([expect.stringContaining('fonts lack some characters')]);
  const request = { job: kitchen(), plan: planOf(job), cautions: [], shortages: [], revision, shop: DEFAULT_SETTINGS };
  await expect(pdfTask(request, contextOf(language, AbortSignal.abort()))).rejects.toThrow(
    'Stopped. Nothing was saved',
  );
});

it.each([0.4, 1])('makes room on the pages for words that are longer by a share of %d', async (share) => {
  const job = crowded();
  expect(await clashes(await planPdf(job, planOf(job), { language: longWords(share) }), 33)).toEqual([]);
});

it('shrinks a small label’s notes before it cuts them short', async () => {
  const job = crowded();
  job.name = 'Kitchen';
  const pdf = await labelsPdf(job, planOf(job), { language, layout: 'letter-30' });
  expect(await clashes(pdf, 12)).toEqual([]);
  expect((await pagesOf(pdf)).join(' ')).not.toContain('…');
});

it('keeps DXF, barcodes and the shapes of SVG the same in every language', () => {
  const job = kitchen();
  const plan = planOf(job);
  const dxf = () => dxfFiles(job, plan);
  const codes = () => listLabels(job, plan, job, '').map(({ code }) => code);
  expect(inLanguage(language, dxf)).toEqual(dxf());
  expect(inLanguage(language, codes)).toEqual(codes());
  const [english, other] = [ENGLISH, language].map(
    (each) => drawingsTask({ job, plan, format: 'svg' }, contextOf(each))[0].text,
  );
  const shapes = (svg: string) => svg.match(/<(svg|g|rect|line) [^>]*>/g);
  expect(shapes(other)).toEqual(shapes(english));
  expect(other).toContain('Offcutüüü');
});

it('leaves a due date that is no date as it is', () => {
  const dues = ['2027-01-15', '2027-02-31', 'week 3', 'Invalid Date'];
  expect(inLanguage(language, () => dues.map(dueText))).toEqual(['15.01.2027', ...dues.slice(1)]);
  expect(dues.map(dueText)).toEqual(dues);
});
