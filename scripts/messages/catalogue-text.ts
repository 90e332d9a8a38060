/** A catalogue as it must be for today's sources, and what is wrong with its translations. */
import PO from 'pofile';
import { parseCatalogue } from '../../src-main/files/catalogues.ts';
import { messageKey } from '../../src-shared/language/language.ts';
import { fitsMessage, placeholdersOf } from '../../src-shared/language/message-syntax.ts';
import type { SourceMessage } from './extract.ts';

/** New messages come untranslated, and those that are gone are dropped. */
export function catalogueText(messages: readonly SourceMessage[], code: string, before: PO = new PO()): string {
  const known = new Map(before.items.map((item) => [messageKey(item.msgid, item.msgctxt), item]));
  const catalogue = new PO();
  catalogue.comments = before.comments;
  catalogue.headers = { Language: code, 'Content-Type': 'text/plain; charset=UTF-8' };
  catalogue.items = messages.map(({ text, context, files }) => {
    const item = known.get(messageKey(text, context)) ?? new PO.Item();
    return Object.assign(item, { msgid: text, msgctxt: context, references: files });
  });
  return catalogue.toString();
}

/** The forms that whole numbers below a million take, and `other`, which ICU always needs. */
function pluralFormsOf(code: string): string[] {
  const rules = new Intl.PluralRules(code);
  return [...new Set([...Array.from({ length: 200 }, (_, count) => rules.select(count)), 'other'])];
}

function translationFaults(catalogue: PO, code: string): string[] {
  const needed = pluralFormsOf(code);
  return catalogue.items.flatMap(({ msgid, msgstr: [translation], flags }): string[] => {
    if (!translation || flags.fuzzy) return [`is not translated: ${msgid}`];
    if (!fitsMessage(translation, msgid)) return [`has bad syntax or other placeholders: ${translation}`];
    const plurals = placeholdersOf(translation).filter(({ kind }) => kind === 'plural');
    const isWhole = plurals.every(({ forms }) => needed.every((form) => forms.includes(form)));
    return isWhole ? [] : [`needs the plural forms ${needed.join(', ')}: ${translation}`];
  });
}

/** The template, which has no `code`, needs no translations. */
export function catalogueFaults(text: string, messages: readonly SourceMessage[], code: string): string[] {
  const current = catalogueText(messages, code, parseCatalogue(text));
  const stale = current === text ? [] : ['does not match the sources. Run "npm run messages".'];
  return [...stale, ...(code ? translationFaults(parseCatalogue(current), code) : [])];
}
