import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as orders from '../../src-shared/ipc/order-channels.ts';
import * as stock from '../../src-shared/ipc/stock-channels.ts';
import { Random } from '../../src-solver/model/random.ts';
import { launchApp, type RunningApp } from './harness/launch-app.ts';
import { plannerAt } from './harness/planner.ts';

let app: RunningApp;
let planner: ReturnType<typeof plannerAt>;
beforeAll(async () => {
  app = await launchApp();
  planner = plannerAt(app);
  await app.resize(1366, 768);
});
afterAll(() => app.close());

const main = () => app.page.getByRole('main');
const sees = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const pile = async () => (await app.call(stock.list))[0].stock.filter(({ quantity }) => quantity !== 0);

const RACKS = ['A', 'B', 'C'];
const PLACES = [1, 2, 3, 4, 5, 6, 7, 8];
const random = new Random(14);
/** The last place first, so that the file's own order is the wrong one. */
const ROWS = PLACES.toReversed().flatMap((place) =>
  RACKS.map((rack) =>
    [`Pane ${rack}${place}`, 900 + random.below(1100), 600 + random.below(800), rack, place].join(';'),
  ),
);

test('a list with racks and places is put in order, and sets its machine to keep it', async () => {
  const path = join(app.scratch, 'batch.csv');
  writeFileSync(path, ['Name;Length;Width;Harp;Slot', ...ROWS].join('\n'));
  await sees('Kitchen');
  await app.openNext(path);
  await app.menu('import');
  await planner.dialog().getByLabel('Cut on').selectOption({ label: 'Glass table' });
  await planner.dialog().getByLabel('Sheet size', { exact: true }).fill('6000x3210');
  await sees('Racks do not fill in order on “Glass table”');
  await app.screenshot('line-import');
  await planner.dialog().getByLabel('Fill racks in order').check();
  await planner.submit('Import');

  const [{ id }] = await app.call(orders.list);
  const { parts } = await app.call(orders.read, id);
  expect(parts.filter(({ rack }) => rack === 'B').map(({ label }) => label)).toEqual(
    PLACES.map((place) => `Pane B${place}`),
  );
  expect(await (await planner.cell(2, 'Rack')).innerText()).toBe('B');
});

test('the machine takes its limits, and the pile its defects', async () => {
  await planner.show('Machines');
  expect(await main().getByLabel('Racks fill in order').isChecked()).toBe(true);
  await planner.fill(main(), { 'X: widest piece': '3500', 'X: narrowest piece': '4000' });
  await sees('The narrowest cannot be more than the widest.');
  await main().getByLabel('Sheets are taken in order').check();
  await main().getByLabel('No cuts through defects').check();
  await app.screenshot('line-machine');
  await planner.fill(main(), { 'X: narrowest piece': '100' });
  await expect
    .poll(async () => (await app.call(stock.listMachines))[0].rules)
    .toMatchObject({ stageLimits: [{ min: 100e6, max: 3500e6 }], stockInOrder: true, cutThroughDefects: false });

  await planner.show('Stock');
  const rows = main().getByRole('table', { name: 'Pile' }).locator('tbody tr');
  const [{ id }] = await pile();
  await app.call(stock.singleOutSheet, { id, defects: [{ x: 700e6, y: 400e6, length: 1e6, width: 1e6 }] });
  await planner.button('Defects…').click();
  await planner.fill(planner.dialog(), { 'From the left': '2500', 'From the top': '1500', Length: '2', Width: '1' });
  await planner.submit('Save defects');
  await planner.fill(rows.nth(1), { Place: '1' });
  await expect.poll(async () => (await pile()).map(({ defects }) => defects[0]?.x)).toEqual([2500e6, 700e6, undefined]);
  await app.screenshot('line-pile');
});

test('the plan fills each rack in order, and its PDF has the loading lists', async () => {
  await planner.openOrder('batch');
  expect(await planner.plan()).toMatch(/^2 sheets and [\d.]+ m of the next; at best/);
  await planner.button('Lock: Sheet 2 of 3').click();
  expect(await planner.button('Lock: Sheet 1 of 3').getAttribute('aria-pressed')).toBe('true');
  await app.screenshot('line-plan');

  const [sheets, lists] = (await planner.exportPdf('batch')).split('Loading lists · ');
  const steps = [...sheets.matchAll(/#(\d+) to rack (\w)/g)];
  for (const [index, rack] of RACKS.entries()) {
    const numbers = PLACES.map((place) => 3 * (place - 1) + index + 1);
    expect(steps.filter((step) => step[2] === rack).map((step) => Number(step[1]))).toEqual(numbers);
    const list = lists.split(`Rack ${rack} · 8 pieces`)[1].split('Rack ')[0];
    expect(list.match(/^\d+ #\d+ Pane \w+/gm)).toEqual(
      PLACES.map((place) => `${place} #${numbers[place - 1]} Pane ${rack}${place}`),
    );
  }
});

test('the saw view names the racks, and the rest of the last sheet goes on top of the pile', async () => {
  await planner.button('Saw view').click();
  await sees('Take the next sheet off the pile');
  const turn = app.page.getByText(/^Rack [ABC], 1 of 8$/).first();
  for (let step = 0; step < 20 && !(await turn.isVisible()); step++) await app.page.keyboard.press('Space');
  expect(await turn.isVisible()).toBe(true);
  await app.screenshot('line-saw');
  await app.page.keyboard.press('Escape');

  await planner.markCut();
  const [top] = await pile();
  expect(top).toMatchObject({ offcut: true, width: 3180e6, label: expect.stringMatching(/^batch R/) });
});
