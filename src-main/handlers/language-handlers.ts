import { applyLanguages } from '../../src-shared/ipc/language-channels.ts';
import { handle, type Handler } from '../app/handler.ts';
import { offeredLanguages, speak } from '../app/languages.ts';
import { showMenuBar } from '../app/menu.ts';
import { readSettings } from '../store/settings.ts';

export const handlers: Handler[] = [
  handle(applyLanguages, (_input, { db, store, window }) => {
    const languages = speak(readSettings(db));
    showMenuBar(window, store.folder);
    return { ...languages, offered: offeredLanguages() };
  }),
];
