import { dayText } from '../../src-shared/language/dates.ts';
import { currentLanguage, inLanguage } from '../../src-shared/language/language.ts';
import { fixedText } from '../../src-shared/language/numbers.ts';
import type { Choice } from '../components/choices.ts';

/** `Intl` has no list of its locales. */
const LOCALES =
  `bg-BG cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-AR es-CL es-CO
  es-ES es-MX es-US et-EE fi-FI fr-BE fr-CA fr-CH fr-FR hr-HR hu-HU it-CH it-IT ja-JP lt-LT lv-LV nb-NO nl-BE nl-NL pl-PL
  pt-BR pt-PT ro-RO ru-RU sk-SK sl-SI sv-SE tr-TR uk-UA zh-CN`.split(/\s+/);

const byLabel = (choices: Choice<string>[]): Choice<string>[] =>
  choices.sort((a, b) => a.label.localeCompare(b.label, currentLanguage().code));

const namesIn = (code: string): Intl.DisplayNames =>
  new Intl.DisplayNames([code, 'en'], { type: 'language', languageDisplay: 'standard' });

function nameOf(tag: string, names: Intl.DisplayNames): string {
  const name = names.of(tag) ?? tag;
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** What its speakers call it, so that they find it whatever the window speaks. */
export const ownName = (code: string): string => nameOf(code, namesIn(code));

export const languageChoices = (offered: readonly string[]): Choice<string>[] =>
  byLabel(offered.map((value) => ({ value, label: ownName(value) })));

/** A number and a date, as the current locale writes them. */
export const formatExample = (): string =>
  `${fixedText(1234.5, 1)} · ${dayText(new Date(new Date().getFullYear(), 11, 31))}`;

export function localeChoices(): Choice<string>[] {
  const language = currentLanguage();
  const names = namesIn(language.code);
  return byLabel(
    LOCALES.map((locale) => ({
      value: locale,
      label: `${nameOf(locale, names)} · ${inLanguage({ ...language, locale }, formatExample)}`,
    })),
  );
}
