import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { applyLanguages } from '../../src-shared/ipc/language-channels.ts';
import { RunningApp } from './harness/launch-app.ts';
import { installPseudoLanguage, PSEUDO } from './tour/pseudo-language.ts';
import { openOrder, takeTour } from './tour/stops.ts';
import { MIXED_ORDER } from './tour/tour-data.ts';
import { Tourist } from './tour/tourist.ts';
import { untranslated } from './tour/untranslated.ts';

test('the app follows the system, changes its language at once, and leaves no word in English', async () => {
  const app = new RunningApp({ system: 'el-GR' });
  installPseudoLanguage(app.dataDir);
  await app.start();
  onTestFinished(() => app.close());
  const at = new Tourist(app);
  const windowSpeaks = (code: string) => app.page.locator(`html[lang="${code}"]`).waitFor();

  await at.listen(PSEUDO);
  const { screen, offered } = await app.call(applyLanguages);
  expect(screen).toMatchObject({ code: PSEUDO, locale: 'el-GR' });
  await at.show('settings');
  await at.chooseLanguage('Language', 'en');

  await takeTour(at, PSEUDO);
  expect.soft(untranslated(at.texts, offered, app.dataDir)).toEqual([]);
  expect([...at.texts.keys()]).toEqual(expect.arrayContaining(['64,00', '3,2']));

  // Paper and the saw view in another language than the window.
  await at.show('settings');
  await at.chooseLanguage('Paper and the saw view', 'en');
  await openOrder(at, MIXED_ORDER.name);
  expect(await at.readPdf('english', () => at.choose('Export', 'Cutting plan'))).toContain('Sheet 1 of 1');
  await windowSpeaks(PSEUDO);
  await at.press('Saw view');
  await app.page.getByRole('dialog', { name: 'At the saw' }).getByRole('button', { name: 'Previous sheet' }).waitFor();
  await app.page.keyboard.press('Escape');
  await windowSpeaks(PSEUDO);

  // The shop rewords the English, and takes its own files out again.
  await at.show('settings');
  await at.chooseLanguage('Language', 'en');
  await app.page.getByText('Correct a translation').click();
  const path = join(app.scratch, 'saved.po');
  await app.saveNextTo(path);
  await at.press('Save to edit: English…');
  await app.page.getByText('Saved saved.po').waitFor();
  await at.offerFile(
    'ours.po',
    readFileSync(path, 'utf8').replace('"Backups"\nmsgstr ""', '"Backups"\nmsgstr "Copies"'),
  );
  await at.press('Load a translation…');
  await at.find('heading', 'Copies').waitFor();
  await at.press('Remove', app.page.getByRole('status').filter({ hasText: 'en.po' }));
  await at.find('heading', 'Backups').waitFor();
});
