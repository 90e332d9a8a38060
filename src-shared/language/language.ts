/** Which language is spoken. Each process has one, so that no function needs it passed in. */

export interface Language {
  /** Of the words, such as `de`. */
  readonly code: string;
  /** Of numbers, dates and money, such as `de-CH`. */
  readonly locale: string;
  /** Translations by `messageKey`. A message without one is shown in English. */
  readonly messages: Readonly<Record<string, string>>;
}

/** That of the window and its menus, and that of paper and the saw view. */
export interface Languages {
  readonly screen: Language;
  readonly paper: Language;
}

/** What the command line prints, and what files for programs hold, on any system. */
export const ENGLISH: Language = { code: 'en', locale: 'en', messages: {} };

/** As gettext joins them. */
export const messageKey = (message: string, context?: string | null): string =>
  context ? `${context}\u0004${message}` : message;

let source = (): Language => ENGLISH;
let borrowed: Language | undefined;

export const currentLanguage = (): Language => borrowed ?? source();

/** `read` is called for every text, so a window that keeps its language in reactive state redraws by itself. */
export function followLanguage(read: () => Language): void {
  source = read;
}

/** The language holds only until `make` returns, and so not across an `await`. */
export function inLanguage<Made>(language: Language, make: () => Made): Made {
  const before = borrowed;
  borrowed = language;
  try {
    return make();
  } finally {
    borrowed = before;
  }
}

/** Makes something once for each language that it is asked for in. */
export function oncePerLanguage<Made>(make: (language: Language) => Made): () => Made {
  const made = new WeakMap<Language, Made>();
  return () => {
    const language = currentLanguage();
    if (!made.has(language)) made.set(language, make(language));
    return made.get(language) as Made;
  };
}
