/** Whether a file that a shop brings is a sound translation, and into what language. */
import { isUtf8 } from 'node:buffer';
import { parse } from 'node:path';
import type PO from 'pofile';
import { InputError } from '../../src-shared/base/input-error.ts';
import type { NamedFile } from '../../src-shared/ipc/shell-channels.ts';
import { baseOf, canonicalTag } from '../../src-shared/language/choose-language.ts';
import { allOf } from '../../src-shared/language/lists.ts';
import { misfitOf, namesOf, placeholdersOf } from '../../src-shared/language/message-syntax.ts';
import { t } from '../../src-shared/language/translate.ts';
import { parseCatalogue, translationOf, type CatalogueItem } from './catalogues.ts';

const MOST_FAULTS_SHOWN = 5;
const SOUND_LINE = /^(#.*|((msgctxt|msgid|msgid_plural|msgstr(\[\d+\])?)\s*)?".*")?$/;
const STARTS_TRANSLATION = /^(#~\s*)?msgstr(\[0\])?\s*"/;

function refusal(file: string, faults: readonly string[]): InputError {
  const unshown = faults.length - MOST_FAULTS_SHOWN;
  const sentences = [
    t('{file} was not loaded, and nothing has changed.', { file }),
    ...faults.slice(0, MOST_FAULTS_SHOWN),
    ...(unshown > 0
      ? [t('{count, plural, one {# more line has} other {# more lines have}} faults.', { count: unshown })]
      : []),
  ];
  return new InputError(sentences.join('\n'));
}

function encodingFault(bytes: Buffer): string | undefined {
  const isUtf16 = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
  if (!isUtf16 && (bytes.includes(0) || !/^(\xEF\xBB\xBF)?\s*msgid\s*"/m.test(bytes.toString('latin1')))) {
    return t('It is not a translation file (.po). Save one from Settings, and edit that.');
  }
  if (isUtf8(bytes)) return undefined;
  const lines = bytes.toString('latin1').split('\n');
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  return t('Line {line} is not in the encoding UTF-8. Save the file again, and choose UTF-8.', { line });
}

function translationFault(item: CatalogueItem, line: number): string[] {
  const translation = translationOf(item);
  const misfit = translation && misfitOf(translation, item.msgid);
  if (!misfit) return [];
  if (misfit === 'syntax') {
    return [t('Line {line}: a brace or a keyword is wrong in “{translation}”.', { line, translation })];
  }
  const names = namesOf(placeholdersOf(item.msgid)).map((name) => `{${name}}`);
  return [
    names.length === 0
      ? t('Line {line}: “{translation}” can have nothing in braces.', { line, translation })
      : t('Line {line}: “{translation}” must have exactly these names in braces: {names}.', {
          line,
          translation,
          names: allOf(names),
        }),
  ];
}

function faultsIn(text: string, { items }: PO): string[] {
  const lines = text.split('\n').map((line) => line.trim());
  const numbersOf = (matches: (line: string) => boolean): number[] =>
    lines.flatMap((line, index) => (matches(line) ? [index + 1] : []));
  const unsound = numbersOf((line) => !SOUND_LINE.test(line));
  if (unsound.length > 0) {
    return unsound.map((line) => t('Line {line}: the text must stand between straight quotation marks.', { line }));
  }
  // Counted from the end, since the header has such a line too, and may be missing.
  const starts = numbersOf((line) => STARTS_TRANSLATION.test(line));
  return items.flatMap((item, index) => translationFault(item, starts.at(index - items.length) ?? 1));
}

/** The shortest code of a known language, so that `de_DE` corrects `de`, and `de_CH` stays a variant. */
function knownLanguage(tag: string = ''): string | undefined {
  const code = canonicalTag(tag);
  const isKnown = code && new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(baseOf(code));
  return isKnown ? new Intl.Locale(code).minimize().baseName : undefined;
}

function languageOf(file: string, { headers }: PO): string {
  const [inside, named] = [knownLanguage(headers.Language), knownLanguage(parse(file).name)];
  // Many short words, such as “new”, happen to be the three-letter code of a language.
  if (inside && named && baseOf(named).length === 2 && baseOf(named) !== baseOf(inside)) {
    throw refusal(file, [
      t('Its name says {named}, but its line “Language:” says {inside}. Make them the same.', { named, inside }),
    ]);
  }
  const code = inside ?? named;
  if (code) return code;
  throw refusal(file, [
    t('It does not say its language. Name the file by the language’s code, such as it.po for Italian.'),
  ]);
}

/** Throws an `InputError` that names the lines at fault. */
export function checkCatalogue({ name, bytes }: NamedFile): { code: string; catalogue: PO } {
  const content = Buffer.from(bytes);
  const unreadable = encodingFault(content);
  if (unreadable) throw refusal(name, [unreadable]);
  const text = content.toString('utf8');
  const catalogue = parseCatalogue(text);
  const faults = faultsIn(text, catalogue);
  if (faults.length > 0) throw refusal(name, faults);
  if (!catalogue.items.some(translationOf)) throw refusal(name, [t('It has no finished translation yet.')]);
  return { code: languageOf(name, catalogue), catalogue };
}
