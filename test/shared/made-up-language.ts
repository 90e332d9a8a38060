import { ENGLISH, followLanguage, type Language } from '../../src-shared/language/language.ts';

/** Translates every message, whatever the sources hold, by `translate`. */
export function madeUpLanguage(locale: string, translate: (english: string) => string): Language {
  const messages = new Proxy<Language['messages']>(
    {},
    {
      getOwnPropertyDescriptor: () => ({ configurable: true }),
      get: (_, key) => translate(String(key).split('\u0004').at(-1) ?? ''),
    },
  );
  return { code: 'eo', locale, messages };
}

/** As `inLanguage`, but across an `await`. */
export async function speaking<Made>(language: Language, make: () => Promise<Made>): Promise<Made> {
  followLanguage(() => language);
  try {
    return await make();
  } finally {
    followLanguage(() => ENGLISH);
  }
}
