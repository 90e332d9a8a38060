import { COMMANDS, type CommandId } from '../../src-shared/ipc/command-table.ts';
import type { MenuItem } from '../components/choices.ts';
import { keyHint } from './command-keys.ts';
import { isEnabled, runCommand } from './commands.svelte.ts';

/** A command in one of the page's own menus. */
export const commandItem = (id: CommandId): MenuItem => ({
  label: COMMANDS[id].title().replace('&', ''),
  hint: keyHint(id),
  disabled: !isEnabled(id),
  onselect: () => runCommand(id),
});
