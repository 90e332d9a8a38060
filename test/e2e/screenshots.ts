// npm run screenshots: retakes the pictures of the user guide from the last build. A folder may be given in place of docs/images.
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { ROOT } from '../../scripts/run.ts';
import { ensureDisplay } from '../../scripts/runtime/display.ts';
import { launchApp } from './harness/launch-app.ts';
import { plannerAt } from './harness/planner.ts';

const FLAWED_LIST = `Part,Length,Width,Qty,Material,Thickness
Side,720,560,4,Birch ply,18
Shelf,564.5,540,3,Birch ply,18.1
Back,700,600,2,Hardboard,3
Plinth,tbc,100,1,Birch ply,18
Total,,,10,,
`;

const folder = process.argv[2] ?? join(ROOT, 'docs/images');
process.env.KERFLINE_SCREENSHOTS = folder;
await ensureDisplay();
const app = await launchApp();
const planner = plannerAt(app);
const { page } = app;

async function shoot(name: string) {
  await page.mouse.move(0, 400);
  await page.evaluate(() =>
    document.querySelectorAll<HTMLElement>('[aria-label=Dismiss]').forEach((button) => button.click()),
  );
  await app.screenshot(name);
}

/** The first page of the open order's PDF that has these words. */
async function shootPage(name: string, words: string) {
  await planner.exportPdf(name);
  const pdf = () => new Uint8Array(readFileSync(join(app.scratch, `${name}.pdf`)));
  const index = (await extractText(pdf())).text.findIndex((text) => text.includes(words));
  const document = await (await PDFiumLibrary.init()).loadDocument(pdf());
  const { data, width, height } = await document.getPage(index).render({ scale: 1.5, render: 'bitmap' });
  const png = await app.electron.evaluate(
    ({ nativeImage }, { dots, ...size }) =>
      nativeImage.createFromBitmap(Buffer.from(dots, 'base64'), size).toPNG().toString('base64'),
    { dots: Buffer.from(data).toString('base64'), width, height },
  );
  writeFileSync(join(folder, `${name}.png`), png, 'base64');
}

async function openSample(name: string) {
  await planner.show('Orders');
  await planner.menu('Samples', name);
}

try {
  await app.resize(1366, 768);
  await planner.show('Settings');
  await page.getByLabel('Currency').selectOption({ label: 'EUR, Euro' });
  await planner.show('Orders');
  writeFileSync(join(app.scratch, 'kitchen.csv'), FLAWED_LIST);
  await app.openNext(join(app.scratch, 'kitchen.csv'));
  await app.menu('import');
  await page.getByRole('table', { name: 'Materials' }).waitFor();
  await shoot('import');
  await planner.submit('Cancel');

  await planner.button(/Glazing/).click();
  await planner.plan();
  await planner.markCut();
  await openSample('Shop signs');
  await planner.plan();

  await openSample('Kitchen');
  await page.getByLabel('Due').fill(new Date(Date.now() + 14 * 86_400_000).toISOString().slice(0, 10));
  await planner.plan();
  await shoot('order');
  await shootPage('pattern-page', 'Grain-matched block');
  await (await planner.cell(7, 'Edges')).dblclick();
  await shoot('edge-banding');
  await planner.submit('Cancel');

  await planner.show('Stock');
  await shoot('stock');

  await planner.button('New material').click();
  await planner.addMaterial('Beam saw', { Name: 'White 16' });
  await planner.fill(page.getByRole('main'), { Price: '38', Thickness: '16' });
  await planner.newOrder('Lockers');
  await planner.type('Side\t1800\t500\t34\tWhite 16\nDoor\t890\t396\t34\nShelf\t368\t480\t51\nTop\t400\t500\t34\n');
  await planner.type('Back\t1780\t380\t17\nPlinth\t400\t100\t17\nDivider\t860\t480\t13\n');
  await planner.plan();
  await shoot('choices');

  await planner.newOrder('Bookcase');
  await planner.type('Side\t1800\t300\t2\tOak veneer 19\nShelf\t764\t280\t5\n');
  await planner.show('Settings');
  await page.getByRole('radio', { name: 'Dark' }).check();
  await planner.show('Orders');
  for (const name of ['Bookcase', 'Kitchen']) await page.getByRole('checkbox', { name }).check();
  await app.resize(1200, 600);
  await shoot('orders');
} finally {
  await app.close();
}
process.exit(0);
