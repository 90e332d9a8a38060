import { applyLanguages, type LanguageState } from '../../src-shared/ipc/language-channels.ts';
import { ENGLISH, followLanguage, type Language } from '../../src-shared/language/language.ts';
import { call } from './bridge.ts';

/** The window's language. Every text reads it, and so is redrawn when it changes. */
class Speech {
  languages: LanguageState = $state.raw({ screen: ENGLISH, paper: ENGLISH, offered: ['en'], own: [] });
  /** The saw view fills the window, which then speaks the operator's language. */
  atTheSaw: boolean = $state(false);

  readonly current: Language = $derived(this.atTheSaw ? this.languages.paper : this.languages.screen);

  async load(): Promise<void> {
    this.languages = await call(applyLanguages);
  }
}

export const speech: Speech = new Speech();
followLanguage(() => speech.current);
