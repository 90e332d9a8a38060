/** Goes about the app in any language, and notes what there is to read at each stop. */
import type { MenuItem } from 'electron';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { ownName } from '../../../src-renderer/settings/language-choices.ts';
import { applyLanguages } from '../../../src-shared/ipc/language-channels.ts';
import { ENGLISH } from '../../../src-shared/language/language.ts';
import type { RunningApp } from '../harness/launch-app.ts';
import { pdfText } from '../harness/pdf-text.ts';
import { clippedOnPage, textsOnPage } from './read-page.ts';
import { wordsOf } from './words.ts';

type Role = Parameters<Page['getByRole']>[0];

export class Tourist {
  readonly app: RunningApp;
  /** Each text, and each fault of layout, with the stop where it was first seen. */
  readonly texts = new Map<string, string>();
  readonly clipped = new Map<string, string>();
  words = wordsOf(ENGLISH);
  private stops = 0;

  constructor(app: RunningApp) {
    this.app = app;
  }

  get page() {
    return this.app.page;
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  find(role: Role, english: string, within: Page | Locator = this.page) {
    return within.getByRole(role, { name: this.words(english) }).first();
  }

  press(english: string, within?: Locator) {
    return this.find('button', english, within).click();
  }

  show(screen: 'orders' | 'stock' | 'machines' | 'settings') {
    return this.page
      .getByRole('navigation')
      .getByRole('button', { name: this.words(screen[0].toUpperCase() + screen.slice(1)) })
      .click();
  }

  async fill(english: string, value: string, within?: Locator) {
    const field = this.find('textbox', english, within);
    await field.fill(value);
    await field.blur();
  }

  async choose(menu: string, item: string) {
    await this.press(menu);
    await this.page.getByRole('menu').getByText(this.words(item)).first().click();
    await this.page.getByRole('menu').waitFor({ state: 'detached' });
  }

  async chooseLanguage(field: 'Language' | 'Paper and the saw view', code: string) {
    await this.find('combobox', field).selectOption({ label: ownName(code) });
    if (field === 'Language') await this.listen(code);
  }

  /** Waits for the window to speak a language, and from then on finds things in it. */
  async listen(code: string) {
    await this.page.locator(`html[lang="${code}"]`).waitFor();
    this.words = wordsOf((await this.app.call(applyLanguages)).screen);
  }

  /** Has the next open dialog answer with a new file. */
  async offerFile(name: string, text: string) {
    writeFileSync(join(this.app.scratch, name), text);
    await this.app.openNext(join(this.app.scratch, name));
  }

  private note(notes: Map<string, string>, stop: string, texts: string[]) {
    for (const text of texts) if (!notes.has(text)) notes.set(text, stop);
  }

  async look(name: string) {
    const stop = `${String(++this.stops).padStart(2, '0')}-${name}`;
    this.note(this.texts, stop, await this.page.evaluate(textsOnPage));
    this.note(this.clipped, stop, await this.page.evaluate(clippedOnPage));
    await this.app.screenshot(stop);
    await this.page.evaluate(() =>
      document.querySelectorAll<HTMLElement>('.toast > button:last-child').forEach((dismiss) => dismiss.click()),
    );
  }

  /** Looks at the dialog or menu that is opening, and closes it. */
  async lookAndClose(name: string, role: 'dialog' | 'menu' = 'dialog') {
    await this.page.getByRole(role).waitFor();
    await this.look(name);
    await this.page.keyboard.press('Escape');
    await this.page.getByRole(role).waitFor({ state: 'detached' });
  }

  async lookAtMenu(english: string, name: string) {
    await this.press(english);
    await this.lookAndClose(name, 'menu');
  }

  /** Gives the text of the PDF that `save` makes, and keeps the file beside the screenshots. */
  async readPdf(name: string, save: () => Promise<unknown>) {
    const file = `${this.stops}.pdf`;
    const path = join(this.app.scratch, file);
    await this.app.saveNextTo(path);
    await save();
    await this.page.getByText(file).waitFor();
    await this.look(`${name}-saved`);
    const text = await pdfText(path);
    this.note(this.texts, `${name}.pdf`, text.split('\n'));
    if (process.env.KERFLINE_SCREENSHOTS) copyFileSync(path, join(process.env.KERFLINE_SCREENSHOTS, `${name}.pdf`));
    return text;
  }

  /** The menu bar, the About box, and the file dialogs that were opened so far. */
  async readNative() {
    const texts = await this.app.electron.evaluate(({ Menu, dialog }) => {
      const labelsIn = (items: MenuItem[]): string[] =>
        items.flatMap(({ label, submenu }) => [label, ...labelsIn(submenu?.items ?? [])]);
      const texts = labelsIn(Menu.getApplicationMenu()!.items);
      dialog.showMessageBox = (async (
        _window: unknown,
        { title = '', message, detail = '', buttons = [] }: Electron.MessageBoxOptions,
      ) => {
        texts.push(title, message, ...detail.split('\n'), ...buttons);
        return { response: 0, checkboxChecked: false };
      }) as typeof dialog.showMessageBox;
      Menu.getApplicationMenu()!.getMenuItemById('about')!.click();
      return texts;
    });
    this.note(this.texts, 'native', [...texts, ...(await this.app.fileDialogTexts())]);
  }
}
