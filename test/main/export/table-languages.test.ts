import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { purchaseTable } from '../../../src-main/export/tables/purchase-table.ts';
import { partListFile, planTableFile } from '../../../src-main/export/tables/table-files.ts';
import { writeXlsx } from '../../../src-main/export/tables/write-xlsx.ts';
import { languagesIn, readMessages, SHIPPED_CATALOGUES } from '../../../src-main/files/catalogues.ts';
import type { ListKind, ListReading } from '../../../src-shared/import/list-reading.ts';
import { decimalOfPasted } from '../../../src-shared/import/pasted-decimal.ts';
import { readJob } from '../../../src-shared/job/job-file.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { ENGLISH, inLanguage, type Language } from '../../../src-shared/language/language.ts';
import { toNanometres, type Unit } from '../../../src-shared/length/units.ts';
import { typedLength } from '../../../src-shared/order/read-typed.ts';
import type { PurchaseLine } from '../../../src-shared/order/reservations.ts';
import { planOfPatterns } from '../../../src-shared/saw-files/plan-of-patterns.ts';
import { madeUpLanguage, speaking } from '../../shared/made-up-language.ts';
import { partsOf, read } from '../import/lists.ts';

/** Cyrillic letters in place of the Latin ones, so that the importer knows no word by itself. */
const cipher = (english: string) =>
  english.includes('{')
    ? english
    : english.replace(/[a-z]/gi, (letter) => String.fromCharCode(0x410 + parseInt(letter, 36)));

/** Words that mislead, repeat each other, or cannot name a worksheet. */
const AWKWARD: Record<string, string> = {
  'Cut length': 'Width',
  'Cut width': 'Length',
  'Finished length': 'Width',
  Quantity: '=Count; in all, "really"',
  Rack: 'Material',
  Turned: 'Can rotate',
  Parts: "'Parts / pieces [all of them, in the order]",
  Layout: 'Stückliste',
  Summary: 'Stückliste',
  yes: 'no',
  no: 'ja',
};

const madeUp = {
  cipher: (locale: string) => madeUpLanguage(locale, cipher),
  awkward: (locale: string) => madeUpLanguage(locale, (english) => AWKWARD[english] ?? english),
};

function jobIn(unit: Unit): Job {
  const bands = [
    { name: 'ABS, white', thickness: unit === 'in' ? 0.125 : 1.125 },
    { name: 'Oak', thickness: unit === 'in' ? 0.02 : 0.8 },
  ];
  const parts = [
    {
      label: 'Side; left, see "note"',
      length: 45.5,
      width: 23.175,
      quantity: 2,
      rotate: false,
      group: 'A',
      rack: 'R1',
    },
    { label: 'no', length: 30, width: 3.175, edges: { top: 'ABS, white', left: 'Oak' }, rack: 'R1', value: 1.125 },
    {
      label: 'Półka 1,5',
      length: 21.125,
      width: 1.125,
      finished: { length: 22, width: 2.125 },
      order: 'Hall',
      value: 12.5,
    },
  ];
  const stock = [{ id: 's', length: 96, width: 48, cost: 31.5 }];
  return readJob({ unit, materials: [{ name: 'Birch', thickness: 1.125, kerf: 0, bands, stock, parts }] });
}

/** Every kind of table file, with the kind of list that it is read as. */
async function filesOf(job: Job): Promise<[string | Uint8Array, ListKind][]> {
  const [material] = job.materials;
  const [{ id, length = 0, width }] = material.stock;
  const [side] = material.parts;
  const placements = [{ part: side.id, x: 0, y: 0, length: side.length, width: side.width, rotated: false }];
  const cuts = [
    { stage: 1, axis: 'y' as const, at: side.width, from: 0, to: length },
    { stage: 2, axis: 'x' as const, at: side.length, from: 0, to: side.width },
  ];
  const patterns = [{ stock: id, count: 2, length, width, placements, cuts }];
  const plan = { unit: job.unit, materials: [planOfPatterns(job, material, patterns)] };
  const toBuy = (['sheet', 'roll'] as const).map((kind) => ({
    material: { rules: material },
    item: { kind, length: side.length, width: side.width },
    toBuy: kind === 'sheet' ? 3 : length,
    orders: [{ name: 'Hall' }],
  })) as unknown as PurchaseLine[];
  return [
    [await partListFile(job, 'csv'), 'parts'],
    [await partListFile(job, 'xlsx'), 'parts'],
    [await planTableFile(job, plan, 'csv'), 'parts'],
    [await planTableFile(job, plan, 'xlsx'), 'parts'],
    [await writeXlsx([purchaseTable(toBuy, job.unit)]), 'stock'],
  ];
}

const outcomeOf = ({ unit, materials, cutSizes, questions, skipped, columns }: ListReading) => ({
  unit,
  materials,
  cutSizes,
  questions: questions.map(({ about }) => about),
  skipped,
  roles: columns.map(({ role }) => role),
});

