/** What `--language` names. */
import { InvalidArgumentError } from 'commander';
import { canonicalTag, offeredFor } from '../../src-shared/language/choose-language.ts';
import { ENGLISH, type Language } from '../../src-shared/language/language.ts';
import { languagesIn, readMessages, SHIPPED_CATALOGUES } from '../files/catalogues.ts';

/** A tag such as `de-CH` gives the words of its language, with its own numbers and dates. */
export function paperLanguage(tag: string): Language {
  const shipped = [...new Set([ENGLISH.code, ...languagesIn(SHIPPED_CATALOGUES)])].sort();
  const [code, locale] = [offeredFor(tag, shipped), canonicalTag(tag)];
  if (!code || !locale) throw new InvalidArgumentError(`Allowed choices are ${shipped.join(', ')}.`);
  return { code, locale, messages: readMessages(code) };
}
