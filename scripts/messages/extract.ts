/** Finds every message in the sources. */
import { GettextExtractor, JsExtractors } from 'gettext-extractor';
import { globSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { compile } from 'svelte/compiler';
import { ROOT } from '../run.ts';

export interface SourceMessage {
  text: string;
  context?: string;
  /** The files that use it. They tell a translator where it shows, and without line numbers they seldom change. */
  files: string[];
}

const MAY_TRANSLATE = /\btc?\(/;

function readSources(): [file: string, source: string][] {
  const files = globSync('src-{shared,main,renderer}/**/*.{ts,svelte}', { cwd: ROOT }).sort();
  return files.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')]);
}

export function extractMessages(sources: [file: string, source: string][] = readSources()): SourceMessage[] {
  const extractor = new GettextExtractor();
  const parser = extractor.createJsParser([
    JsExtractors.callExpression('t', { arguments: { text: 0 } }),
    JsExtractors.callExpression('tc', { arguments: { context: 0, text: 1 } }),
  ]);
  for (const [file, source] of sources) {
    if (!MAY_TRANSLATE.test(source)) continue;
    // Code for a server would lack the event handlers and the branches of an await.
    const code = file.endsWith('.svelte') ? compile(source, { generate: 'client' }).js.code : source;
    parser.parseString(code, file.replaceAll(sep, posix.sep));
  }
  const messages = extractor.getMessages().map(({ text, context, references }) => ({
    text: text ?? '',
    context: context ?? undefined,
    files: [...new Set(references.map((reference) => reference.replace(/:\d+$/, '')))].sort(),
  }));
  // By file, so that a translator meets one screen's words together.
  const order = ({ files, text, context }: SourceMessage): string => [files[0], text, context].join('\n');
  return messages.sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
