import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { languagesIn, messagesOf, parseCatalogue, readMessages } from '../../../src-main/files/catalogues.ts';
import { checkCatalogue } from '../../../src-main/files/check-catalogue.ts';
import { addOwnCatalogue, catalogueToEdit, removeOwnCatalogue } from '../../../src-main/files/own-catalogues.ts';
import { messageKey } from '../../../src-shared/language/language.ts';
import { scratchFolder } from '../scratch.ts';

const header = (language: string) => `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n\n`;
const entry = (message: string, translation: string) => `msgid "${message}"\nmsgstr "${translation}"\n\n`;
const file = (name: string, text: string, encoding: BufferEncoding = 'utf8') => ({
  name,
  bytes: Buffer.from(text, encoding),
});
const MORE = entry('{count} more', 'più {count}');

test('only finished and sound translations are read, from a file as Poedit or Notepad saves it', () => {
  const text = [
    `\uFEFF${header('fr')}`,
    `msgctxt "clipboard"\n${entry('Cut', 'Couper')}`,
    '#a note with no space\n',
    `msgid "Of {name}"\nmsgstr ""\n"Celui "\n"d'{name}"\n\n`,
    '#~| msgid "Older"\n#~ msgid "Gone"\n#~ msgstr "Parti"\n\n',
    `#, fuzzy\n#| msgid "Trims"\n${entry('Trim', 'Rives')}`,
    entry('Kerf', ' '),
    entry('Saved {file}', 'Enregistré {fichier}'),
  ].join('');
  expect(messagesOf(parseCatalogue(text.replaceAll('\n', '\r\n')))).toEqual({
    [messageKey('Cut', 'clipboard')]: 'Couper',
    'Of {name}': 'Celui d’{name}',
  });
});

test('a variant lies over its language, and only files named by a code are languages', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'it.po'), entry('Kerf', 'Lama') + entry('Trim', 'Rifilo'));
  writeFileSync(join(folder, 'it-CH.po'), entry('Kerf', 'Taglio'));
  writeFileSync(join(folder, 'it (copy).po'), '');
  expect(languagesIn(folder).sort()).toEqual(['it', 'it-CH']);
  expect(languagesIn(join(folder, 'it.po'))).toEqual([]);
  expect(readMessages('it-CH', folder)).toEqual({ Kerf: 'Taglio', Trim: 'Rifilo' });
});

test.each([
  ['anything.po', 'it_IT', 'it'],
  ['new.po', 'de_CH', 'de-CH'],
  ['it.po', '', 'it'],
  ['pt_PT.po', 'LANGUAGE', 'pt-PT'],
  ['en.po', 'en', 'en'],
])('%s with the header “%s” is in %s', (name, language, code) => {
  expect(checkCatalogue(file(name, header(language) + MORE)).code).toBe(code);
});

test.each([
  [file('it.po', 'Name,Length\nSide,720'), 'It is not a translation file'],
  [file('it.mo', `\0\0\n${MORE}`), 'It is not a translation file'],
  [file('it.po', header('it') + MORE, 'latin1'), 'Line 6 is not in the encoding UTF-8'],
  [file('it.po', `\uFEFF${MORE}`, 'utf16le'), 'Line 1 is not in the encoding UTF-8'],
  [file('it.po', `${MORE}msgid "Kerf"\nmsgstr “Lama”`), 'Line 5: the text must stand between straight quotation marks'],
  [
    file('it.po', header('it') + entry('To {file}', 'A {nome}') + MORE),
    'Line 6: “A {nome}” must have exactly these names in braces: {file}.',
  ],
  [file('it.po', MORE + entry('To {file}', 'A {file')), 'Line 5: a brace or a keyword is wrong in “A {file”'],
  [
    file('it.po', entry('Kerf', '{lama}').repeat(7)),
    'Line 14: “{lama}” can have nothing in braces.\n2 more lines have faults.',
  ],
  [file('it.po', header('it') + entry('Kerf', '')), 'It has no finished translation yet'],
  [file('kerfline.pot', header('') + MORE), 'It does not say its language'],
  [file('it.po', header('de') + MORE), 'Its name says it, but its line “Language:” says de'],
])('a bad file is refused, and the earlier one stays: %#', async (bad, words) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'it.po'), MORE);
  const adding = addOwnCatalogue(bad, folder);
  await expect(adding).rejects.toThrow(`${bad.name} was not loaded, and nothing has changed.`);
  await expect(adding).rejects.toThrow(words);
  expect([readdirSync(folder), readFileSync(join(folder, 'it.po'), 'utf8')]).toEqual([['it.po'], MORE]);
});

test('the template is translated, loaded, saved again, replaced and removed, and no file is lost', async () => {
  const folder = join(scratchFolder(), 'languages');
  const template = catalogueToEdit(undefined, folder);
  const first = template.replace(entry('{count} more', '').trim(), MORE.trim());
  const total = parseCatalogue(template).items.length;
  expect(await addOwnCatalogue(file('it.po', first), folder)).toEqual({ code: 'it', translated: 1, total });
  expect(readMessages('it', folder)).toEqual({ '{count} more': 'più {count}' });

  const saved = catalogueToEdit('it', folder);
  expect(saved).toBe(first.replace('Language: ', 'Language: it'));
  const second = saved.replace('più', 'altri');
  await addOwnCatalogue(file('corrected.po', second), folder);
  expect(readMessages('it', folder)).toEqual({ '{count} more': 'altri {count}' });

  expect(await removeOwnCatalogue('it', folder)).toBe(join(folder, 'earlier', 'it (2).po'));
  expect(languagesIn(folder)).toEqual([]);
  const kept = ['it (1).po', 'it (2).po'].map((name) => readFileSync(join(folder, 'earlier', name), 'utf8'));
  expect(kept).toEqual([first, second]);
});
