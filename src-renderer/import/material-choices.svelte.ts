import type { ListMaterial } from '../../src-shared/import/list-reading.ts';
import { listedMaterial, type ListedSizes, type MaterialSetUp } from '../../src-shared/import/listed-material.ts';
import { matchMaterials, type MaterialMatch } from '../../src-shared/import/match-materials.ts';
import { nameKey, thicknessInWords } from '../../src-shared/import/material-names.ts';
import type { Extent, Job, Material } from '../../src-shared/job/job.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import type { Machine } from '../../src-shared/order/machine.ts';
import { hasPileOf } from '../../src-shared/order/pile-order.ts';
import { sameCuttingRules } from '../../src-shared/order/plan-freshness.ts';
import { machinesOnOffer, type Preset } from '../../src-shared/order/presets.ts';
import { fillsRacksInOrder } from '../../src-shared/order/rules-in-force.ts';
import { sameName, type ShopMaterial } from '../../src-shared/order/shop-material.ts';
import { shop } from '../state/shop.svelte.ts';

/** One of the shop's materials by its id, a new one, or the list's own near twin. */
export type Target = number | 'new' | 'twin';

export interface Override {
  target?: Target;
  /** These three are for a new material. */
  name?: string;
  sheet?: Extent;
  grain?: boolean;
}

export interface MaterialRow extends MaterialMatch, Omit<Override, 'target'> {
  listed: ListMaterial;
  key: string;
  target: Target;
  shopMaterial?: ShopMaterial;
}

export interface MaterialSource {
  listed: ListMaterial[];
  unit: Unit;
  /** Set for a job file, whose materials bring their own rules and stock. */
  job?: Job;
}

const keyOf = ({ listedName, thickness }: ListMaterial): string => `${nameKey(listedName)}|${thickness ?? ''}`;

/** Where each material of an import goes, and how the new ones are stocked and cut. */
export class MaterialChoices {
  /** From earlier imports. */
  remembered: Record<string, number> = $state.raw({});
  /** The machines that ignore the list's places are to keep them from now on. */
  fillsRacks: boolean = $state(false);
  #overrides: Record<string, Override> = $state.raw({});
  #edited: { unit: Unit; preset: Preset } | undefined = $state.raw();

  readonly #source: () => MaterialSource;
  /** Takes the parts of a list that names no material. */
  readonly #fallbackId: number | undefined;

  constructor(source: () => MaterialSource, fallbackId: number | undefined) {
    this.#source = source;
    this.#fallbackId = fallbackId;
  }

  /** Kept, since machines that are not stored yet are told apart by their identity. */
  readonly #offered: Preset = $derived.by(() => machinesOnOffer(shop.machines, this.#source().unit)[0]);

  /** The machine, rules and stock of every new material. */
  get preset(): Preset {
    const { unit } = this.#source();
    return this.#edited?.unit === unit ? this.#edited.preset : this.#offered;
  }

  set preset(preset: Preset) {
    this.#edited = { unit: this.#source().unit, preset };
  }

  readonly rows: MaterialRow[] = $derived.by(() => {
    const { listed } = this.#source();
    return matchMaterials(listed, shop.inUse).map((match, index): MaterialRow => {
      const key = keyOf(listed[index]);
      const { target: chosen, ...override } = this.#overrides[key] ?? {};
      const usable = chosen === 'twin' && match.listTwin === undefined ? undefined : chosen;
      const target = usable ?? this.#likeliest(index, match) ?? 'new';
      const shopMaterial = typeof target === 'number' ? shop.material(target) : undefined;
      return { ...match, ...override, listed: listed[index], key, target, shopMaterial };
    });
  });

  /** The machines that get parts with places in racks, and do not fill racks in order. */
  readonly ignoringPlaces: Preset['machine'][] = $derived.by(() => {
    const machineOf = (row: MaterialRow): Preset['machine'] => {
      if (row.target === 'twin') return machineOf(this.rows[row.listTwin ?? 0]);
      const id = row.shopMaterial?.machineId ?? this.preset.machine.id;
      return shop.machines.find((machine) => machine.id === id) ?? this.preset.machine;
    };
    const machines = this.rows.filter(({ listed }) => listed.hasPlaces).map(machineOf);
    return machines.filter(
      (machine, index) => machines.indexOf(machine) === index && !fillsRacksInOrder(machine.rules),
    );
  });

