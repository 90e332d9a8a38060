/**
 * Every command. Menus, keys and buttons only name its row. When a command is enabled, and what it does,
 * comes from the screen that offers it, with `offerCommands`.
 */
import { t, tc } from '../language/translate.ts';

export interface Command {
  /** An ampersand marks the letter that picks it in the native menu. */
  title: () => string;
  /** The first is the one that menus show. Ctrl is Cmd on a Mac. */
  keys?: readonly string[];
  /** In place of `keys`, where a Mac has other habits. */
  macKeys?: readonly string[];
  /** Its keys work only while this has the focus. */
  keysIn?: KeyPlace;
  /** It also runs while a dialog is open. */
  overDialogs?: boolean;
}

export type KeyPlace = 'parts-grid';

const ROWS = {
  'new-order': { title: () => t('&New Order'), keys: ['Ctrl+N'] },
  'duplicate-order': { title: () => t('&Duplicate Order') },
  import: { title: () => t('&Import or Open a File…'), keys: ['Ctrl+I'] },
  /** The system sends it when a file is double-clicked; `takeOpenedFile` gives the file. */
  'open-file': { title: () => t('Open'), overDialogs: true },
  'export-pdf': { title: () => t('&Export PDF…'), keys: ['Ctrl+E'] },
  print: { title: () => t('&Print…'), keys: ['Ctrl+P'] },
  undo: { title: () => t('&Undo'), keys: ['Ctrl+Z'], overDialogs: true },
  redo: {
    title: () => t('&Redo'),
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    macKeys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    overDialogs: true,
  },
  find: { title: () => t('&Find an Order'), keys: ['Ctrl+F'] },
  plan: { title: () => t('&Plan the Order'), keys: ['F5'] },
  stop: { title: () => tc('menu item that stops the search', '&Stop'), keys: ['Shift+F5'] },
  'order-again': { title: () => t('Spoilt: order one more of the selected row') },
  'show-orders': { title: () => tc('menu item that shows a screen', '&Orders'), keys: ['Ctrl+1'] },
  'show-stock': { title: () => tc('menu item that shows a screen', '&Stock'), keys: ['Ctrl+2'] },
  'show-settings': { title: () => tc('menu item that shows a screen', 'Se&ttings'), keys: ['Ctrl+3'] },
  'show-machines': { title: () => tc('menu item that shows a screen', '&Machines'), keys: ['Ctrl+4'] },
  'insert-row': { title: () => t('Insert a row above'), keys: ['Insert'], keysIn: 'parts-grid' },
  'duplicate-rows': { title: () => t('Duplicate rows') },
  'fill-down': { title: () => t('Fill down'), keys: ['Ctrl+D'], keysIn: 'parts-grid' },
  'edit-edges': { title: () => t('Edge banding…') },
  'delete-rows': { title: () => t('Delete rows'), keys: ['Ctrl+Delete', 'Ctrl+Backspace'], keysIn: 'parts-grid' },
} as const satisfies Record<string, Command>;

export type CommandId = keyof typeof ROWS;

export const COMMANDS: Readonly<Record<CommandId, Command>> = ROWS;
export const COMMAND_IDS = Object.keys(ROWS) as CommandId[];

export function keysOf(id: CommandId, isMac: boolean): readonly string[] {
  const { keys = [], macKeys = keys } = COMMANDS[id];
  return isMac ? macKeys : keys;
}
