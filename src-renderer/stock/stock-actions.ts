import { listUsing } from '../../src-shared/ipc/order-channels.ts';
import * as channels from '../../src-shared/ipc/stock-channels.ts';
import { uniformTrim } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { IntakeMaterial } from '../../src-shared/order/intake.ts';
import { stockItemText } from '../../src-shared/order/order-to-job.ts';
import { presetsFor } from '../../src-shared/order/presets.ts';
import { balancesOf } from '../../src-shared/order/reservations.ts';
import {
  sameName,
  type BoardRules,
  type MaterialRules,
  type ShopMaterial,
  type StockDetails,
  type StockItem,
} from '../../src-shared/order/shop-material.ts';
import { toast } from '../components/toasts.svelte.ts';
import { call } from '../state/bridge.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { shop } from '../state/shop.svelte.ts';
import { deleteAfterAsking } from './deletion.svelte.ts';

export const nameClash = (name: string, ownId?: number): string | undefined =>
  shop.inUse.some(({ id, rules }) => id !== ownId && sameName(rules.name, name))
    ? t('There is already a material with this name.')
    : undefined;

export async function createMaterial(
  rules: MaterialRules,
  machine: IntakeMaterial['machine'],
  stock: StockDetails[],
): Promise<number> {
  const receipt = await call(channels.addIntake, {
    materials: [{ material: rules, machine, bands: [], stock, parts: [] }],
  });
  await shop.load();
  return receipt.materialIds[0];
}

/** The copy has the same rules and sizes, but none of the pieces that are on the rack. */
export async function duplicateMaterial({ rules, machineId, stock }: ShopMaterial): Promise<void> {
  const sizes = stock
    .filter(({ offcut, defects }) => !offcut && defects.length === 0)
    .map((item) => ({ ...item, quantity: undefined, length: item.kind === 'roll' ? undefined : item.length }));
  navigation.showMaterial(await createMaterial(rules, machineId, sizes));
}

/** Deleting only hides a thing, since cut orders and their plans name it. Tells whether the store took it. */
const setArchived = (
  channel: typeof channels.archiveStock,
  id: number,
  archived: boolean,
): Promise<boolean | undefined> => shop.write(() => call(channel, { id, archived }).then(() => true));

async function deleteWithUndo(channel: typeof channels.archiveStock, id: number, text: string): Promise<void> {
  if (await setArchived(channel, id, true))
    toast(text, { undo: async () => void (await setArchived(channel, id, false)) });
}

export const restoreMaterial = (id: number): Promise<unknown> => setArchived(channels.archiveMaterial, id, false);

export const deleteMaterial = async ({ id, rules }: ShopMaterial): Promise<void> =>
  deleteAfterAsking({
    title: t('Delete “{material}” with all its stock?', { material: rules.name }),
    consequence: t(
      'Those rows cannot be planned or cut until they have another material, or one of this name is created.',
    ),
    users: await call(listUsing, { materialId: id }),
    run: () => deleteWithUndo(channels.archiveMaterial, id, t('Deleted “{name}”.', { name: rules.name })),
  });

export function deleteStock(item: StockItem): Promise<void> {
  const stock = stockItemText(item, shop.settings.unit);
  return deleteAfterAsking({
    title: t('Delete from the stock: {stock}?', { stock }),
    consequence: t('Those plans cannot be printed or cut until they are made again.'),
    users: balancesOf(shop.reservations)(item).orders,
    run: () => deleteWithUndo(channels.archiveStock, item.id, t('Deleted: {stock}.', { stock })),
  });
}

export async function deleteBand(material: ShopMaterial, band: string): Promise<void> {
  const bands = material.rules.bands?.filter(({ name }) => name !== band);
  return deleteAfterAsking({
    title: t('Delete the band “{band}”?', { band }),
    consequence: t('Those rows cannot be planned until their edges are set again.'),
    users: await call(listUsing, { materialId: material.id, band }),
    run: () => changeRulesWithUndo(material, { bands }, t('Deleted the band “{band}”.', { band })),
  });
}

/** For a change that is hard to take back by hand. */
async function changeRulesWithUndo(
  { id, rules }: ShopMaterial,
  change: Partial<BoardRules>,
  text: string,
): Promise<void> {
  const before = Object.fromEntries(Object.keys(change).map((key) => [key, rules[key as keyof BoardRules]]));
  await shop.changeRules(id, change);
  toast(text, { undo: () => shop.changeRules(id, before) });
}

/** What a new entry starts as. The first of its kind has a common size. */
export function stockToAdd({ stock }: ShopMaterial, kind: 'sheet' | 'roll' | 'offcut'): Partial<StockDetails> {
  if (kind === 'offcut') return { kind: 'sheet', offcut: true, quantity: 1, trim: uniformTrim(0) };
  const presets = presetsFor(shop.settings.unit).map((preset) => preset.stock);
  const like = stock.some((item) => item.kind === kind) ? undefined : presets.find((item) => item.kind === kind);
  return like ?? { kind };
}
