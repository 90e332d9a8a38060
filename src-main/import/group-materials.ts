/** Sorts a list's rows into materials, by name and thickness. */
import type { ListMaterial, ListPart } from '../../src-shared/import/list-reading.ts';
import { nameKey, thicknessInWords, unnamedMaterial } from '../../src-shared/import/material-names.ts';
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import { groupedText } from '../../src-shared/language/numbers.ts';
import { t } from '../../src-shared/language/translate.ts';
import type { Unit } from '../../src-shared/length/units.ts';
import { hasPlace, inOrderOfPlaces } from './rack-places.ts';
import type { Item } from './rows/read-item.ts';

const TOO_MANY = {
  bands: (count: number, found: string, limit: string): string =>
    t(
      'The list has {count, plural, one {{found} or more edge bands} other {{found} or more edge bands}} for one material, and the limit is {limit}.',
      { count, found, limit },
    ),
  materials: (count: number, found: string, limit: string): string =>
    t('The list has {count, plural, one {{found} material} other {{found} materials}}, and the limit is {limit}.', {
      count,
      found,
      limit,
    }),
  rows: (count: number, found: string, limit: string): string =>
    t('The list has {count, plural, one {{found} row} other {{found} rows}}, and the limit is {limit}.', {
      count,
      found,
      limit,
    }),
  pieces: (count: number, found: string, limit: string): string =>
    t('The list has {count, plural, one {{found} piece} other {{found} pieces}} in all, and the limit is {limit}.', {
      count,
      found,
      limit,
    }),
};

function checkLimit(count: number, limit: number, what: keyof typeof TOO_MANY): void {
  if (count > limit) throw new InputError(TOO_MANY[what](count, groupedText(count), groupedText(limit)));
}

/**
 * Rows that agree in their id and in all else are one part, as in a plan's table, which has a row for each place. In a
 * rack with places they must also follow each other.
 */
function mergeRepeats({ parts, hasPlaces }: ListMaterial): ListPart[] {
  const merged = new Map<string | number, ListPart>();
  const runs = new Map<string, { listed: string; start: number }>();
  parts.forEach((part, index) => {
    const listed = JSON.stringify({ ...part, quantity: 0 });
    const rack = hasPlaces ? part.rack : undefined;
    if (rack !== undefined && runs.get(rack)?.listed !== listed) runs.set(rack, { listed, start: index });
    const key = part.id === '' ? index : rack === undefined ? listed : (runs.get(rack)?.start ?? index);
    merged.set(key, { ...part, quantity: part.quantity + (merged.get(key)?.quantity ?? 0) });
  });
  return [...merged.values()];
}

/** The list's own ids where they tell the rows apart; otherwise numbers that run on from `before`. */
function withIds<Entry extends { id: string }>(entries: Entry[], before: number): Entry[] {
  const ids = new Set(entries.map(({ id }) => id));
  if (ids.size === entries.length && !ids.has('')) return entries;
  return entries.map((entry, index) => ({ ...entry, id: String(before + index + 1) }));
}

/** A name that comes in several thicknesses gets the thickness added. */
function nameMaterials(materials: ListMaterial[], unit: Unit): void {
  const keys = materials.map(({ listedName }) => nameKey(listedName));
  const taken = new Set<string>();
  materials.forEach((material, index) => {
    const { listedName, thickness } = material;
    const shared = listedName === '' || keys.indexOf(keys[index]) !== keys.lastIndexOf(keys[index]);
    const words = [
      listedName.slice(0, LIMITS.textLength - 30),
      shared && thickness ? thicknessInWords(thickness, unit) : '',
    ];
    const name = words.join(' ').trim() || (materials.length > 1 ? t('No material given') : unnamedMaterial());
    material.name = taken.has(nameKey(name)) ? `${name} (${index + 1})` : name;
    taken.add(nameKey(name));
  });
}

/** "A" and "a" are one grain group, so all get the spelling of the first. */
function unifyGroups(parts: ListPart[]): void {
  const spellings = new Map<string, string>();
  for (const part of parts) {
    if (part.group === undefined) continue;
    const key = part.group.toLowerCase();
    part.group = spellings.get(key) ?? part.group;
    spellings.set(key, part.group);
  }
}

export const materialKey = ({ material, thickness }: Item): string => `${thickness} ${nameKey(material)}`;

export function groupMaterials(items: Item[], unit: Unit): ListMaterial[] {
  const groups = new Map<string, ListMaterial>();
  for (const item of items.some(hasPlace) ? inOrderOfPlaces(items) : items) {
    const { material: listedName, thickness, bands, part, stock } = item;
    const key = materialKey(item);
    const material = groups.get(key) ?? { name: '', listedName, thickness, bands: [], parts: [], stock: [] };
    groups.set(key, material);
    if (hasPlace(item)) material.hasPlaces = true;
    if (part) material.parts.push(part);
    if (stock) material.stock.push(stock);
    for (const band of bands) if (!material.bands.some(({ name }) => name === band.name)) material.bands.push(band);
    checkLimit(material.bands.length, LIMITS.materials, 'bands');
  }
  const pieces = items.reduce((sum, { part }) => sum + (part?.quantity ?? 0), 0);
  checkLimit(groups.size, LIMITS.materials, 'materials');
  checkLimit(items.length, pieces > 0 ? LIMITS.partRows : LIMITS.stockRows, 'rows');
  checkLimit(pieces, LIMITS.quantity, 'pieces');

  const materials = [...groups.values()];
  let before = 0;
  for (const material of materials) {
    unifyGroups(material.parts);
    material.parts = withIds(mergeRepeats(material), before);
    // Stock without a name is shown by its id, unless the name is empty. A made-up id is not worth showing.
    material.stock = withIds(material.stock, before).map((entry, index) =>
      entry === material.stock[index] ? entry : { ...entry, label: entry.label ?? '' },
    );
    before += material.parts.length + material.stock.length;
  }
  nameMaterials(materials, unit);
  return materials;
}
