// The utility process. It runs one task; the main process then ends it.
import { InputError } from '../../src-shared/base/input-error.ts';
import { followLanguage, type Languages } from '../../src-shared/language/language.ts';
import { TASKS } from './task-table.ts';
import type { FromProcess, TaskContext, ToProcess } from './task.ts';

type Task = (input: unknown, context: TaskContext<unknown>) => unknown;

const stop = new AbortController();

function send(message: FromProcess): void {
  process.parentPort.postMessage(message);
}

function fail(thrown: unknown): void {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  send({ kind: 'failed', message: error.message, stack: error.stack, isInputError: error instanceof InputError });
}

async function run(name: string, input: unknown, { screen, paper }: Languages): Promise<void> {
  followLanguage(() => screen);
  const task = (await TASKS[name as keyof typeof TASKS]()).default as Task;
  const result = await task(input, {
    paperLanguage: paper,
    signal: stop.signal,
    progress: (progress) => send({ kind: 'progress', progress }),
    logFault: (error) => send({ kind: 'fault', text: error.stack ?? error.message }),
  });
  send({ kind: 'done', result });
}

// A utility process may only warn of an unhandled rejection, which would leave the task waiting for ever.
process.on('unhandledRejection', fail).on('uncaughtException', fail);
process.parentPort.on('message', ({ data }: { data: ToProcess }) => {
  if (data.kind === 'stop') stop.abort();
  else run(data.task, data.input, data.languages).catch(fail);
});
