/** The commands that belong to no one screen. */
import { t } from '../../src-shared/language/translate.ts';
import type { Offer, Offers } from '../commands/commands.svelte.ts';
import { importFile, importOpenedFile } from '../state/import-state.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { newOrder } from '../state/order-actions.ts';
import { undoTarget } from './undo-target.ts';

/** Stands in until the order screen offers the command. */
const NEEDS_ORDER: Offer = { hindrance: () => t('Open an order first.'), run: () => undefined };

function findOrder(): void {
  navigation.show('orders');
  navigation.wantsSearch = true;
}

export const APP_COMMANDS: Offers = {
  'new-order': { run: newOrder },
  import: { run: () => importFile({ orderId: navigation.importTarget }) },
  'open-file': { run: importOpenedFile },
  undo: { enabled: () => !!undoTarget()?.canUndo, run: () => undoTarget()?.undo() },
  redo: { enabled: () => !!undoTarget()?.canRedo, run: () => undoTarget()?.redo() },
  find: { run: findOrder },
  // A search goes on behind the other screens.
  stop: { enabled: () => !!navigation.editor?.planner.run, run: () => navigation.editor?.planner.stop() },
  'show-orders': { run: () => navigation.show('orders') },
  'show-stock': { run: () => navigation.show('stock') },
  'show-machines': { run: () => navigation.show('machines') },
  'show-settings': { run: () => navigation.show('settings') },
  'duplicate-order': NEEDS_ORDER,
  'export-pdf': NEEDS_ORDER,
  print: NEEDS_ORDER,
  plan: NEEDS_ORDER,
};
