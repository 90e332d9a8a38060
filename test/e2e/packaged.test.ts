import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageApp } from '../../scripts/build/package-app.ts';
import { installedRuntime } from '../../scripts/runtime/electron-runtime.ts';
import { readJob } from '../../src-shared/job/job-file.ts';
import { ENGLISH } from '../../src-shared/language/language.ts';
import { scratchFolder } from '../main/scratch.ts';
import { NEEDS_HIGHS } from './harness/jobs.ts';
import type { RunningApp } from './harness/launch-app.ts';
import { appForTest } from './harness/stored-order.ts';
import { tryPackage } from './harness/try-package.ts';

const FUSE_ON = '1'.charCodeAt(0);

async function fusesOn(executable: string) {
  const wire: Record<string, unknown> = await getCurrentFuseWire(executable);
  return Object.keys(wire).flatMap((fuse) => (wire[fuse] === FUSE_ON && FuseV1Options[Number(fuse)]) || []);
}

/** The window cannot ask for one method with time enough on a slow machine, so this asks the solver process itself. */
function planWithHighs({ electron }: RunningApp) {
  const input = { job: readJob(NEEDS_HIGHS), settings: { method: 'level-ilp', seconds: 100 } };
  const request = { kind: 'run', task: 'plan', input, languages: { screen: ENGLISH, paper: ENGLISH } };
  return electron.evaluate(({ app, utilityProcess }, request) => {
    const solver = utilityProcess.fork(`${app.getAppPath()}/dist/main/solver-process.js`);
    solver.postMessage(request);
    return new Promise((resolve) => solver.on('message', (message) => message.kind !== 'progress' && resolve(message)));
  }, request);
}

if (process.platform === 'linux' && process.arch === 'x64') {
  test('the unpacked Linux build, outside the checkout, plans an order and exports its PDF', async () => {
    const scratch = scratchFolder();
    await packageApp(installedRuntime()!, true, scratch);
    const folder = join(scratch, 'Program files ż');
    renameSync(join(scratch, 'linux-unpacked'), folder);
    const executable = join(folder, 'kerfline');

    expect(await fusesOn(executable)).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
    const notices = readFileSync(join(folder, 'resources/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['better-sqlite3', 'highs', 'pdfkit', 'svelte', 'noto-sans', '@fontsource-variable/inter']) {
      expect(notices).toContain(`${name} `);
    }

    expect(await tryPackage(executable)).toMatch(/^\d+ sheets/);

    // Playwright drives the app through the inspector, which this copy alone gets back.
    await flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
    const { app, planner } = await appForTest({ executable });
    expect(await app.electron.evaluate(({ app }) => app.getAppPath())).toBe(join(folder, 'resources/app.asar'));

    await app.page.getByRole('button', { name: 'Kitchen' }).click();
    expect(await planner.plan()).toMatch(/\d+ sheets/);
    expect(await planner.exportPdf('kitchen')).toMatch(/Kitchen[^]*\d+ sheets/);
    expect(readFileSync(join(app.scratch, 'kitchen.pdf'), 'latin1')).toContain('NotoSans');

    expect(await planWithHighs(app)).toMatchObject({
      kind: 'done',
      result: { plan: { materials: [{ status: 'optimal' }] } },
    });
    expect(readFileSync(join(app.dataDir, 'logs/kerfline.log'), 'utf8')).not.toContain('[error]');
  });
}
