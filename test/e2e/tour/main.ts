// npm run tour -- LANGUAGE FOLDER: goes through the last build in a language, or in `pseudo`, and keeps a picture of
// every stop, the PDFs and all the text. Prints the text that does not fit its place.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ensureDisplay } from '../../../scripts/runtime/display.ts';
import { RunningApp } from '../harness/launch-app.ts';
import { installPseudoLanguage, PSEUDO } from './pseudo-language.ts';
import { takeTour } from './stops.ts';
import { Tourist } from './tourist.ts';

const [language, given = process.env.KERFLINE_SCREENSHOTS] = process.argv.slice(2);
if (!language || !given) {
  console.error('Usage: npm run tour -- LANGUAGE FOLDER');
  process.exit(2);
}
const folder = (process.env.KERFLINE_SCREENSHOTS = resolve(given));
mkdirSync(folder, { recursive: true });

const listed = (notes: Map<string, string>) => [...notes].map(([text, stop]) => `${stop}: ${text}\n`).join('');

await ensureDisplay();
const app = new RunningApp({});
if (language === 'pseudo') installPseudoLanguage(app.dataDir);
await app.start();
const tourist = new Tourist(app);
try {
  await takeTour(tourist, language === 'pseudo' ? PSEUDO : language);
} catch (error) {
  await app.screenshot('stuck');
  throw error;
} finally {
  writeFileSync(join(folder, 'texts.txt'), listed(tourist.texts));
  writeFileSync(join(folder, 'clipped.txt'), listed(tourist.clipped));
  console.log(listed(tourist.clipped));
  await app.close();
}
process.exit(0);
