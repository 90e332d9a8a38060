import { app, dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { join } from 'node:path';
import { COMMAND_IDS, COMMANDS, keysOf, type CommandId } from '../../src-shared/ipc/command-table.ts';
import { logPath } from './log.ts';
import { sendCommand } from './window.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];
const NOTICES = join(
  app.isPackaged ? process.resourcesPath : join(import.meta.dirname, '..'),
  'THIRD-PARTY-NOTICES.txt',
);

function showAbout(window: BrowserWindow, dataFolder: string): void {
  void dialog.showMessageBox(window, {
    title: `About ${app.name}`,
    message: `${app.name} ${app.getVersion()}`,
    detail: [
      'Cutting plans for panels, glass and rolls.',
      'It works offline and sends nothing anywhere.',
      '',
      `Data folder: ${dataFolder}`,
      `Electron ${process.versions.electron}`,
    ].join('\n'),
    icon: join(import.meta.dirname, 'icon.png'),
  });
}

function menuBar(window: BrowserWindow, dataFolder: string): Item[] {
  const isMac = process.platform === 'darwin';
  const item = (id: CommandId): Item => ({
    id,
    label: COMMANDS[id].title(),
    accelerator: keysOf(id, isMac).at(0)?.replace('Ctrl', 'CmdOrCtrl'),
    // The page takes the keys itself, so that it can say why a command is not enabled.
    registerAccelerator: false,
    click: () => sendCommand(window, id),
  });
  const onlyIf = (condition: boolean, ...items: Item[]): Item[] => (condition ? items : []);

  const file: Item[] = [
    item('new-order'),
    item('duplicate-order'),
    item('import'),
    SEPARATOR,
    item('export-pdf'),
    item('print'),
    SEPARATOR,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [item('undo'), item('redo'), SEPARATOR, ...CLIPBOARD, SEPARATOR, item('find')];
  const view: Item[] = [
    item('show-orders'),
    item('show-stock'),
    item('show-machines'),
    item('show-settings'),
    SEPARATOR,
    { role: 'zoomIn', label: '&Larger Text', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut', label: 'S&maller Text' },
    { role: 'resetZoom', label: '&Normal Text' },
    SEPARATOR,
    { role: 'togglefullscreen' },
    ...onlyIf(!app.isPackaged, { role: 'toggleDevTools' }),
  ];
  const help: Item[] = [
    { label: 'Show &Data Folder', click: () => void shell.openPath(dataFolder) },
    { label: 'Show &Log File', click: () => shell.showItemInFolder(logPath(dataFolder)) },
    { label: '&Third-Party Notices', click: () => void shell.openPath(NOTICES) },
    SEPARATOR,
    { id: 'about', label: `&About ${app.name}`, click: () => showAbout(window, dataFolder) },
  ];
  return [
    ...onlyIf(isMac, { role: 'appMenu' }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Plan', submenu: [item('plan'), item('stop')] },
    { label: '&View', submenu: view },
    ...onlyIf(isMac, { role: 'windowMenu' }),
    { label: '&Help', role: 'help', submenu: help },
  ];
}

let enabledCommands: readonly CommandId[] = COMMAND_IDS;

export function enableMenuItems(enabled: readonly CommandId[]): void {
  enabledCommands = enabled;
  for (const id of COMMAND_IDS) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(id);
    if (item) item.enabled = enabled.includes(id);
  }
}

/** In the current language. */
export function showMenuBar(window: BrowserWindow, dataFolder: string): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(window, dataFolder)));
  enableMenuItems(enabledCommands);
}

export function installMenus(window: BrowserWindow, dataFolder: string): void {
  showMenuBar(window, dataFolder);
  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(CLIPBOARD).popup({ window });
  });
}
