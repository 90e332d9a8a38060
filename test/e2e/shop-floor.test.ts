import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as plans from '../../src-shared/ipc/plan-channels.ts';
import * as stock from '../../src-shared/ipc/stock-channels.ts';
import { uniformTrim } from '../../src-shared/job/job.ts';
import { MM } from '../shared/paper/shop-jobs.ts';
import { launchApp, type RunningApp } from './harness/launch-app.ts';
import { pdfText } from './harness/pdf-text.ts';
import { plannerAt } from './harness/planner.ts';

let app: RunningApp;
let planner: ReturnType<typeof plannerAt>;
let orderId: number;

beforeAll(async () => {
  app = await launchApp();
  planner = plannerAt(app);
  const receipt = await app.call(stock.addIntake, {
    order: { name: 'Bookcase', customer: '', unit: 'mm', offcuts: 'first' },
    materials: [
      {
        material: {
          name: 'Birch 18',
          kerf: 4 * MM,
          trim: uniformTrim(10 * MM),
          cuts: 'guillotine',
          firstCut: 'any',
          minWaste: 0,
        },
        bands: [],
        stock: [{ kind: 'sheet', length: 2500 * MM, width: 1250 * MM, defects: [] }],
        parts: [
          { label: 'Side', length: 900 * MM, width: 400 * MM, quantity: 1 },
          { label: 'Shelf', length: 500 * MM, width: 300 * MM, quantity: 1 },
        ],
      },
    ],
  });
  orderId = receipt.orderId!;
  await app.page.reload();
  await planner.openOrder('Bookcase');
  await planner.plan();
});
afterAll(() => app.close());

const sheets = () => app.page.getByRole('application');
const piece = (number: number) => sheets().locator(`[data-number="${number}"]`);
const stored = async () => (await app.call(plans.read, orderId))!;
const patterns = async () => (await stored()).plan.materials[0].patterns;
const shelf = async () => (await patterns()).flatMap(({ placements }) => placements).find(({ part }) => part === '2')!;

async function press(...keys: string[]) {
  for (const key of keys) await app.page.keyboard.press(key);
}

/** Drags the shelf by its middle, and does not let go. */
async function holdShelfOver(target: ReturnType<typeof piece>, share: number) {
  await piece(2).hover();
  await app.page.mouse.down();
  const { x, y, width, height } = (await target.boundingBox())!;
  await app.page.mouse.move(x + share * width, y + share * height, { steps: 3 });
}

test('a row lights its pieces, and the plan zooms', async () => {
  await planner.row(2).hover();
  await app.page.getByText('#2 is on sheet 1').waitFor();
  expect(await piece(2).getAttribute('class')).toContain('lit');
  expect(await piece(1).getAttribute('class')).toContain('faded');

  const before = (await piece(1).boundingBox())!.width;
  await sheets().focus();
  await press('+', '+');
  expect((await piece(1).boundingBox())!.width / before).toBeCloseTo(2, 1);
  await press('0');
});

test('an illegal drag shows why and is not kept; a legal one snaps, is stored and can be undone', async () => {
  const start = await shelf();
  await holdShelfOver(piece(1), 0.5);
  await app.page.getByText(/^Not here: .*overlap/).waitFor();
  await app.screenshot('edit-illegal');
  await app.page.mouse.up();
  await app.page.getByText(/^Not moved: /).waitFor();
  expect(await shelf()).toEqual(start);

  await holdShelfOver(sheets().locator('.outline'), 0.98);
  await app.page.mouse.up();
  const corner = { x: 2490 * MM - start.length, y: 1240 * MM - start.width };
  await expect.poll(shelf).toMatchObject(corner);
  await press('Control+z');
  await expect.poll(shelf).toEqual(start);
  await press('Control+y');
  await expect.poll(shelf).toMatchObject(corner);
});

test('the keyboard turns a part and takes it to a new sheet, and the totals and the PDF follow', async () => {
  const { rotated } = await shelf();
  await piece(2).click();
  await press('r');
  await expect.poll(shelf).toMatchObject({ rotated: !rotated });
  await press('Enter', 'PageDown', 'Enter');
  await expect.poll(() => planner.answer().innerText()).toContain('2 sheets; at best 1');
  expect(await planner.exportPdf('edited')).toContain('Sheet 2 of 2');
});

