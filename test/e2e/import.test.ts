import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as orders from '../../src-shared/ipc/order-channels.ts';
import * as stock from '../../src-shared/ipc/stock-channels.ts';
import { launchApp, type RunningApp } from './harness/launch-app.ts';
import { plannerAt } from './harness/planner.ts';

let app: RunningApp;
let planner: ReturnType<typeof plannerAt>;
beforeAll(async () => {
  app = await launchApp();
  planner = plannerAt(app);
});
afterAll(() => app.close());

const KITCHEN = [
  'Kitchen, ground floor;;;;;',
  'Part;Length;Width;Times;Material;Thickness',
  'Side;720;560;4;Birch ply;18',
  'Półka;564,5;540;3;Birch ply;18,1',
  'Back;700;600;2;Hardboard;3',
  'Plinth;tbc;100;1;Birch ply;18',
  'Total;;;10;;',
].join('\r\n');

const dialog = () => planner.dialog();
const button = (name: string) => planner.button(name);
const shows = (text: string | RegExp) => app.page.getByText(text).first().waitFor();
const materialNames = async () =>
  (await app.call(stock.list)).filter(({ archived }) => !archived).map(({ rules }) => rules.name);

async function importByMenu(name: string, text?: string) {
  if (text) writeFileSync(join(app.scratch, name), text);
  await app.openNext(join(app.scratch, name));
  await app.menu('import');
  await dialog().getByRole('table', { name: 'Materials' }).waitFor();
}

async function exportAs(item: string, name: string) {
  await app.saveNextTo(join(app.scratch, name));
  await planner.menu('Export', item);
  await shows(`Saved ${name}`);
  return readFileSync(join(app.scratch, name));
}

test('a list becomes an order, a plan and a PDF', async () => {
  await shows('Kitchen');
  await importByMenu('kitchen.csv', KITCHEN);
  await shows('Nearly the same as “Birch ply 18 mm” in this list.');
  await shows('Column D (Times) is not counted, and may hold quantities');
  await planner.button('Quantity', dialog()).click();
  await shows('Row 6, column B (Length): “tbc” is not a length.');
  await shows('The file’s own count of pieces is 10, but the rows that are read come to 9.');
  await shows('9 pieces · 3.37 m² · 3 materials');
  await app.screenshot('import-preview');
  await dialog().getByLabel('Birch ply 18.1 mm becomes').selectOption({ label: 'The same as Birch ply 18 mm' });
  await dialog().getByLabel('Sheet size', { exact: true }).fill('3050x1850');
  await button('Show').click();
  expect(await dialog().getByRole('table', { name: 'Left out' }).innerText()).toMatch(
    /Row 6.*Above the header.*Totals/s,
  );
  await app.screenshot('import-skipped');
  expect(await planner.button('Import', dialog()).isDisabled()).toBe(true);
  expect(await materialNames()).toEqual([]);
  await dialog().getByLabel('Import without this row').check();
  await planner.submit('Import');
  expect(await materialNames()).toEqual(['Birch ply 18 mm', 'Hardboard']);

  expect(await planner.plan()).toContain('2 sheets, proven');
  const text = await planner.exportPdf('kitchen');
  for (const words of ['Side', 'Półka', '564.5 × 540', 'Back', '3050 × 1850', '2 sheets'])
    expect(text).toContain(words);
  expect(String(await exportAs('Plan as a table', 'plan.csv')).match(/Półka,564.5,540,1,/g)).toHaveLength(3);
  await exportAs('Job file for another PC', 'sent.kerfline');
});

test('pasted rows with the same header keep its columns, and one undo takes them out', async () => {
  const [{ id }] = await app.call(orders.list);
  await app.page.getByRole('grid').getByText('Side').click();
  await app.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement!.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, 'Part\tLength\tWidth\tTimes\tMaterial\tThickness\nDoor\t1,200\t450\t5\tOak\t19\nLid\t500\t400\t1\tbirch ply\t18');
  await shows('As you last set them');
  await app.screenshot('import-question');
  await button('1200').click();
  await shows('6 pieces');
  await planner.submit('Import');
  expect((await app.call(orders.read, id)).parts.slice(3)).toMatchObject([
    { label: 'Door', length: 1200e6, quantity: 5 },
    { label: 'Lid' },
  ]);
  expect(await materialNames()).toEqual(['Birch ply 18 mm', 'Hardboard', 'Oak']);

  await app.menu('undo');
  await expect.poll(materialNames).toEqual(['Birch ply 18 mm', 'Hardboard']);
  expect((await app.call(orders.read, id)).parts).toHaveLength(3);
});

test('a dropped stock list adds stock, and a job file opens as an order', async () => {
  await app.menu('show-stock');
  await button('Import stock list').waitFor();
  await app.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'rack.csv'));
    document
      .querySelector('main')!
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, 'Material,Length,Width,Qty,Price\nHardboard,2440,1220,6,9.5');
  await shows('1 row of stock');
  await app.screenshot('import-stock');
  await planner.submit('Import');
  expect((await app.call(stock.list))[1].stock[1]).toMatchObject({ length: 2440e6, quantity: 6, cost: 9.5 });

  await app.menu('show-orders');
  await importByMenu('sent.kerfline');
  await app.screenshot('import-job');
  await planner.submit('Import');
  expect(await app.call(orders.list)).toMatchObject([
    { name: 'kitchen', pieces: 9 },
    { name: 'kitchen', pieces: 9 },
  ]);
  expect(await materialNames()).toHaveLength(2);
});

test('a further table and a column in doubt are settled in the preview, and what is left out is named', async () => {
  await app.menu('show-orders');
  await importByMenu(
    'two.csv',
    'Part,Length,Width,Qty,Aine,Room\nSide,720,560,2,Tammi,Hall\nTop,600,560,1,Koivu,Hall\nBase,600,540,1,Tammi,Hall\n\nQty,Width,Length\n3,300,900',
  );
  await shows('Table 2 (Rows 6–7) also has sizes');
  await planner.button('Read it too', dialog()).click();
  await shows('Column E (Aine) is not used, and its few words may be materials');
  await planner.button('Material', dialog()).click();
  await shows('7 pieces · 2.28 m² · 3 materials');
  await dialog().getByText('Left out (1)').click();
  expect(await dialog().getByRole('table', { name: 'Left out' }).innerText()).toMatch(/Column F \(Room\).*Hall/s);
  await planner.submit('Import');
  expect(await materialNames()).toEqual(expect.arrayContaining(['Tammi', 'Koivu']));
});
