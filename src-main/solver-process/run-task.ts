import { utilityProcess } from 'electron';
import { constants, setPriority } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../src-shared/base/input-error.ts';
import { t } from '../../src-shared/language/translate.ts';
import { spokenLanguages } from '../app/languages.ts';
import { log } from '../app/log.ts';
import type { TASKS } from './task-table.ts';
import type { FromProcess, TaskContext, ToProcess } from './task.ts';

type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>['default'];
type ResultOf<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;
type ProgressOf<Name extends TaskName> =
  Parameters<TaskOf<Name>>[1] extends TaskContext<infer Progress> ? Progress : never;

/** After Stop, how long a task may stay silent before its process is ended. */
const STOP_GRACE_MS = 20_000;

/** Every core is busy while the solver runs, and the window must still come first. */
function yieldToWindow(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch (error) {
    log.warn("The solver's priority was not lowered", error);
  }
}

/**
 * Runs a task in a utility process of its own, so that tasks never wait for each other,
 * all memory is given back afterwards, and a crash takes nothing else with it.
 */
export function runTask<Name extends TaskName>(
  task: Name,
  input: Parameters<TaskOf<Name>>[0],
  { signal, onProgress }: { signal?: AbortSignal; onProgress?: (progress: ProgressOf<Name>) => void } = {},
): Promise<ResultOf<Name>> {
  const child = utilityProcess.fork(join(import.meta.dirname, 'solver-process.js'), [], {
    serviceName: 'Kerfline solver',
  });
  const send = (message: ToProcess): void => child.postMessage(message);
  let grace: NodeJS.Timeout | undefined;
  const stop = (): void => {
    send({ kind: 'stop' });
    grace = setTimeout(() => child.kill(), STOP_GRACE_MS);
  };

  return new Promise<ResultOf<Name>>((resolve, reject) => {
    child.on('spawn', () => yieldToWindow(child.pid));
    // Running out of memory is reported here, and `exit` follows.
    child.on('error', (kind, place) => log.error(`In the task "${task}": ${kind} at ${place}`));
    child.on('exit', (status) => {
      log.error(`The process of the task "${task}" ended early, with status ${status}`);
      reject(new InputError(t('The calculation stopped unexpectedly. Your order is safe, and you can try again.')));
    });
    child.on('message', (message: FromProcess) => {
      grace?.refresh();
      try {
        if (message.kind === 'progress') onProgress?.(message.progress as ProgressOf<Name>);
        else if (message.kind === 'fault') log.error(`In the task "${task}":`, message.text);
        else if (message.kind === 'done') resolve(message.result as ResultOf<Name>);
        else if (message.isInputError) reject(new InputError(message.message));
        else reject(Object.assign(new Error(message.message), { stack: message.stack }));
      } catch (error) {
        reject(error);
      }
    });
    send({ kind: 'run', task, input, languages: spokenLanguages() });
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop);
  }).finally(() => {
    clearTimeout(grace);
    signal?.removeEventListener('abort', stop);
    child.removeAllListeners('exit').removeAllListeners('message').kill();
  });
}