test('a part dragged to another sheet takes its emptied sheet away', async () => {
  await sheets().focus();
  await press('-', '-', '-');
  await holdShelfOver(sheets().locator('.outline').first(), 0.9);
  await app.page.mouse.up();
  await expect.poll(() => planner.answer().innerText()).toContain('1 sheet, proven');
  await press('Control+z');
  await expect.poll(patterns).toHaveLength(2);
});

test('a locked sheet stays as it is when the rest is planned again', async () => {
  await planner.button('Lock: Sheet 2 of 2').click();
  await expect.poll(async () => (await patterns())[1].locked).toBe(true);
  const locked = (await patterns())[1];
  await planner.button('Plan the rest').click();
  await planner.button('Plan the rest').waitFor();
  expect(await patterns()).toHaveLength(2);
  expect(await patterns()).toContainEqual(locked);
});

test('a plan warns when its stock has run short, and Plan again keeps the locked sheet', async () => {
  const locked = (await patterns()).find((pattern) => pattern.locked);
  const setInStock = async (count: string) => {
    await planner.show('Stock');
    await planner.fill(app.page.getByRole('main'), { 'In stock': count });
    await planner.openOrder('Bookcase');
  };
  await setInStock('1');
  await app.page.getByText('the plan needs 2, and only 1 is left. Buy more, or plan again.').waitFor();
  await setInStock('5');
  await planner.button(/^(Keep improving|Plan again)$/).click();
  await planner.button('Plan the rest').waitFor();
  await expect.poll(async () => (await stored()).job.materials[0].stock[0].quantity).toBe(5);
  const { plan } = await stored();
  expect(plan.materials[0].unplaced).toEqual([]);
  expect(plan.materials[0].patterns).toContainEqual(locked);
});

test('labels and drawings are saved', async () => {
  const path = join(app.scratch, 'labels.pdf');
  await app.saveNextTo(path);
  await planner.menu('Export', 'Labels…');
  await app.screenshot('labels-dialog');
  await planner.submit('Save PDF…');
  await app.page.getByText('Saved labels.pdf').waitFor();
  expect(await pdfText(path)).toContain('#2 Shelf');

  await app.openNext(app.scratch);
  await planner.menu('Export', 'Drawings for CNC');
  await app.page.getByText('Saved Bookcase DXF').waitFor();
  expect(readdirSync(join(app.scratch, 'Bookcase DXF'))).toEqual(['01 Birch 18 x1.dxf', '02 Birch 18 x1.dxf']);
});

test('the saw view goes cut by cut, by key and by touch, and keeps its place over a restart', async () => {
  const view = () => app.page.getByRole('dialog', { name: 'At the saw' });
  const measure = () => view().getByLabel('Measure').innerText();
  await planner.button('Saw view').click();
  await view().getByText('Sheet 2500 × 1250 mm').waitFor();
  await press('Space');
  expect(await measure()).toBe('10');
  await planner.button('Next').click();
  await view().getByText('take off the left edge').waitFor();
  await press('PageDown', 'Enter', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft');
  await expect.poll(async () => (await stored()).sawPosition).toEqual({ sheet: 1, step: 3 });
  // Only waste touches the far edges, so the cut after the two near trims is at the part's own size.
  const { cuts, placements } = (await patterns())[1];
  const partSize = `${placements[0][cuts![2].axis === 'x' ? 'length' : 'width'] / MM}`;

  await app.restart();
  await planner.openOrder('Bookcase');
  const windowWidth = () => app.page.evaluate(() => innerWidth);
  const usualWidth = await windowWidth();
  await planner.button('Saw view').click();
  await view()
    .getByText(/^Cut 3 of/)
    .waitFor();
  expect(await view().getByRole('heading', { level: 2 }).innerText()).toContain('Sheet 2 of 2');
  expect(await measure()).toBe(partSize);
  await press('PageDown');
  await view().getByText('Not marked as cut: 2 sheets.').waitFor();
  await press('Escape');
  await view().waitFor({ state: 'detached' });
  await expect.poll(windowWidth).toBe(usualWidth);
});
