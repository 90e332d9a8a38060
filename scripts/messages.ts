// npm run messages [-- --check]: brings the catalogues up to date with the sources, or only says where they are not.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  cataloguePath,
  languagesIn,
  parseCatalogue,
  SHIPPED_CATALOGUES,
  TEMPLATE_FILE,
} from '../src-main/files/catalogues.ts';
import { catalogueFaults, catalogueText } from './messages/catalogue-text.ts';
import { extractMessages } from './messages/extract.ts';

const MOST_FAULTS_SHOWN = 40;
const isCheck = process.argv.includes('--check');
const messages = extractMessages();

function faultsOf(path: string, code: string): string[] {
  const before = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const text = isCheck ? before : catalogueText(messages, code, parseCatalogue(before));
  if (!isCheck) writeFileSync(path, text);
  return catalogueFaults(text, messages, code).map((fault) => `${basename(path)} ${fault}`);
}

const faults = [
  ...faultsOf(join(SHIPPED_CATALOGUES, TEMPLATE_FILE), ''),
  ...languagesIn(SHIPPED_CATALOGUES).flatMap((code) => faultsOf(cataloguePath(SHIPPED_CATALOGUES, code), code)),
];
for (const fault of faults.slice(0, MOST_FAULTS_SHOWN)) console.error(fault);
console.log(`${messages.length} messages, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
