import { app, dialog, Menu, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import { t } from '../../src-shared/language/translate.ts';
import { ensureWritableFolder } from '../files/write-file.ts';
import { readSettings } from '../store/settings.ts';
import { failureMessage } from './failure-message.ts';
import { serveWindow } from './ipc.ts';
import { speak } from './languages.ts';
import { log, startLog } from './log.ts';
import { installMenus } from './menu.ts';
import { hasOpenedPath, offerOpenedPath } from './opened-file.ts';
import { declareScheme, servePages } from './pages.ts';
import { lockDown } from './security.ts';
import { readStartArguments } from './start-arguments.ts';
import { startStore } from './start-store.ts';
import { usualDataFolder } from './system-folders.ts';
import { bringToFront, createWindow, sendCommand } from './window.ts';

const started = readStartArguments(process.argv.slice(1));
const dataFolder = started.dataFolder ?? usualDataFolder(app);
let window: BrowserWindow | undefined;

function present(file: string | undefined): void {
  if (file) offerOpenedPath(file);
  if (!window || window.isDestroyed()) return;
  bringToFront(window);
  if (file) sendCommand(window, 'open-file');
}

/** Runs up to its first `await` before Electron is ready, which the scheme, the switches and the paths need. */
async function start(): Promise<void> {
  declareScheme();
  lockDown();
  Menu.setApplicationMenu(null);
  try {
    ensureWritableFolder(dataFolder);
  } catch {
    // Once more when the system's language is known, so that the refusal is worded in it.
    await app.whenReady();
    ensureWritableFolder(dataFolder);
  }
  app.setPath('userData', dataFolder);
  app.setPath('sessionData', join(dataFolder, 'browser'));
  // The lock belongs to the data folder. The file travels as data, because Chromium reorders a second start's arguments.
  if (!app.requestSingleInstanceLock({ file: started.file })) return app.exit();
  app.on('second-instance', (_event, _args, _folder, data) => present((data as { file?: string } | null)?.file));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    present(file);
  });
  present(started.file);
  startLog(dataFolder);
  log.info(`Kerfline ${app.getVersion()}, Electron ${process.versions.electron}, ${process.platform} ${process.arch}`);

  await app.whenReady();
  const store = await startStore(dataFolder);
  if (!store) return app.quit();
  // Only once the window is gone, since the page stores its last edits as it closes.
  app.on('will-quit', () => store.db.close());

  servePages();
  window = createWindow(dataFolder);
  window.on('closed', () => app.quit());
  serveWindow(window, store);
  // While the page loads, so that reading a catalogue holds nothing up.
  speak(readSettings(store.db));
  installMenus(window, dataFolder);
  if (hasOpenedPath()) sendCommand(window, 'open-file');
}

start().catch(async (error: unknown) => {
  log.error('Kerfline could not start', error);
  await app.whenReady();
  const detail = `${failureMessage(error)}\n\n${t('Data folder: {path}', { path: dataFolder })}`;
  dialog.showMessageBoxSync({ type: 'error', title: 'Kerfline', message: t('Kerfline cannot start.'), detail });
  app.exit(1);
});
