import { COMMAND_IDS, COMMANDS, keysOf, type CommandId, type KeyPlace } from '../../src-shared/ipc/command-table.ts';
import { tc } from '../../src-shared/language/translate.ts';
import { chordOf, type KeyPress } from '../components/key-names.ts';

const IS_MAC = navigator.platform.startsWith('Mac');

/** Without a place, among the keys that work anywhere. */
export function commandOfKey(press: KeyPress, place?: KeyPlace): CommandId | undefined {
  const chord = chordOf(press);
  return COMMAND_IDS.find((id) => COMMANDS[id].keysIn === place && keysOf(id, IS_MAC).includes(chord));
}

/** What is printed on the keys. Letters and function keys are the same everywhere. */
const keyNames = (): Partial<Record<string, string>> => ({
  Ctrl: IS_MAC ? tc('key of a Mac keyboard', 'Cmd') : tc('key of the keyboard', 'Ctrl'),
  Shift: tc('key of the keyboard', 'Shift'),
  Insert: tc('key of the keyboard', 'Insert'),
  Delete: tc('key of the keyboard', 'Delete'),
});

/** From the command table's "Ctrl+Delete" to a German "Strg+Entf". */
export const chordText = (chord: string): string => chord.replace(/\w+/g, (key) => keyNames()[key] ?? key);

/** For a tooltip or a menu. */
export function keyHint(id: CommandId): string | undefined {
  const chord = keysOf(id, IS_MAC).at(0);
  return chord && chordText(chord);
}