async function roundTrip(job: Job, writer: Language, reader: Language) {
  const files = await speaking(writer, () => filesOf(job));
  return speaking(reader, () => Promise.all(files.map(async ([file, kind]) => outcomeOf(await read(file, {}, kind)))));
}

describe.each(['mm', 'in'] as const)('exports in %s', async (unit) => {
  const job = jobIn(unit);
  const english = await roundTrip(job, ENGLISH, ENGLISH);

  test('import whole from English, and from English with decimal commas', async () => {
    for (const { materials, skipped } of english.slice(0, 4)) {
      expect([materials[0].parts, materials[0].bands, skipped]).toEqual([
        job.materials[0].parts,
        job.materials[0].bands,
        [],
      ]);
    }
    expect(english[4].materials[0].stock.map(({ kind }) => kind)).toEqual(['sheet', 'roll']);
    expect(await roundTrip(job, { ...ENGLISH, locale: 'de' }, ENGLISH)).toEqual(english);
    expect(await roundTrip(job, ENGLISH, madeUp.cipher('de'))).toEqual(english);
  });

  test.each(Object.entries(madeUp))('import alike from a shop’s own catalogue: %s', async (_, inLocale) => {
    expect(await roundTrip(job, inLocale('de'), inLocale('en'))).toEqual(english);
    expect(await roundTrip(job, inLocale('en'), inLocale('de'))).toEqual(english);
  });

  for (const code of languagesIn(SHIPPED_CATALOGUES)) {
    test(`import alike from ${code}, on the command line and in another language`, async () => {
      const messages = readMessages(code);
      expect(await roundTrip(job, { code, locale: 'de', messages }, ENGLISH)).toEqual(english);
      expect(await roundTrip(job, { code, locale: 'en', messages }, madeUp.cipher('de'))).toEqual(english);
    });
  }
});

test('CSV has the separator and the decimal mark of its locale', async () => {
  const job = readJob({ materials: [{ name: 'Oak', parts: [{ label: 'a,=b', length: 600.5, width: 3.175 }] }] });
  const csvIn = async (locale: string) =>
    String(await speaking({ ...ENGLISH, locale }, () => partListFile(job, 'csv')));
  expect(await csvIn('de')).toMatch(/^\uFEFFID;Name;.*\r\npart-1;"a,=b";600,5;3,1750;1;Oak;yes\r\n$/);
  expect(await csvIn('de-CH')).toContain('1;"a,=b";600.5;3.1750;1;Oak;yes');
  expect(await csvIn('es-MX')).toContain('1,"a,=b",600.5,3.1750,1,Oak,yes');
});

test('an export has its language’s words, and the preview shows them as they are written', async () => {
  const { columns } = await speaking(madeUp.cipher('de'), async () => read((await filesOf(jobIn('mm')))[2][0]));
  expect(columns.map(({ heading }) => heading.replace(/^[XY]? ?\(mm\)$|\(mm\)/, '')).join()).not.toMatch(/[a-z]/i);
  expect(columns.find(({ role }) => role === 'rotate')).toMatchObject({
    heading: cipher('Can rotate'),
    examples: [cipher('no'), cipher('yes')],
  });
});

test.each([
  'Length;Width;Qty;Can rotate\n600;400;2;no',
  'Length;Width;Qty\n1,200;600;2',
  'Length;Width;Qty\n1.200;600;2',
  'Length (in);Width (in);Qty\n1,125;24;2',
])('another program’s list reads the same in any language: %j', async (list) => {
  expect(await speaking(madeUp.awkward('de'), () => read(list))).toEqual(await read(list));
});

test.each(['mm', 'in'] as const)(
  'sizes in %s as the grid copies them with decimal commas are read back',
  async (unit) => {
    const sizes = [
      [720.125, 3.175],
      [564.5, 41.126],
    ].map((size) => size.map((side) => toNanometres(side, unit)));
    const comma = { ...ENGLISH, locale: 'de' };
    const rows = inLanguage(comma, () =>
      sizes.map((size) => ['Side', ...size.map((side) => typedLength(side, unit, 'size')), 2]),
    );
    const text = Papa.unparse([['Name', 'Length', 'Width', 'Qty'], ...rows], { delimiter: '\t' });
    const list = await speaking(comma, async () =>
      read(text, { unit, decimal: decimalOfPasted(await read(text, { unit })) }),
    );
    expect(list.questions).toEqual([]);
    expect(partsOf(list).map(({ length, width }) => [length, width])).toEqual(sizes);
  },
);

test.each(['1,200', '2,745', '41.126'])(
  'a pasted %s mm that the grid would not take is still asked about',
  async (size) => {
    const list = await read(`Length (mm)\tWidth (mm)\n${size}\t600`);
    expect(list.questions[0].about).toBe('decimal');
    expect(inLanguage({ ...ENGLISH, locale: 'de' }, () => decimalOfPasted(list))).toBeUndefined();
  },
);