  fillRacks(inOrder: boolean): void {
    this.fillsRacks = inOrder;
  }

  /** What cuts the new materials, and the shop's machines that are to change. */
  machinesToStore(): { machine: Preset['machine']; changed: Machine[] } {
    const changing = this.fillsRacks ? this.ignoringPlaces.filter(({ rules }) => rules.cuts === 'guillotine') : [];
    const inOrder = <Own extends Preset['machine']>(own: Own): Own => ({
      ...own,
      rules: { ...own.rules, rackOrder: true },
    });
    const { machine } = this.preset;
    return {
      machine: changing.includes(machine) ? inOrder(machine) : machine,
      changed: shop.machines.filter((own) => changing.includes(own)).map(inOrder),
    };
  }

  change({ key }: MaterialRow, change: Override): void {
    this.#overrides = { ...this.#overrides, [key]: { ...this.#overrides[key], ...change } };
  }

  /** The stock and rules that a row's parts will be cut with. */
  setUpOf(row: MaterialRow): MaterialSetUp {
    if (row.target === 'twin') return this.setUpOf(this.rows[row.listTwin ?? 0]);
    const { machine, board, stock } = this.preset;
    const own = this.#source().job?.materials[this.rows.indexOf(row)];
    const sized = stock.kind === 'sheet' ? { ...stock, ...row.sheet } : stock;
    const offered = own?.stock ?? (row.listed.parts.length > 0 ? [{ ...sized, id: stock.kind }] : row.listed.stock);
    if (!row.shopMaterial)
      return own ?? { ...board, ...machine.rules, grain: row.grain ?? board.grain, stock: offered };
    const { rules: shopRules, stock: inStock } = row.shopMaterial;
    const isStockList = row.listed.parts.length === 0;
    return {
      ...shopRules,
      stock: isStockList || inStock.length === 0 ? offered : inStock.map((item) => ({ ...item, id: String(item.id) })),
    };
  }

  /** The job's materials, each with the id of the shop's material that takes it. */
  resolve(sizes: ListedSizes): { material: Material; id: number | undefined }[] {
    const { job, unit } = this.#source();
    if (job) return this.rows.map((row, index) => ({ material: job.materials[index], id: row.shopMaterial?.id }));

    const rootOf = (row: MaterialRow): MaterialRow =>
      row.target === 'twin' ? rootOf(this.rows[row.listTwin ?? 0]) : row;
    const roots = this.rows.map(rootOf);
    return this.rows
      .filter(({ target }) => target !== 'twin')
      .map((row) => {
        const members = this.rows.filter((_, index) => roots[index] === row).map(({ listed }) => listed);
        const bands = members.flatMap((member) => member.bands);
        const { name, thickness } = row.listed;
        const isTaken = thickness !== undefined && shop.inUse.some(({ rules }) => sameName(rules.name, name));
        const listed = {
          ...row.listed,
          name: row.name ?? (isTaken ? `${name} ${thicknessInWords(thickness, unit)}` : name),
          bands: bands.filter((band) => band === bands.find((other) => other.name === band.name)),
          parts: members.flatMap(({ parts }) => parts),
        };
        const setUp = this.setUpOf(row);
        const stock = listed.parts.length > 0 ? setUp.stock : members.flatMap((member) => member.stock);
        return { material: listedMaterial(listed, { ...setUp, stock }, sizes), id: row.shopMaterial?.id };
      });
  }

  /** `remembered` with this import's choices. A list that names no material says nothing about the next one. */
  toRemember(): Record<string, number> {
    const ids = { ...this.remembered };
    for (const { key, listed, shopMaterial } of this.rows) {
      if (listed.listedName === '' || this.#overrides[key]?.target === undefined) continue;
      if (shopMaterial) ids[key] = shopMaterial.id;
      else delete ids[key];
    }
    return ids;
  }

  #likeliest(index: number, { same }: MaterialMatch): number | undefined {
    const { listed, job } = this.#source();
    // Other rules, or another pile, would give another plan than the one that the sender of a job file expects.
    const own = job?.materials[index];
    if (own) return same && sameCuttingRules(same.rules, own) && hasPileOf(same, own) ? same.id : undefined;
    const key = keyOf(listed[index]);
    const earlier = key === '|' && listed.length === 1 ? this.#fallbackId : this.remembered[key];
    return shop.inUse.find(({ id }) => id === earlier)?.id ?? same?.id;
  }
}
