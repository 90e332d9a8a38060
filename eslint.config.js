import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import typescript from 'typescript-eslint';
import { wholeMessages } from './scripts/messages/lint-rule.js';
import { noLiteralWords } from './scripts/messages/literal-words-rule.js';

const SOURCES = ['src-*/**/*.{ts,svelte}', 'scripts/**/*.ts', '*.config.ts'];

/** Each tree's folders, from the top. A folder imports only from later tiers; those in one tier share nothing. */
const TIERS = {
  'src-solver': ['portfolio', 'survey engine', 'bounds', 'linear', 'model'],
  'src-shared': [
    'ipc',
    'import saw-files',
    'order',
    'editing sawing routing',
    'drawing',
    'summary',
    'plan',
    'job',
    'length',
    'base',
    'language',
  ],
  'src-main': ['handlers cli', 'solver-process', 'app', 'solver-host store import export', 'files'],
  'src-renderer': [
    ...['shell', 'order', 'orders', 'settings', 'stock', 'machines', 'backups', 'compare', 'saw', 'plan-view'],
    ...['import machine-files', 'fields', 'state', 'commands', 'components', 'styles'],
  ],
};

const trees = (...names) => ({
  regex: `(^|/)(${names.join('|')})/`,
  message: 'Imports point one way: renderer and main → shared → solver.',
});
const NODE = { regex: '^node:', message: 'This code also runs in the sandboxed window, which has no Node.' };
const DESKTOP = {
  regex: '^(electron|electron-log|better-sqlite3)(/|$)',
  message: 'This code also runs without Electron and SQLite.',
};
const NETWORK = { regex: '^(node:)?(net|tls|dns|dgram|https?|http2)$', message: 'Kerfline never uses the network.' };
const APP = {
  regex: '/(app|handlers|solver-process|store)/',
  message: 'The command line runs without Electron and SQLite.',
};

const forbidImports = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const OUTSIDE = {
  'src-solver': [trees('src-shared', 'src-main', 'src-renderer', 'test'), NODE, DESKTOP],
  'src-shared': [trees('src-main', 'src-renderer', 'test'), NODE, DESKTOP],
  'src-main': [trees('src-renderer', 'test'), NETWORK],
  'src-renderer': [trees('src-main', 'test'), NODE, DESKTOP],
};
const ON_THE_COMMAND_LINE = ['cli', 'solver-host', 'import', 'export', 'files'];

/** One entry for each folder, since a later setting of the rule replaces an earlier one. */
function directionsIn(tree) {
  const tiers = TIERS[tree].map((tier) => tier.split(' '));
  const folders = readdirSync(join(import.meta.dirname, tree), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return folders.map(({ name }) => {
    const tier = tiers.findIndex((names) => names.includes(name));
    if (tier < 0) throw new Error(`Give ${tree}/${name} its place in TIERS.`);
    const notBelow = tiers.flatMap((names, index) => (index <= tier ? names : [])).filter((other) => other !== name);
    const upward = {
      regex: `^(\\.\\./)+(${tree}/)?(${notBelow.join('|')})/`,
      message: `${tree}/${name} imports only from the folders below it: see TIERS in eslint.config.js.`,
    };
    const plainNode = tree === 'src-main' && ON_THE_COMMAND_LINE.includes(name) ? [DESKTOP, APP] : [];
    return forbidImports([`${tree}/${name}/**`], ...OUTSIDE[tree], ...plainNode, upward);
  });
}

export default defineConfig(
  { ignores: ['dist', 'release', 'coverage'] },
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { ignores: ['src-renderer/**'], languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The type check finds undefined names, and knows the DOM's types.
    rules: { 'no-undef': 'off' },
  },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: SOURCES,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: ['src-*/**'], rules: { 'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'XMLHttpRequest'] } },
  {
    files: ['src-{shared,main,renderer}/**'],
    plugins: { kerfline: { rules: { 'whole-messages': wholeMessages, 'no-literal-words': noLiteralWords } } },
    rules: { 'kerfline/whole-messages': 'error' },
  },
  { files: ['src-renderer/**'], rules: { 'kerfline/no-literal-words': 'error' } },
  Object.keys(TIERS).flatMap((tree) => [forbidImports([`${tree}/**`], ...OUTSIDE[tree]), ...directionsIn(tree)]),
);
