// npm test: builds, then runs every check and test. A failure does not hide the later ones.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './run.ts';

const failed: string[] = [];

async function runStep(step: string, command: string = `npm run --silent ${step}`): Promise<void> {
  console.log(`\n== ${step}`);
  const started = performance.now();
  const [status] = (await once(spawn(command, { cwd: ROOT, shell: true, stdio: 'inherit' }), 'exit')) as [number];
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`== ${step} ${status === 0 ? 'passed' : 'FAILED'} in ${seconds} s`);
  if (status !== 0) failed.push(step);
}

async function runChecks(): Promise<void> {
  for (const step of ['format:check', 'lint', 'types', 'unused', 'messages:check']) await runStep(step);
}

// On a new machine these two take minutes, much of it waiting, so they run beside the steps that do without them.
const packages = runStep('system packages', 'node scripts/prepare-tests.ts packages');
const electron = packages.then(() => runStep('Electron', 'node scripts/prepare-tests.ts electron'));

await runStep('build');
// Vitest leaves one core idle. The end-to-end tests get the machine to themselves.
await Promise.all([runChecks(), runStep('test:unit'), electron]);
await runStep('test:e2e');

if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}`);
process.exitCode = failed.length > 0 ? 1 : 0;
