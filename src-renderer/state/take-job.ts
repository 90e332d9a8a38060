import { addIntake, undoIntake } from '../../src-shared/ipc/stock-channels.ts';
import type { Job } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Intake, IntakeReceipt } from '../../src-shared/order/intake.ts';
import { jobToIntake, type IntakeTarget } from '../../src-shared/order/job-to-intake.ts';
import { toast } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';
import { navigation } from './navigation.svelte.ts';
import type { OrderEditor } from './order-editor.svelte.ts';
import { shop } from './shop.svelte.ts';

async function add(intake: Intake): Promise<IntakeReceipt> {
  const receipt = await call(addIntake, intake);
  await shop.load();
  return receipt;
}

async function takeOut(receipt: IntakeReceipt): Promise<void> {
  await call(undoIntake, receipt);
  await shop.load();
}

/** Rows added to the open order are one step of its history, so that later edits are undone before them. */
async function append(editor: OrderEditor, intake: Intake): Promise<() => Promise<void>> {
  await editor.stored();
  let receipt = await add(intake);
  await editor.reload();
  const step = {
    undo: (): Promise<void> => takeOut(receipt).then(() => editor.reload()),
    redo: async (): Promise<void> => {
      receipt = await add(intake);
      await editor.reload();
    },
  };
  editor.history.record(step);
  return async () => {
    if (navigation.editor !== editor || !editor.history.isLatest(step)) {
      throw new Error(t('The order has been edited since the import. Undo those edits first.'));
    }
    await editor.history.undo();
  };
}

/** Stores it in one transaction, shows the result and offers to undo it. Gives the editor of a new order. */
export async function takeIntake(intake: Intake): Promise<OrderEditor | undefined> {
  const rows = intake.materials.reduce((sum, { parts, stock }) => sum + (intake.order ? parts : stock).length, 0);
  if (typeof intake.order === 'number') {
    const editor = await navigation.openOrder(intake.order);
    const text = t('Added {rows, plural, one {# row} other {# rows}} to the order.', { rows });
    toast(text, { undo: await append(editor, intake) });
    return undefined;
  }

  const receipt = await add(intake);
  const { orderId } = receipt;
  if (orderId === undefined) navigation.show('stock');
  const editor = orderId === undefined ? undefined : await navigation.openOrder(orderId);
  const text = intake.order
    ? t('Added “{name}” with {rows, plural, one {# row} other {# rows}}.', { name: intake.order.name, rows })
    : t('Added {rows, plural, one {# row} other {# rows}} of stock.', { rows });
  toast(text, {
    undo: async () => {
      await takeOut(receipt);
      await navigation.ordersChanged(orderId === undefined ? [] : [orderId]);
    },
  });
  return editor;
}

/** A part list, stock list or job file. */
export async function takeJob(job: Job, target: IntakeTarget = {}): Promise<void> {
  await takeIntake(jobToIntake(job, shop.materials, target));
}
