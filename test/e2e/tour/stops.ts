/** Every screen, dialog and menu, in an order in which each finds what it needs. */
import { addIntake } from '../../../src-shared/ipc/stock-channels.ts';
import { readJob } from '../../../src-shared/job/job-file.ts';
import { jobToIntake } from '../../../src-shared/order/job-to-intake.ts';
import { plannerAt } from '../harness/planner.ts';
import { MIXED_ORDER, PART_LIST, ROUTER_ORDER, SAW_FILE } from './tour-data.ts';
import type { Tourist } from './tourist.ts';

const unfold = (at: Tourist) =>
  at.page.evaluate(() => document.querySelectorAll('details').forEach((fold) => (fold.open = true)));

async function scrollToEnd(at: Tourist) {
  await at.page.locator('.card-column').evaluate((column) => column.scrollTo(0, column.scrollHeight));
}

export async function openOrder(at: Tourist, name: string) {
  await at.show('orders');
  await at.page.getByRole('button', { name, exact: true }).click();
  await at.page.getByRole('grid').waitFor();
}

async function plan(at: Tourist) {
  await at.find('radio', 'Quick').check();
  await at.app.menu('plan');
  await at.find('button', 'Stop').or(at.find('button', 'Saw view')).first().waitFor();
  await at.look('planning');
  await at.page.getByRole('button', { name: at.words('Print'), disabled: false }).waitFor();
}

async function settings(at: Tourist) {
  await unfold(at);
  await at.offerFile('1.po', 'msgid "{count} more"\nmsgstr "{αριθμός}"\nmsgid "Kerf"\nmsgstr "{"');
  await at.press('Load a translation…');
  await at.page.getByRole('alert').waitFor();
  await at.look('settings');
  await at.press('Back up now');
  await at.press('Restore…');
  await at.lookAndClose('restore');
  await scrollToEnd(at);
  await at.look('backups');
}

async function emptyShop(at: Tourist) {
  for (const screen of ['orders', 'machines', 'stock'] as const) {
    await at.show(screen);
    await at.look(`no-${screen}`);
  }
  await at.press('New material');
  await at.fill('Sheet length', '280');
  await at.fill('Sheet width', '207');
  await at.fill('Kerf', 'λ');
  await at.lookAndClose('new-material');
}

async function typing(at: Tourist) {
  await at.show('orders');
  await at.press('New order');
  await at.page.getByRole('grid').waitFor();
  await at.look('new-order');
  await at.fill('Due', 'αύριο');
  await at.page.getByText('αύριο').waitFor();
  await at.look('date-error');
  await at.fill('Order name', 'Γραφείο');
  await plannerAt(at.app).row(1).getByRole('gridcell').first().click();
  await plannerAt(at.app).type('1\t1400\t7οο\t1,5\t\n');
  await plannerAt(at.app).row(1).getByRole('gridcell').nth(2).click();
  await at.page.getByRole('grid').getByText('7οο').first().waitFor();
  await at.look('typing-errors');
  await at.lookAtMenu('Rows', 'rows-menu');
  await at.lookAtMenu('Columns', 'columns-menu');
  await plannerAt(at.app).row(1).getByRole('gridcell').nth(4).click();
  await at.page.keyboard.press('F2');
  await at.look('choosing-a-material');
  await at.page.keyboard.press('Escape');
}

async function planning(at: Tourist) {
  await openOrder(at, MIXED_ORDER.name);
  await at.look('order');
  await plannerAt(at.app).row(1).getByRole('gridcell').first().click({ button: 'right' });
  await at.lookAndClose('row-menu', 'menu');
  await at.choose('Rows', 'Edge banding…');
  await at.lookAndClose('edge-banding');
  await plan(at);
  await at.page.getByRole('application').locator('[data-number]').first().click();
  await at.look('plan');
  await at.page.getByRole('application').locator('[aria-haspopup=menu]').first().click();
  await at.lookAndClose('sheets-menu', 'menu');
  await at.find('radio', 'Summary').check();
  await at.look('summary');
  await at.lookAtMenu('Export', 'export-menu');
  await at.lookAtMenu('More for this order', 'order-menu');
  await at.lookAtMenu('More ways to plan', 'plan-menu');
}

async function paper(at: Tourist) {
  await at.readPdf('plan', () => at.choose('Export', 'Cutting plan'));
  await at.choose('Export', 'Labels…');
  await at.dialog.waitFor();
  await at.look('labels');
  await at.readPdf('labels', () => at.press('Save PDF…'));
  await at.choose('Export', 'Saw file');
  await at.page.getByRole('alert').first().waitFor();
  await at.look('saw-file-refused');
}

async function stock(at: Tourist) {
  const open = (index: number) =>
    at.find('navigation', 'Materials').getByText(MIXED_ORDER.materials[index].name).click();
  await at.show('stock');
  await open(2);
  await at.look('stock-roll');
  await at.press('Add roll');
  await at.lookAndClose('add-roll');
  await open(1);
  await at.look('stock-pile');
  await at.press('Defects…');
  await at.lookAndClose('defects');
  await open(0);
  await at.fill('In stock', '1');
  await at.fill('Price', 'λ');
  await at.look('stock');
  await at.page.keyboard.press('Escape');
  await at.press('To buy ({})');
  await at.lookAndClose('to-buy');
  await at.fill('In stock', '4');
  await at.press('Add offcut');
  await at.lookAndClose('add-offcut');
  await at.press('Delete');
  await at.lookAndClose('delete-material');
  await unfold(at);
  await scrollToEnd(at);
  await at.look('stock-rules');

  await at.show('machines');
  await unfold(at);
  await at.look('machines');
  await scrollToEnd(at);
  await at.look('more-machines');
  await at.lookAtMenu('New machine', 'machine-menu');
}

