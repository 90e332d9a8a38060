import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium, type Page } from 'playwright-core';
import { SANDBOX_FLAGS } from '../../../scripts/runtime/electron-runtime.ts';

const PATIENCE_MS = 120_000;

async function until<Value>(what: string, look: () => Value | undefined | false): Promise<Value> {
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await pause(100)) {
    const value = look();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

async function planKitchen(page: Page) {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.getByRole('button', { name: 'Kitchen' }).click();
  await page.getByRole('radio', { name: 'Quick' }).check();
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  await page.getByRole('button', { name: 'Print', exact: true, disabled: false }).waitFor();
  return page.getByRole('status', { name: 'The plan in short' }).getByRole('heading').innerText();
}

/**
 * Starts a packaged program as it is shipped, plans the sample kitchen in it and closes it. Gives the plan in short.
 * Its fuses shut out Playwright's usual way in, so the page is driven through Chromium's debugging port.
 */
export async function tryPackage(program: string) {
  const scratch = mkdtempSync(join(tmpdir(), 'kerfline-trial-'));
  // The path is relative, to show that the portable program keeps its data beside itself.
  const dataName = `${basename(scratch)}-data`;
  const dataDir = join(program.endsWith('-portable.exe') ? dirname(program) : scratch, dataName);
  const portFile = join(dataDir, 'browser', 'DevToolsActivePort');
  // Chromium writes that file before it has made the folder.
  mkdirSync(dirname(portFile), { recursive: true });
  const args = [
    ...SANDBOX_FLAGS,
    '--disable-gpu',
    '--lang=en-US',
    '--remote-debugging-port=0',
    `--data-dir=${dataName}`,
  ];
  const app = spawn(program, args, { cwd: scratch, stdio: ['ignore', 'ignore', 'pipe'] });
  let complaints = '';
  app.stderr.on('data', (text) => (complaints += text));
  let ended: string | undefined;
  app.on('error', (error) => (ended = error.message));
  app.on('exit', (status, signal) => (ended = `status ${status ?? signal}`));
  try {
    const port = await until(portFile, () => {
      if (ended) throw new Error(`${program} did not start: ${ended}`);
      return existsSync(portFile) && /^(\d+)\r?\n/.exec(readFileSync(portFile, 'utf8'))?.[1];
    });
    const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts();
    const page = await until('the window', () => context.pages().at(0));
    const answer = await planKitchen(page);

    await page.evaluate(() => void setTimeout(() => window.close()));
    if ((await until('the app to end', () => ended)) !== 'status 0') throw new Error(`${program} ended with ${ended}`);
    const log = readFileSync(join(dataDir, 'logs', 'kerfline.log'), 'utf8');
    if (log.includes('[error]') || !/^\d+ sheets/.test(answer)) throw new Error(`${program}: ${answer}\n${log}`);
    return answer;
  } catch (error) {
    console.error(complaints);
    throw error;
  } finally {
    app.kill();
    await until('the app to end', () => ended);
    for (const folder of [dataDir, scratch]) rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
