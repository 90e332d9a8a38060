import { getSettings, setSettings } from '../../src-shared/ipc/settings-channels.ts';
import * as stockChannels from '../../src-shared/ipc/stock-channels.ts';
import type { Machine, MachineDetails } from '../../src-shared/order/machine.ts';
import type { Reservation } from '../../src-shared/order/reservations.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src-shared/order/settings.ts';
import type { BoardRules, ShopMaterial, StockDetails } from '../../src-shared/order/shop-material.ts';
import { compareNames } from '../components/text-order.ts';
import { attempt } from '../components/toasts.svelte.ts';
import { call } from './bridge.ts';

const readAll = (): Promise<[Settings, Machine[], ShopMaterial[]]> =>
  Promise.all([call(getSettings), call(stockChannels.listMachines), call(stockChannels.list)]);

/** The settings, machines, materials and stock that every screen reads. */
class Shop {
  settings: Settings = $state.raw(DEFAULT_SETTINGS);
  machines: Machine[] = $state.raw([]);
  /** Archived ones included, since old orders name them. */
  materials: ShopMaterial[] = $state.raw([]);

  /** What the plans of open orders count on. */
  reservations: Reservation[] = $state.raw([]);

  /** Those on offer, by name. */
  readonly inUse: ShopMaterial[] = $derived(
    this.materials.filter(({ archived }) => !archived).sort((a, b) => compareNames(a.rules.name, b.rules.name)),
  );

  readonly #byId: ReadonlyMap<number | undefined, ShopMaterial> = $derived(
    new Map(this.materials.map((material) => [material.id, material])),
  );

  #writing = 0;

  material(id: number | undefined): ShopMaterial | undefined {
    return this.#byId.get(id);
  }

  /** Enough for the first screen. Reservations can run to thousands, and each screen that shows them asks for them. */
  async start(): Promise<void> {
    [this.settings, this.machines, this.materials] = await readAll();
  }

  async load(): Promise<void> {
    await this.start();
    await this.loadReservations();
  }

  async loadReservations(): Promise<void> {
    this.reservations = await call(stockChannels.listReservations);
  }

  /** Runs a write, says so if it fails, and then shows what is really stored. */
  async write<Result>(action: () => Promise<Result>): Promise<Result | undefined> {
    this.#writing++;
    const result = await attempt(action);
    const stored = await attempt(readAll);
    // An answer from before a later write would put that edit back for a moment.
    if (--this.#writing === 0 && stored) [this.settings, this.machines, this.materials] = stored;
    void attempt(() => this.loadReservations());
    return result;
  }

  changeSettings(change: Partial<Settings>): void {
    const settings = (this.settings = { ...this.settings, ...change });
    void this.write(() => call(setSettings, settings));
  }

  changeRules(id: number, change: Partial<BoardRules>): Promise<void> {
    const before = this.material(id);
    if (!before) return Promise.resolve();
    const rules = { ...before.rules, ...change };
    this.materials = this.materials.map((material) => (material === before ? { ...material, rules } : material));
    return this.write(() => call(stockChannels.saveMaterial, { id, rules, machineId: before.machineId }));
  }

  moveToMachine(id: number, machineId: number): Promise<void> {
    return this.write(() => call(stockChannels.saveMaterial, { id, rules: this.material(id)?.rules, machineId }));
  }

  changeMachine(id: number, change: Partial<MachineDetails>): Promise<void> {
    this.machines = this.machines.map((machine) => (machine.id === id ? { ...machine, ...change } : machine));
    const machine = this.machines.find((other) => other.id === id);
    return this.write(() => call(stockChannels.saveMachine, { id, machine }));
  }

  /** To lie right above another entry of its pile, or else at the bottom. */
  moveStock(id: number, above: number | undefined): Promise<void> {
    return this.write(() => call(stockChannels.moveStock, { id, above }));
  }

  changeStock(id: number, change: Partial<StockDetails>): void {
    const owner = this.materials.find(({ stock }) => stock.some((item) => item.id === id));
    const stock = owner?.stock.map((item) => (item.id === id ? { ...item, ...change } : item)) ?? [];
    const changed = stock.find((item) => item.id === id);
    if (!changed) return;
    this.materials = this.materials.map((material) => (material === owner ? { ...material, stock } : material));
    void this.write(() => call(stockChannels.saveStock, { id, stock: changed }));
  }
}

export const shop: Shop = new Shop();
