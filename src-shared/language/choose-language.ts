/** From the settings and the system to a language and its locale. */

export interface LanguageSettings {
  /** A language's code, or empty to follow the system. */
  language: string;
  /** Of paper and the saw view, or empty for the same as the window's. */
  paperLanguage: string;
  /** Of numbers, dates and money, or empty for the one that goes with the language. */
  locale: string;
}

export interface SystemLanguage {
  /** Best first, such as `de-AT`. */
  preferred: readonly string[];
  /** The system's regional format. */
  locale: string;
}

export interface LanguageChoice {
  code: string;
  locale: string;
}

/** A tag as `Intl` takes it, from the likes of `de_AT.UTF-8`; nothing for `C` or nonsense. */
export function canonicalTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.replace(/[.@].*/, '').replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export const baseOf = (tag: string): string => tag.split('-')[0];

/** The offered language that serves a tag: `pt-BR` where there is one, and otherwise `pt`. */
export function offeredFor(tag: string, offered: readonly string[]): string | undefined {
  const wanted = canonicalTag(tag);
  if (!wanted) return undefined;
  return [wanted, baseOf(wanted)].find((code) => offered.includes(code));
}

/** The system's regional format holds for the system's language, and for a language that it is a variant of. */
export function chooseLanguages(
  settings: LanguageSettings,
  system: SystemLanguage,
  offered: readonly string[],
): { screen: LanguageChoice; paper: LanguageChoice } {
  const ofSystem = system.preferred.map((tag) => offeredFor(tag, offered)).find(Boolean) ?? 'en';
  const regional = canonicalTag(system.locale);
  const choice = (code: string): LanguageChoice => {
    const isAtHome = regional !== undefined && (code === ofSystem || baseOf(code) === baseOf(regional));
    return { code, locale: canonicalTag(settings.locale) ?? (isAtHome ? regional : code) };
  };
  const screen = choice(offeredFor(settings.language, offered) ?? ofSystem);
  return { screen, paper: choice(offeredFor(settings.paperLanguage, offered) ?? screen.code) };
}