async function sawing(at: Tourist) {
  await openOrder(at, MIXED_ORDER.name);
  await at.press('Saw view');
  const next = at.find('button', 'Next sheet', at.dialog);
  await next.waitFor();
  while (await next.isEnabled()) {
    await at.look('saw-sheet');
    for (const presses of [1, 3]) {
      const goOn = at.find('button', 'Start', at.dialog).or(at.find('button', 'Next', at.dialog));
      for (let count = 0; count < presses && (await goOn.isVisible()); count++) await goOn.dispatchEvent('click');
      await at.look('saw-cut');
    }
    await next.click();
  }
  await at.lookAndClose('saw-end');
  await at.press('Mark as cut');
  await at.dialog.waitFor();
  await at.look('mark-as-cut');
  await at.press('Mark as cut', at.dialog);
  await at.dialog.waitFor({ state: 'detached' });
  await at.look('cut');
}

async function router(at: Tourist) {
  await openOrder(at, ROUTER_ORDER.name);
  await at.choose('More ways to plan', 'Compare methods…');
  await at.find('table', 'Methods').waitFor();
  await at.look('comparing');
  await at.find('button', 'Run again').waitFor();
  await unfold(at);
  await at.look('compared');
  await at.press('Adopt {}');
  await at.page.getByRole('button', { name: at.words('Print'), disabled: false }).waitFor();
  await at.choose('Export', 'Router programs…');
  await at.dialog.waitFor();
  await at.look('router-empty');
  await at.fill('Diameter', '10');
  await at.dialog.getByRole('alert').first().waitFor();
  await at.look('router-fault');
  await at.fill('Diameter', '6');
  await at.page.getByRole('button', { name: at.words('Save programs…'), disabled: false }).waitFor();
  await at.lookAndClose('router');
}

async function importing(at: Tourist) {
  await at.show('orders');
  await at.offerFile('1.ptx', SAW_FILE.replace('800.0', '?'));
  await at.press('Import');
  await at.lookAndClose('saw-file-damaged');
  await at.offerFile('2.ptx', SAW_FILE);
  await at.press('Import');
  await at.dialog.waitFor();
  await at.look('saw-file');
  await at.press('Import', at.dialog);
  await at.press('Plan and compare');
  await at.page.getByRole('button', { name: at.words('Use the file’s plan'), disabled: false }).waitFor();
  await at.look('saw-file-compared');

  await at.show('orders');
  await at.offerFile('3.csv', PART_LIST);
  await at.press('Import');
  const read = at.dialog.locator('form.tall[aria-busy=false]');
  const answer = at.dialog.locator('.answers button').first();
  for (await read.waitFor(); await answer.isVisible(); await read.waitFor()) {
    await at.look('import-question');
    await answer.click();
  }
  await at.look('import');
  await at.find('radio', 'Rows read ({})').check();
  await at.look('import-rows');
  await at.find('radio', 'Left out ({})').check();
  await at.lookAndClose('import-left-out');
}

async function orders(at: Tourist) {
  await at.lookAtMenu('Samples', 'samples-menu');
  for (const sample of ['Kitchen', 'Glazing', 'Shop signs']) {
    await at.choose('Samples', sample);
    await at.page.getByRole('grid').waitFor();
    await at.look('sample');
    await at.show('orders');
  }
  for (const name of ['Γραφείο', ROUTER_ORDER.name]) await at.page.getByRole('checkbox', { name }).check();
  await at.look('orders');
  await at.press('Plan together');
  await at.page.getByRole('grid').waitFor();
  await at.look('batch');
  await openOrder(at, ROUTER_ORDER.name);
  await at.look('in-a-batch');
  await at.app.menu('find');
  await at.page.getByRole('searchbox').fill('ωω');
  await at.look('no-match');
  await at.press('Show all orders');
  await at.page.getByRole('main').evaluate((main) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], '4.csv'));
    main.dispatchEvent(new DragEvent('dragover', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await at.look('dropping');
  await at.page.getByRole('main').dispatchEvent('dragleave');
}

/** From a new shop, in English. The language is changed in Settings, and the page is never reloaded. */
export async function takeTour(at: Tourist, code: string) {
  await at.app.resize(1366, 768);
  // The saw view would fill the display, which is larger than the screen that is being tried.
  await at.app.electron.evaluate(
    ({ BrowserWindow }) => void (BrowserWindow.getAllWindows()[0].setFullScreen = () => {}),
  );
  await at.show('settings');
  await at.chooseLanguage('Language', code);
  await settings(at);
  await emptyShop(at);
  for (const job of [MIXED_ORDER, ROUTER_ORDER]) await at.app.call(addIntake, jobToIntake(readJob(job), [], {}));
  // Any change of a setting has the window read the shop again.
  await at.show('settings');
  await at.fill('Company name', 'Ξυλουργείο');
  for (const visit of [typing, planning, paper, stock, sawing, router, importing, orders]) await visit(at);
  await at.readNative();
}
