import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';
import { FONT_FILES } from '../../src-main/export/pdf/fonts.ts';
import {
  cataloguePath,
  compiledPath,
  languagesIn,
  readMessages,
  SHIPPED_CATALOGUES,
} from '../../src-main/files/catalogues.ts';
import { ROOT } from '../run.ts';
import { writeNotices } from './notices.ts';

/** Files that the code looks for beside the chunk that holds it, by the folder they go to. */
const RUNTIME_FILES = {
  '.': ['node_modules/highs/build/highs.wasm', 'node_modules/unicode-properties/data.trie', 'resources/icons/icon.png'],
  languages: readdirSync(join(ROOT, 'resources/languages')).map((file) => `resources/languages/${file}`),
  fonts: Object.values(FONT_FILES).map((file) => `node_modules/${file}`),
};

function copyRuntimeFiles(outDir: string): Plugin {
  return {
    name: 'copy-runtime-files',
    writeBundle(): void {
      for (const [folder, files] of Object.entries(RUNTIME_FILES)) {
        for (const file of files) cpSync(join(ROOT, file), join(outDir, folder, basename(file)));
      }
      for (const code of languagesIn(SHIPPED_CATALOGUES)) {
        const path = compiledPath(cataloguePath(join(outDir, 'languages'), code));
        writeFileSync(path, JSON.stringify(readMessages(code)));
      }
    },
  };
}

/** One flat folder with every dependency bundled, so that it runs with no node_modules. */
function nodeBundle(name: string, entries: Record<string, string>): InlineConfig {
  const outDir = join(ROOT, 'dist', name);
  return {
    root: ROOT,
    configFile: false,
    publicDir: false,
    plugins: [copyRuntimeFiles(outDir), writeNotices(Object.values(RUNTIME_FILES).flat())],
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      reportCompressedSize: false,
      rolldownOptions: {
        input: { ...entries, 'search-worker': 'src-main/solver-host/search-worker.ts' },
        external: ['electron'],
        checks: { bundlerTimings: false },
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  };
}

/** A sandboxed preload script must be a single CommonJS file. */
const preload: InlineConfig = {
  root: ROOT,
  configFile: false,
  publicDir: false,
  build: {
    outDir: 'dist/preload',
    lib: { entry: 'src-main/app/preload.ts', formats: ['cjs'], fileName: (): string => 'preload.cjs' },
    rolldownOptions: { external: ['electron'] },
  },
};

const BUNDLES: Record<string, InlineConfig[]> = {
  cli: [nodeBundle('node', { cli: 'src-main/cli/main.ts' })],
  main: [
    nodeBundle('main', { main: 'src-main/app/main.ts', 'solver-process': 'src-main/solver-process/main.ts' }),
    preload,
  ],
  renderer: [{ configFile: join(ROOT, 'vite.config.ts'), plugins: [writeNotices()] }],
};

export const TARGETS: string[] = Object.keys(BUNDLES);

export function bundlesOf(targets: string[]): InlineConfig[] {
  return targets.flatMap((target) => {
    if (!TARGETS.includes(target)) throw new Error(`No target "${target}". The targets are ${TARGETS.join(', ')}.`);
    return BUNDLES[target].map((bundle): InlineConfig => ({ ...bundle, logLevel: 'warn' }));
  });
}
