import { create, type Font } from 'fontkit';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { expect, it } from 'vitest';
import { ROOT } from '../../../scripts/run.ts';
import { labelsPdf } from '../../../src-main/export/labels/labels-pdf.ts';
import { inOrderOfTrial } from '../../../src-main/export/pdf/font-files.ts';
import { OutlineSubset } from '../../../src-main/export/pdf/outline-subset.ts';
import { planPdf } from '../../../src-main/export/pdf/plan-pdf.ts';
import { planOf } from '../../shared/paper/plans.ts';
import { jobOf } from '../../shared/paper/shop-jobs.ts';
import { scratchFolder } from '../scratch.ts';
import { pagesOf } from './pdf-pages.ts';
import { firstPagePicture } from './pdf-picture.ts';

const packaged = (path: string) => readFileSync(join(ROOT, 'node_modules', path));

/** It has the script capital 𝒜, which the bundled fonts lack. */
const maths = packaged('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf');
const inconsolata = packaged('bwip-js/fonts/Inconsolata.otf');

/** The places of a font's entries in its list of tables. */
const entriesOf = (font: Buffer) => Array.from({ length: font.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
const entryOf = (font: Buffer, tag: string) =>
  entriesOf(font).find((at) => font.toString('ascii', at, at + 4) === tag)!;

function changed(font: Buffer, change: (copy: Buffer) => void) {
  const copy = Buffer.from(font);
  change(copy);
  return copy;
}

function collectionOf(...fonts: Buffer[]) {
  const head = Buffer.alloc(12 + 4 * fonts.length);
  head.write('ttcf');
  head.writeUInt16BE(1, 4);
  head.writeUInt32BE(fonts.length, 8);
  let start = head.length;
  const moved = fonts.map((font, index) =>
    changed(font, (copy) => {
      head.writeUInt32BE(start, 12 + 4 * index);
      for (const at of entriesOf(font)) copy.writeUInt32BE(start + font.readUInt32BE(at + 8), at + 8);
      start += font.length;
    }),
  );
  return Buffer.concat([head, ...moved]);
}

async function printed(make: typeof planPdf | typeof labelsPdf, label: string, files: Record<string, Buffer>) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'family'));
  symlinkSync(folder, join(folder, 'loop'), 'junction');
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, 'family', name), bytes);
  const job = jobOf({
    stock: [{ id: 's', length: 1000, width: 500 }],
    parts: [{ id: 'a', label, length: 900, width: 400 }],
  });
  const warnings: string[] = [];
  const fontFolders = [join(folder, 'missing'), folder];
  const pdf = await make(job, planOf(job), { fontFolders, onWarning: (text) => warnings.push(text) });
  return { text: (await pagesOf(pdf)).join(' '), warnings };
}

it.each([
  ['a plan', planPdf, { 'maths.TTF': maths }],
  ['labels', labelsPdf, { 'both.ttc': collectionOf(inconsolata, maths) }],
])('takes a missing character from an installed font, on %s', async (_, make, files) => {
  expect(await printed(make, 'Door 𝒜', files)).toEqual({ text: expect.stringContaining('Door 𝒜'), warnings: [] });
});

it('passes over fonts that are broken or may not be embedded, and warns of what no font has', async () => {
  const unusable = {
    'a.ttf': Buffer.from('no font'),
    'b.ttf': maths.subarray(0, 5000),
    'c.ttf': changed(maths, (copy) => copy.write('posu', entryOf(maths, 'post'))),
    'd.ttf': changed(maths, (copy) => copy.writeUInt16BE(2, maths.readUInt32BE(entryOf(maths, 'OS/2') + 8) + 8)),
  };
  expect((await printed(labelsPdf, '側𝒜', unusable)).warnings).toEqual([expect.stringMatching(/: 側 𝒜$/)]);
  expect(await printed(labelsPdf, '側𝒜', { ...unusable, 'e.ttf': maths })).toEqual({
    text: expect.stringContaining('□𝒜'),
    warnings: [expect.stringMatching(/: 側$/)],
  });
});

it('tries the well-known families of the region first, in the wanted weight', () => {
  const files = ['Brush.ttf', 'malgun.ttf', 'meiryo.ttc', 'meiryob.ttc', 'msyh.ttc', 'msyhbd.ttc', 'msyhl.ttc'];
  expect(inOrderOfTrial(files, 'sc', true).join(' ')).toBe(
    'msyhbd.ttc msyh.ttc msyhl.ttc meiryob.ttc meiryo.ttc malgun.ttf Brush.ttf',
  );
  expect(inOrderOfTrial(files, 'jp', false)[0]).toBe('meiryo.ttc');
  expect(inOrderOfTrial(files, 'kr', false)[0]).toBe('malgun.ttf');
});

it('embeds outlines that look like those of the font itself', async () => {
  const picture = async (font: Font) => {
    const document = new PDFDocument({ font: font as unknown as string, size: [200, 80], margin: 0 });
    document.fontSize(60).text('g&Ré8').end();
    return (await firstPagePicture(await buffer(document), 72)).crop(0, 0, 70, 28).greys;
  };
  const font = create(inconsolata) as Font;
  const own = await picture(font);
  const copied = await picture(Object.assign(font, { createSubset: () => new OutlineSubset(font) }));
  const inked = own.filter((grey) => grey < 128).length;
  expect(inked).toBeGreaterThan(1000);
  expect(own.filter((grey, index) => Math.abs(grey - copied[index]) > 128).length).toBeLessThan(inked / 20);
});
