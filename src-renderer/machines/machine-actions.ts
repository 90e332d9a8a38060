import * as channels from '../../src-shared/ipc/stock-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Machine, MachineDetails } from '../../src-shared/order/machine.ts';
import { toast } from '../components/toasts.svelte.ts';
import { call } from '../state/bridge.ts';
import { shop } from '../state/shop.svelte.ts';

export const addMachine = (machine: MachineDetails): Promise<number | undefined> =>
  shop.write(() => call(channels.addMachine, machine));

/** The store refuses, and says why, while it cuts any material. */
export async function deleteMachine({ id, name }: Machine): Promise<void> {
  const setArchived = (archived: boolean): Promise<boolean | undefined> =>
    shop.write(() => call(channels.archiveMachine, { id, archived }).then(() => true));
  if (await setArchived(true))
    toast(t('Deleted “{name}”.', { name }), { undo: async () => void (await setArchived(false)) });
}
