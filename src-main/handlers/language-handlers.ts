import {
  applyLanguages,
  loadTranslation,
  removeTranslation,
  saveTranslation,
} from '../../src-shared/ipc/language-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { pickFile, saveFileAs } from '../app/dialogs.ts';
import { handle, type Handler } from '../app/handler.ts';
import { offeredLanguages, ownCatalogues, speak } from '../app/languages.ts';
import { showMenuBar } from '../app/menu.ts';
import { languagesIn } from '../files/catalogues.ts';
import { addOwnCatalogue, catalogueToEdit, removeOwnCatalogue } from '../files/own-catalogues.ts';
import { readSettings } from '../store/settings.ts';

export const handlers: Handler[] = [
  handle(applyLanguages, (_input, { db, store, window }) => {
    const languages = speak(readSettings(db));
    showMenuBar(window, store.folder);
    return { ...languages, offered: offeredLanguages(), own: languagesIn(ownCatalogues()) };
  }),
  handle(saveTranslation, (code, { window }) => {
    const file = { name: code ?? 'kerfline', extension: code ? 'po' : 'pot', description: t('Translation file') };
    return saveFileAs(window, file, () => catalogueToEdit(code, ownCatalogues()));
  }),
  handle(loadTranslation, async (_input, { window }) => {
    const file = await pickFile(window, { description: t('Translation file'), extensions: ['po', 'pot'] });
    return file && addOwnCatalogue(file, ownCatalogues());
  }),
  handle(removeTranslation, (code) => removeOwnCatalogue(code, ownCatalogues())),
];
