import { InputError } from '../base/input-error.ts';
import { cutSize } from '../job/cut-size.ts';
import type { Material, Part } from '../job/job.ts';
import { LIMITS } from '../base/limits.ts';
import { t } from '../language/translate.ts';
import type { ListMaterial, ListPart } from './list-reading.ts';

/** What a list cannot say about a material. */
export type MaterialSetUp = Omit<Material, 'name' | 'parts'>;

/** What a list's sizes are: those to cut, or those after banding and grinding. */
export type ListedSizes = 'cut' | 'finished';

function toPart(listed: ListPart, material: Omit<Material, 'parts'>, sizes: ListedSizes): Part {
  const part = { ...listed, rotate: listed.rotate ?? !material.grain };
  if (sizes === 'cut' || part.finished) return part;
  const finished = { length: part.length, width: part.width };
  const cut = cutSize(finished, part.edges, material);
  if (Math.min(cut.length, cut.width) < LIMITS.smallestSize) {
    throw new InputError(t('The part “{part}” is no larger than its edge bands.', { part: part.label ?? part.id }));
  }
  return cut.length === part.length && cut.width === part.width ? part : { ...part, ...cut, finished };
}

/** A band that the set-up already has outranks the list's band of the same name. */
export function listedMaterial(listed: ListMaterial, setUp: MaterialSetUp, sizes: ListedSizes): Material {
  const known = setUp.bands ?? [];
  const bands = [...known, ...listed.bands.filter(({ name }) => !known.some((band) => band.name === name))];
  const material = {
    ...setUp,
    name: listed.name,
    thickness: listed.thickness ?? setUp.thickness,
    bands: bands.length > 0 ? bands : undefined,
  };
  return { ...material, parts: listed.parts.map((part) => toPart(part, material, sizes)) };
}

/** An order is named after its file. */
export const nameOfFile = (fileName: string): string =>
  fileName.replace(/\.\w{1,8}$/, '').slice(0, LIMITS.textLength) || t('Imported order');
