// The fixtures were written by the version of their format, as users' files were. Never regenerate them: migrate instead.
import { copyFileSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { listReservations } from '../../../src-main/store/claims.ts';
import { undoCut } from '../../../src-main/store/cutting.ts';
import { listMachines } from '../../../src-main/store/machines.ts';
import { listMaterials } from '../../../src-main/store/materials.ts';
import { MIGRATIONS } from '../../../src-main/store/migrations/index.ts';
import { databasePath, openStore } from '../../../src-main/store/open.ts';
import { listOrders } from '../../../src-main/store/order-list.ts';
import { readOrder } from '../../../src-main/store/orders.ts';
import { revisionOf } from '../../../src-main/store/paper.ts';
import { listEarlierPlans, loadPlan } from '../../../src-main/store/plans.ts';
import { readSettings } from '../../../src-main/store/settings.ts';
import { readJob, writeJob } from '../../../src-shared/job/job-file.ts';
import { listSheets } from '../../../src-shared/summary/sheet-marks.ts';
import { scratchFolder } from '../scratch.ts';

const fixture = (format: number, name: string) => new URL(`../../fixtures/format-${format}/${name}`, import.meta.url);
const MM = 1_000_000;

async function openFixture(format: number) {
  const folder = scratchFolder();
  copyFileSync(fixture(format, 'kerfline.db'), databasePath(folder));
  const { db } = (await openStore(folder, async () => 'quit'))!;
  onTestFinished(() => void db.close());
  return db;
}

/** Each fixture holds the shop of the one before, and what its own format added. */
test.each(MIGRATIONS.map((_, index) => index + 1))(
  'a database of format %i opens with all that it holds',
  async (format) => {
    const db = await openFixture(format);
    expect(
      listOrders(db)
        .slice(-5)
        .map(({ name, status, pieces }) => [name, status, pieces]),
    ).toEqual([
      ['Shelves + Plinths', 'planned', 3],
      ['Plinths', 'planned', 1],
      ['Shelves', 'planned', 2],
      ['Half typed', 'draft', 0],
      ['Shop fitting', 'cut', 11],
    ]);
    expect(readSettings(db)).toMatchObject({
      unit: 'in',
      fraction: 32,
      paper: 'Letter',
      currency: 'PLN',
      theme: 'dark',
      // Stored before there were languages.
      language: '',
      paperLanguage: '',
      locale: '',
    });
    expect(readOrder(db, 2).parts).toMatchObject([{ label: 'Shelf', length: 600_075_000, unread: { width: '12x' } }]);
    expect(readOrder(db, 1)).toMatchObject({
      customer: 'Corner bakery',
      due: '2027-03-15',
      parts: [
        { label: 'Боковина', quantity: 4, rotate: true },
        { length: 180 * MM, width: 596 * MM, edges: { top: 'Oak 2' }, group: 'Drawers' },
        { rack: 'A7' },
        { rotate: false },
      ],
    });

    // Loading a plan verifies it.
    const { plan, sawPosition } = loadPlan(db, 1);
    expect(plan.materials.map(({ value }) => value)).toEqual([61.5, 1, 900 * MM]);
    expect(sawPosition).toEqual({ sheet: 0, step: 3 });

    const stockLeft = () =>
      listMaterials(db)
        .slice(0, 3)
        .map(({ stock }) => stock.map((item) => item.quantity ?? item.length));
    expect(stockLeft()).toEqual([[9, 1, 1, 1, 1], [0], [24_100 * MM]]);
    undoCut(db, 1);
    expect(stockLeft()).toEqual([[10, 1], [1], [25_000 * MM]]);
  },
);

test('the machines of format 2 keep their rules and their materials', async () => {
  const db = await openFixture(2);
  expect(listMachines(db)).toMatchObject([
    { name: 'Panel saw', rules: { kerf: 3.2 * MM, stages: 3, firstCut: 'rip', cutCost: 0.4 } },
    { name: 'Glass table', rules: { kerf: 0, stageNames: 'xyz' } },
    { name: 'Roll cutter', rules: { cuts: 'free', maxPieceLength: 3000 * MM } },
    { name: 'Nesting router', rules: { kerf: 9.525 * MM, cutCost: 0.35 } },
  ]);
  expect(listMaterials(db).map(({ machineId }) => machineId)).toEqual([1, 2, 3]);
});

test('a job file of the first format keeps every field and its meaning', () => {
  const file = JSON.parse(readFileSync(fixture(1, 'job.kerfline'), 'utf8'));
  const job = readJob(file);
  expect(writeJob(job)).toMatchObject({ ...file, version: expect.any(Number) });
  expect(
    job.materials.flatMap(({ parts }) => parts.map(({ length, width, rotate }) => [length / MM, width / MM, rotate])),
  ).toEqual([
    [720, 560, true],
    [177, 595, false],
    [1203, 803, true],
    [900, 600, false],
  ]);
});

test('the cut sheets, earlier plans and revisions of format 3 are all there', async () => {
  const db = await openFixture(3);
  const [{ id, status }] = listOrders(db);
  expect([status, readOrder(db, id).cutSheets.map(({ sheet, cost }) => [sheet, cost])]).toEqual([
    'part-cut',
    [[2, 60]],
  ]);
  expect(listSheets(loadPlan(db, id).plan).map(({ sheet }) => sheet)).toEqual([1, 3]);
  expect([listEarlierPlans(db, id), revisionOf(db, id)]).toMatchObject([
    [{ sheets: 3 }],
    { number: 1, isCurrent: false },
  ]);
  expect(listReservations(db).at(-1)).toMatchObject({ order: { id }, amount: 2 });
  expect(listMachines(db).at(-1)?.rules.metricStep).toBe(0.5 * MM);
  undoCut(db, id);
  expect(listMaterials(db).at(-1)?.stock).toMatchObject([{ quantity: 5 }]);
});

test('the pile of format 4 lies as it did, under its machine’s rules', async () => {
  const db = await openFixture(4);
  const { rules, stock } = listMaterials(db).at(-1)!;
  expect(rules).toMatchObject({
    stageLimits: [{ min: 100 * MM, max: 3500 * MM }, { min: 100 * MM }],
    lastCut: 'pair',
    stockInOrder: true,
  });
  expect(stock.filter(({ quantity }) => quantity !== 0).map(({ label }) => label)).toEqual([
    'Batch rest',
    'Third',
    'Second',
  ]);
  const [{ id }] = listOrders(db);
  undoCut(db, id);
  expect(
    listMaterials(db)
      .at(-1)
      ?.stock.map(({ label }) => label),
  ).toEqual(['First', 'Third', 'Second']);
});
