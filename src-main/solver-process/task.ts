import type { Language, Languages } from '../../src-shared/language/language.ts';

export interface TaskContext<Progress> {
  /** For what is printed. The task's own messages are in the window's language. */
  paperLanguage: Language;
  /** Fires on Stop. The task then ends soon, with what it has. */
  signal: AbortSignal;
  progress: (progress: Progress) => void;
  /** Logs an error that the task has got past. */
  logFault: (error: Error) => void;
}

export type ToProcess = { kind: 'run'; task: string; input: unknown; languages: Languages } | { kind: 'stop' };

export type FromProcess =
  | { kind: 'progress'; progress: unknown }
  | { kind: 'fault'; text: string }
  | { kind: 'done'; result: unknown }
  | { kind: 'failed'; message: string; stack?: string; isInputError: boolean };
