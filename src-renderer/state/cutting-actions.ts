/** Booking an order's sheets out of stock and back, and ordering a spoilt piece again. Each throws the store's refusal. */
import * as channels from '../../src-shared/ipc/order-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { SheetAddress } from '../../src-shared/plan/plan.ts';
import { partMark } from '../../src-shared/summary/numbering.ts';
import { toast } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { navigation } from './navigation.svelte.ts';
import type { OrderEditor } from './order-editor.svelte.ts';
import { shop } from './shop.svelte.ts';

async function showCuts(editor: OrderEditor): Promise<void> {
  await Promise.all([editor.planner.reload(), navigation.ordersChanged(), shop.load()]);
}

/** Without `sheets`, all that the plan has left. Gives the number of offcuts that went into stock. */
export async function bookOut(editor: OrderEditor, sheets?: SheetAddress[]): Promise<number> {
  await editor.stored();
  const offcuts = await call(channels.markCut, { id: editor.order.id, sheets });
  await showCuts(editor);
  return offcuts;
}

/** Without `sheets`, all those of the last plan that has any cut. */
export async function bookBack(editor: OrderEditor, sheets?: SheetAddress[]): Promise<void> {
  await call(channels.undoCut, { id: editor.order.id, sheets });
  await showCuts(editor);
}

export async function undoCut(editor: OrderEditor, sheets?: SheetAddress[]): Promise<void> {
  await bookBack(editor, sheets);
  toast(t('The stock is back as it was before the cut.'));
}

export async function markCut(editor: OrderEditor, sheets?: SheetAddress[]): Promise<void> {
  const known = editor.order.cutSheets.length;
  const offcuts = await bookOut(editor, sheets);
  const marked = editor.order.cutSheets.slice(known).map(({ stock, sheet }) => ({ stock, sheet }));
  const text =
    offcuts === 0
      ? t('Marked as cut.')
      : t('Marked as cut. {count, plural, one {One offcut is now in stock.} other {# offcuts are now in stock.}}', {
          count: offcuts,
        });
  toast(text, { undo: marked.length > 0 ? () => undoCut(editor, marked) : undefined });
}

export async function orderAgain(editor: OrderEditor, row: number): Promise<void> {
  await editor.stored();
  const { id, name, row: at, isNew } = await call(channels.orderAgain, { id: editor.order.id, row });
  await navigation.ordersChanged();
  const ordered = t('One more {partNumber} is on the order “{name}”.', { partNumber: partMark(row + 1), name });
  const unmatched = editor.order.parts[row].group && t('On its own it will not match the grain of its group.');
  toast(unmatched ? `${ordered} ${unmatched}` : ordered, {
    undo: async () => {
      if (isNew) await call(channels.setDeleted, { ids: [id], deleted: true });
      else await call(channels.spliceParts, { id, splice: { at, remove: 1, insert: [] } });
      await navigation.ordersChanged(isNew ? [id] : []);
    },
  });
}
