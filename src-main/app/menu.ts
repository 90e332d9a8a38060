import { app, dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { join } from 'node:path';
import { COMMAND_IDS, COMMANDS, keysOf, type CommandId } from '../../src-shared/ipc/command-table.ts';
import { t, tc } from '../../src-shared/language/translate.ts';
import { logPath } from './log.ts';
import { sendCommand } from './window.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
const NOTICES = join(
  app.isPackaged ? process.resourcesPath : join(import.meta.dirname, '..'),
  'THIRD-PARTY-NOTICES.txt',
);

// Electron's own labels for roles are English in every language.
const clipboard = (): Item[] => [
  { role: 'cut', label: tc('clipboard', 'Cut') },
  { role: 'copy', label: tc('clipboard', 'Copy') },
  { role: 'paste', label: tc('clipboard', 'Paste') },
  { role: 'selectAll', label: t('Select All') },
];

const macAppMenu = (): Item => ({
  role: 'appMenu',
  submenu: [
    { role: 'about', label: t('About Kerfline') },
    SEPARATOR,
    { role: 'services', label: tc('macOS menu', 'Services') },
    SEPARATOR,
    { role: 'hide', label: tc('macOS menu', 'Hide Kerfline') },
    { role: 'hideOthers', label: tc('macOS menu', 'Hide Others') },
    { role: 'unhide', label: tc('macOS menu', 'Show All') },
    SEPARATOR,
    { role: 'quit', label: tc('macOS menu', 'Quit Kerfline') },
  ],
});

const macWindowMenu = (): Item => ({
  role: 'windowMenu',
  label: tc('macOS menu', 'Window'),
  submenu: [
    { role: 'minimize', label: tc('macOS menu', 'Minimize') },
    { role: 'zoom', label: tc('macOS menu', 'Zoom') },
    SEPARATOR,
    { role: 'front', label: tc('macOS menu', 'Bring All to Front') },
  ],
});

function showAbout(window: BrowserWindow, dataFolder: string): void {
  void dialog.showMessageBox(window, {
    title: t('About Kerfline'),
    message: `${app.name} ${app.getVersion()}`,
    detail: [
      t('Cutting plans for panels, glass and rolls.'),
      t('It works offline and sends nothing anywhere.'),
      '',
      t('Data folder: {path}', { path: dataFolder }),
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
    isMac
      ? { role: 'close', label: tc('macOS menu', 'Close Window') }
      : { role: 'quit', label: process.platform === 'win32' ? tc('Windows menu', 'Exit') : t('Quit') },
  ];
  const edit: Item[] = [item('undo'), item('redo'), SEPARATOR, ...clipboard(), SEPARATOR, item('find')];
  const view: Item[] = [
    item('show-orders'),
    item('show-stock'),
    item('show-machines'),
    item('show-settings'),
    SEPARATOR,
    { role: 'zoomIn', label: t('&Larger Text'), accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut', label: t('S&maller Text') },
    { role: 'resetZoom', label: t('&Normal Text') },
    SEPARATOR,
    { role: 'togglefullscreen', label: t('Toggle Full Screen') },
    ...onlyIf(!app.isPackaged, { role: 'toggleDevTools', label: t('Toggle Developer Tools') }),
  ];
  const help: Item[] = [
    { label: t('Show &Data Folder'), click: () => void shell.openPath(dataFolder) },
    { label: t('Show &Log File'), click: () => shell.showItemInFolder(logPath(dataFolder)) },
    { label: t('&Third-Party Notices'), click: () => void shell.openPath(NOTICES) },
    SEPARATOR,
    { id: 'about', label: t('&About Kerfline'), click: () => showAbout(window, dataFolder) },
  ];
  return [
    ...onlyIf(isMac, macAppMenu()),
    { label: tc('name of a menu', '&File'), submenu: file },
    { label: tc('name of a menu', '&Edit'), submenu: edit },
    { label: tc('name of a menu', '&Plan'), submenu: [item('plan'), item('stop')] },
    { label: tc('name of a menu', '&View'), submenu: view },
    ...onlyIf(isMac, macWindowMenu()),
    { label: tc('name of a menu', '&Help'), role: 'help', submenu: help },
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
    if (isEditable) Menu.buildFromTemplate(clipboard()).popup({ window });
  });
}
