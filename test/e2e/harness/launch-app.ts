import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { ROOT } from '../../../scripts/run.ts';
import { installedRuntime, SANDBOX_FLAGS } from '../../../scripts/runtime/electron-runtime.ts';
import type { Bridge } from '../../../src-shared/ipc/channel.ts';
import type { CommandId } from '../../../src-shared/ipc/command-table.ts';

interface LaunchOptions {
  /** A new, empty one when absent; `close` then removes it. */
  dataDir?: string;
  /** A packaged app's program. The checkout's last build runs when absent. */
  executable?: string;
  args?: string[];
  /** The system's language and region, such as `de-AT`. American English when absent, whatever the machine's is. */
  system?: string;
}

type FileDialog = Pick<Electron.SaveDialogOptions, 'title' | 'buttonLabel' | 'defaultPath' | 'filters'>;
/** The main process's global object. */
type Recording = { fileDialogs?: FileDialog[] };

/** The program and arguments that start the app. */
export function appCommand({ dataDir, executable, args = [], system = 'en-US' }: LaunchOptions & { dataDir: string }) {
  const switches = [...SANDBOX_FLAGS, '--disable-gpu', `--data-dir=${dataDir}`];
  // Linux takes its language from the environment, and so the app's own way of finding it is tested there.
  if (process.platform !== 'linux') switches.push(`--lang=${system}`);
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env as Record<string, string>;
  const locale = system.replace('-', '_');
  return {
    executablePath: executable ?? installedRuntime()!.executable,
    args: [...(executable ? [] : [ROOT]), ...switches, ...args],
    env: { ...env, LANGUAGE: locale, LC_ALL: `${locale}.UTF-8` },
  };
}

/** Under load the inspector now and then loses an answer from the main process. Only for what may be done twice. */
async function askingAgain<Result>(ask: () => Promise<Result>) {
  return ask().catch((error: Error) => {
    if (!error.message.includes('garbage collected')) throw error;
    return ask();
  });
}

/** The real app in real Electron. Only the native file dialogs are answered for it. */
export class RunningApp {
  electron!: ElectronApplication;
  /** A new one after `restart`. */
  page!: Page;
  /** When the process was last started, as `Date.now()` gives it. */
  startedAt = 0;
  /** For the files that a test saves; `close` removes it. */
  readonly scratch = mkdtempSync(join(tmpdir(), 'kerfline-e2e-'));
  readonly dataDir: string;
  /** Errors that the page did not catch; `close` fails on them. */
  private readonly pageErrors: string[] = [];
  private readonly options: LaunchOptions;

  constructor(options: LaunchOptions) {
    this.options = options;
    this.dataDir = options.dataDir ?? join(this.scratch, 'data');
  }

  async start() {
    const command = appCommand({ ...this.options, dataDir: this.dataDir });
    this.startedAt = Date.now();
    this.electron = await _electron.launch({ ...command, cwd: this.scratch, timeout: 120_000 });
    this.page = await this.electron.firstWindow({ timeout: 120_000 });
    this.page.setDefaultTimeout(60_000);
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    await this.page.waitForURL('kerfline://app/**');
  }

  /** The next save dialog answers with this path. Gives the path that the app proposed, once it has asked. */
  async saveNextTo(filePath: string) {
    const asked = await askingAgain(() =>
      this.electron.evaluateHandle(({ dialog }, filePath) => {
        const asked: { defaultPath?: string } = {};
        dialog.showSaveDialog = (async (_window: unknown, options: FileDialog) => {
          ((globalThis as Recording).fileDialogs ??= []).push(options);
          asked.defaultPath = options.defaultPath;
          return { canceled: false, filePath };
        }) as typeof dialog.showSaveDialog;
        return asked;
      }, filePath),
    );
    return () => asked.evaluate(({ defaultPath }) => defaultPath);
  }

  /** The next open dialog answers with this file or folder. */
  async openNext(path: string) {
    await askingAgain(() =>
      this.electron.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = (async (_window: unknown, options: FileDialog) => {
          ((globalThis as Recording).fileDialogs ??= []).push({ ...options, defaultPath: undefined });
          return { canceled: false, filePaths: [path] };
        }) as typeof dialog.showOpenDialog;
      }, path),
    );
  }

  /** The titles, buttons, kinds of file and proposed names of the file dialogs that were answered. */
  async fileDialogTexts() {
    const dialogs = await askingAgain(() => this.electron.evaluate(() => (globalThis as Recording).fileDialogs ?? []));
    return dialogs.flatMap(({ title = '', buttonLabel = '', defaultPath = '', filters = [] }) => [
      title,
      buttonLabel,
      basename(defaultPath),
      ...filters.map(({ name }) => name),
    ]);
  }

  /** Clicks an item of the native menu. */
  async menu(command: CommandId | 'about') {
    await this.electron.evaluate(
      ({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(),
      command,
    );
  }

  /** Calls a channel from the page, as the interface would: a quick way to set a test up. */
  async call<Result>(channel: { name: string; types?: { result: Result } }, input?: unknown): Promise<Result> {
    const reply = await this.page.evaluate(
      ([name, input]) => (window as unknown as { kerfline: Bridge }).kerfline.call(Math.random(), name, input),
      [channel.name, input] as const,
    );
    if (!reply.ok) throw new Error(reply.message);
    return reply.result as Result;
  }

  /** Sets the size of the page inside the window. */
  async resize(width: number, height: number) {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height]) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
      [width, height],
    );
    await this.page.waitForFunction((width) => innerWidth === width, width);
  }

  /** Saves NAME.png in the folder that KERFLINE_SCREENSHOTS names, and does nothing without it. */
  async screenshot(name: string) {
    const folder = process.env.KERFLINE_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
  }

  async restart() {
    await this.electron.close();
    await this.start();
  }

  async close() {
    await this.electron.close();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
    if (this.pageErrors.length > 0) throw new Error(`The page threw:\n${this.pageErrors.join('\n')}`);
  }
}

export async function launchApp(options: LaunchOptions = {}) {
  const app = new RunningApp(options);
  await app.start();
  return app;
}
