import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Bridge } from '../../src-shared/ipc/channel.ts';
import * as orders from '../../src-shared/ipc/order-channels.ts';
import { launchApp, type RunningApp } from './harness/launch-app.ts';
import { plannerAt } from './harness/planner.ts';

describe('a first order, from an empty shop to a PDF', { sequential: true }, () => {
  let app: RunningApp;
  let planner: ReturnType<typeof plannerAt>;
  const press = async (...keys: string[]) => {
    for (const key of keys) await app.page.keyboard.press(key);
  };

  beforeAll(async () => {
    app = await launchApp();
    planner = plannerAt(app);
  });
  afterAll(() => app.close());

  test('is typed as in a spreadsheet, with an error beside the cell that has it', async () => {
    await planner.newOrder('Wardrobe');
    await planner.type('Side\t2m\t60cm\t2\nPółka\t23 5/8\t5oo\t');
    expect(await app.page.getByRole('alert').innerText()).toContain('5oo');
    await press('ArrowLeft');
    await planner.type('500,5\t4\n');
    expect(await app.page.getByRole('alert').count()).toBe(0);
    expect(await planner.rowTexts(1)).toEqual(['Side', '2000', '600', '2', '']);
    expect(await planner.rowTexts(2)).toEqual(['Półka', '600.075', '500.5', '4', '']);
  });

  test('copies and pastes a range, and undoes that in one step', async () => {
    await press(
      'Control+Home',
      'Shift+End',
      'Shift+ArrowDown',
      'Control+c',
      'Control+ArrowDown',
      'ArrowDown',
      'Control+v',
    );
    await expect.poll(() => planner.rowTexts(4)).toEqual(await planner.rowTexts(2));
    await press('Control+z');
    await expect.poll(() => planner.rowTexts(3)).toEqual(['', '', '', '', '']);
    expect(await planner.rowTexts(4)).toEqual(['', '', '', '', '']);
  });

  test('asks for its material only when it is planned, and shows the proven answer', async () => {
    await planner.button('Plan').click();
    await planner.addMaterial('Panel saw', { Name: 'Birch 18' });
    await expect.poll(() => planner.answer().innerText()).toContain('1 sheet, proven the fewest possible');
    await planner.button('Plan again').waitFor();
  });

  test('lights the row of the piece under the pointer', async () => {
    const label = await app.page.getByRole('region', { name: 'Plan' }).getByText('#2').first().boundingBox();
    await app.page.mouse.move(label!.x + label!.width / 2, label!.y + label!.height / 2);
    await expect.poll(() => app.page.locator('[role=row].lit').getAttribute('data-row')).toBe('1');
  });

  test('goes out of date when a part of a roll is added, and cannot be printed until it is planned again', async () => {
    await (await planner.cell(3, 'Name')).click();
    await planner.type('Film\t1500\t1300\t2\tFoil');
    await app.page.getByRole('option', { name: 'Create “Foil”…' }).click();
    await planner.addMaterial('Roll cutter', { Name: 'Foil' });
    await app.page.getByText('This plan is out of date').waitFor();
    expect(await planner.button('Print').isDisabled()).toBe(true);
    expect(await planner.plan()).toContain('1 sheet and 3 m of roll');
  });

  test('is exported with every part and the totals', async () => {
    const text = await planner.exportPdf('wardrobe');
    for (const words of ['Wardrobe', 'Side', 'Półka', 'Film', '2000 × 600', '1 sheet', '3 m'])
      expect(text).toContain(words);
  });

  test('is all there after a restart, even what was still being typed', async () => {
    await app.page.getByRole('textbox', { name: 'Customer' }).pressSequentially('Hotel');
    await app.restart();
    expect(await app.page.getByRole('row', { name: 'Wardrobe' }).innerText()).toMatch(
      /Hotel\s+8\s+1 sheet · 3 m\s+Planned/,
    );
    await planner.openOrder('Wardrobe');
    expect((await planner.rowTexts(3)).slice(0, 5)).toEqual(['Film', '1500', '1300', '2', 'Foil']);
    expect(await planner.answer().innerText()).toContain('1 sheet and 3 m of roll');
  });

  test('keeps edits that the store refuses on screen, and stores them all once it can', async () => {
    await app.call(orders.setDeleted, { ids: [1], deleted: true });
    await (await planner.cell(1, 'Name')).click();
    await planner.type('Gable\nShelf\n');
    await app.page.getByText('Your last edits are not saved yet').waitFor();
    // In one turn of the page: any write in between would store the edits, and take the button away.
    await planner.button('Try again').evaluate((button: HTMLElement, channel) => {
      void (window as unknown as { kerfline: Bridge }).kerfline.call(-1, channel, { ids: [1], deleted: false });
      button.click();
    }, orders.setDeleted.name);
    await planner.button('Try again').waitFor({ state: 'detached' });
    expect((await app.call(orders.read, 1)).parts.map(({ label }) => label)).toEqual(['Gable', 'Shelf', 'Film']);
  });

  test('can be duplicated, found, deleted and brought back', async () => {
    await planner.menu('More for this order', 'Duplicate order');
    await app.page.getByText('No plan yet').waitFor();
    await app.menu('find');
    await app.page.getByRole('searchbox').fill('copy hotel');
    await app.page.getByText('1 order', { exact: true }).waitFor();
    await press('ArrowDown', 'Delete');
    await app.page.getByText('No order matches').waitFor();
    await planner.button('Undo').click();
    await planner.button('Wardrobe (copy)').waitFor();
  });
});
