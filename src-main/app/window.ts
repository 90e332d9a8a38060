import { app, BrowserWindow, dialog, type WebPreferences } from 'electron';
import { watchFile } from 'node:fs';
import { join } from 'node:path';
import type { CommandId } from '../../src-shared/ipc/command-table.ts';
import { t } from '../../src-shared/language/translate.ts';
import { log } from './log.ts';
import { PAGE_FOLDER, PAGE_URL } from './pages.ts';
import { readWindowPlace, rememberWindowPlace } from './window-place.ts';
import { WIRES } from './wires.ts';

export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
  devTools: !app.isPackaged,
};

function offerReload(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  const response = dialog.showMessageBoxSync(window, {
    type: 'error',
    message: t("Kerfline's window stopped unexpectedly."),
    detail: t('Your orders and stock are stored.'),
    buttons: [t('Open It Again'), t('Quit')],
    cancelId: 1,
    noLink: true,
  });
  if (response === 0) window.reload();
  else app.quit();
}

export function createWindow(dataFolder: string): BrowserWindow {
  const place = readWindowPlace(dataFolder);
  const window = new BrowserWindow({
    ...place.bounds,
    minWidth: 1000,
    minHeight: 600,
    title: app.name,
    icon: join(import.meta.dirname, 'icon.png'),
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, preload: join(import.meta.dirname, '..', 'preload', 'preload.cjs') },
  });
  rememberWindowPlace(window, dataFolder);

  window.once('ready-to-show', () => {
    if (place.isMaximized) window.maximize();
    window.show();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log.error(`The window's process ended: ${reason}`);
    if (reason !== 'clean-exit') setTimeout(offerReload, 0, window);
  });
  if (!app.isPackaged && app.commandLine.hasSwitch('reload-on-change')) {
    watchFile(join(PAGE_FOLDER, 'index.html'), { interval: 300 }, (file) => file.size > 0 && window.reload());
  }

  window.loadURL(PAGE_URL).catch((error: unknown) => log.error('The page did not load', error));
  return window;
}

export function sendCommand(window: BrowserWindow, command: CommandId): void {
  const contents = window.webContents;
  if (contents.isLoading()) contents.once('did-stop-loading', () => contents.send(WIRES.command, command));
  else contents.send(WIRES.command, command);
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
