/** The languages that the main process speaks, and hands on to the window and to tasks. */
import { app } from 'electron';
import { join } from 'node:path';
import {
  chooseLanguages,
  type LanguageSettings,
  type SystemLanguage,
} from '../../src-shared/language/choose-language.ts';
import { ENGLISH, followLanguage, type Language, type Languages } from '../../src-shared/language/language.ts';
import { DEFAULT_SETTINGS } from '../../src-shared/order/settings.ts';
import { languagesIn, readMessages, SHIPPED_CATALOGUES } from '../files/catalogues.ts';
import { log } from './log.ts';

let spoken: Languages | undefined;

/** Before the settings are read it is the system's, and is loaded only if something has to be said by then. */
export const spokenLanguages = (): Languages => spoken ?? speak(DEFAULT_SETTINGS);

// The system's locale is not known before Electron is ready.
followLanguage(() => (app.isReady() ? spokenLanguages().screen : ENGLISH));

/** Where a shop keeps its corrections, and languages of its own. */
export const ownCatalogues = (): string => join(app.getPath('userData'), 'languages');

export const offeredLanguages = (): string[] => [
  ...new Set(['en', ...languagesIn(SHIPPED_CATALOGUES), ...languagesIn(ownCatalogues())]),
];

/** A file of the shop's own that cannot be read must not keep the app shut. */
function messagesFor(code: string): Language['messages'] {
  try {
    return readMessages(code, ownCatalogues());
  } catch (error) {
    log.warn(`The translation ${code} was passed over`, error);
    return readMessages(code);
  }
}

/** Chromium's own switch, as in `--lang=de-AT`, stands in for the system. */
function systemLanguage(): SystemLanguage {
  const asked = app.commandLine.getSwitchValue('lang');
  if (asked) return { preferred: [asked], locale: asked };
  return { preferred: app.getPreferredSystemLanguages(), locale: app.getSystemLocale() };
}

export function speak(settings: LanguageSettings): Languages {
  const chosen = chooseLanguages(settings, systemLanguage(), offeredLanguages());
  const screen = { ...chosen.screen, messages: messagesFor(chosen.screen.code) };
  const isShared = chosen.paper.code === screen.code;
  spoken = { screen, paper: isShared ? screen : { ...chosen.paper, messages: messagesFor(chosen.paper.code) } };
  return spoken;
}
