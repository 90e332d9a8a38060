import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as stock from '../../src-shared/ipc/stock-channels.ts';
import { runSaw } from '../main/machine-files/beam-saw.ts';
import { WASTEFUL_PTX } from '../main/machine-files/other-optimiser.ts';
import { launchApp, type RunningApp } from './harness/launch-app.ts';
import { plannerAt } from './harness/planner.ts';

let app: RunningApp;
let planner: ReturnType<typeof plannerAt>;

beforeAll(async () => {
  app = await launchApp();
  planner = plannerAt(app);
  await app.resize(1366, 768);
  await planner.show('Orders');
});
afterAll(() => app.close());

const sees = (text: string | RegExp) => app.page.getByText(text).first().waitFor();

async function importText(name: string, text: string) {
  writeFileSync(join(app.scratch, name), text);
  await app.openNext(join(app.scratch, name));
  await app.menu('import');
}

test('a saw file comes in with its plan, stands beside a better one, and that goes out to the saw', async () => {
  await importText('damaged.ptx', WASTEFUL_PTX.replace('800.0', '8OO'));
  await sees(/Line 3: LENGTH of PARTS_REQ must be a number/);
  await app.screenshot('ptx-damaged');
  await planner.submit('Cancel');

  await importText('hall.ptx', WASTEFUL_PTX);
  await sees(/it is sound\. Sheets: 3/);
  await app.screenshot('ptx-import');
  await planner.submit('Import');
  await planner.answer().getByText('3 sheets').waitFor();
  expect(await planner.rowTexts(1)).toEqual(expect.arrayContaining(['Shelf', '6']));
  await app.screenshot('ptx-imported');

  await app.page.getByRole('radio', { name: 'Quick' }).check();
  await planner.button('Plan and compare').click();
  await app.page.getByRole('button', { name: 'Use the file’s plan', disabled: false }).waitFor();
  await planner.openOrder('Hall');
  const table = app.page.getByRole('table', { name: /beside Kerfline/ });
  expect(await table.innerText()).toMatch(/hall\.ptx\s+3\s.* min\s+\D?75\.00\s+Kerfline\s+1\s.* min\s+\D?25\.00/);
  await app.screenshot('ptx-compared');

  const path = join(app.scratch, 'ours.ptx');
  await app.saveNextTo(path);
  await planner.menu('Export', 'Saw file');
  await sees('Saved ours.ptx');
  const text = readFileSync(path, 'utf8');
  expect(runSaw(text).map(({ run, pieces }) => [run, pieces.length])).toEqual([[1, 6]]);
  expect(text).toMatch(/Rev\. 1 .*Shelf,1,800\.0,298\.0,6,.*800\.0,300\.0,Hall,ABS 2mm/s);

  await planner.button('Use the file’s plan').click();
  await sees('This is the plan from hall.ptx');
});

test('a router gets its programs once the tool suits the kerf, and keeps its settings', async () => {
  await planner.show('Stock');
  await planner.button('New material').click();
  await planner.addMaterial('CNC router', { Name: 'Birch' });
  await planner.fill(app.page.getByRole('main'), { Thickness: '18' });
  await planner.newOrder('Boxes');
  await planner.type('Side\t700\t400\t5\tBirch\nCleat\t200\t80\t8\tBirch\nLid\t500\t300\t4\tBirch\n');
  await planner.plan();

  await planner.menu('Export', 'Saw file');
  await sees(/“Birch”: it has free cuts/);
  await planner.menu('Export', 'Router programs…');
  const [dialog, save] = [planner.dialog(), planner.button('Save programs…')];
  await sees('Enter the diameter of the tool');
  await app.screenshot('router-empty');
  await planner.fill(dialog, { Diameter: '10' });
  await sees(/kerf of 8 mm is narrower than the tool/);
  expect(await save.isDisabled()).toBe(true);
  await planner.fill(dialog, { Diameter: '6', Feed: '4000', 'Into the spoilboard': '5' });
  await sees(/spoilboard must be from 0 to 2 mm/);
  await app.screenshot('router-fault');
  await planner.fill(dialog, { 'Into the spoilboard': '0.5' });
  await dialog.getByLabel('Dialect').selectOption('GRBL');
  await dialog.getByRole('img', { name: 'Toolpath of Sheet 1 of 1' }).waitFor();
  await sees(/1 program for 1 sheet: about\s+\d+ min/);
  await app.screenshot('router');

  await app.openNext(app.scratch);
  await planner.submit('Save programs…');
  await sees('Saved Boxes G-code');
  const folder = join(app.scratch, 'Boxes G-code');
  expect(readdirSync(folder)).toEqual(['01 Birch x1.nc']);
  const program = readFileSync(join(folder, '01 Birch x1.nc'), 'utf8');
  expect(program).toMatch(/^\(Order: Boxes\).*M3 S18000.*F4000\.0.*Z-0\.5.*M30\n$/s);
  expect(program.match(/\(Part: /g)).toHaveLength(17);
  const machines = await app.call(stock.listMachines);
  expect(machines.find(({ name }) => name === 'CNC router')?.rules.router).toMatchObject({
    tool: 6e6,
    dialect: 'grbl',
  });
});
