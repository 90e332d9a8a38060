import type { Database } from 'better-sqlite3';
import type { BrowserWindow } from 'electron';
import type { output, ZodType } from 'zod';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { Channel } from '../../src-shared/ipc/channel.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Store } from '../store/open.ts';

export interface CallContext<Progress> {
  db: Database;
  /** The database as a file, for backing it up and replacing it. */
  store: Store;
  window: BrowserWindow;
  /** Fires when the window asks to stop, reloads or closes. */
  signal: AbortSignal;
  progress: (progress: Progress) => void;
}

export interface Handler {
  name: string;
  run(input: unknown, context: CallContext<unknown>): unknown;
}

/** Answers a channel. A file in src-main/handlers exports its list of these as `handlers`. */
export function handle<Schema extends ZodType, Result, Progress>(
  channel: Channel<Schema, Result, Progress>,
  answer: (input: output<Schema>, context: CallContext<Progress>) => NoInfer<Result> | Promise<NoInfer<Result>>,
): Handler {
  return {
    name: channel.name,
    run(input, context) {
      const parsed = channel.input.safeParse(input);
      if (parsed.success) return answer(parsed.data, context);
      const [{ path, message }] = parsed.error.issues;
      throw new InputError(
        t('Kerfline cannot accept this ({place}): {detail}', {
          place: [channel.name, ...path].join(' › '),
          detail: message,
        }),
      );
    },
  };
}
