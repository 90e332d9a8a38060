/** Tells when two names of materials mean the same, and when they nearly do. */
import { t } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { parseLength } from '../length/parse-length.ts';
import { NANOMETRES_PER, type Nanometres, type Unit } from '../length/units.ts';

export interface NamedMaterial {
  name: string;
  thickness?: Nanometres;
}

/** Thicknesses this close are usually one board, measured or drawn twice. */
const NEAR_THICKNESS = NANOMETRES_PER.mm / 2;
const THICKEST = 200 * NANOMETRES_PER.mm;
const NUMBER = /(?<![\p{L}\d.,/])(\d+(?:[ -]\d+\/\d+|\/\d+|[.,]\d+)?) ?(mm|мм|in|"|″)?(?![\p{L}\d])/gu;

/** What the one material of a list is called where the list names none. */
export const unnamedMaterial = (): string => t('Material');

/** Letter case and spacing never tell two materials apart. */
export const nameKey = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

/** A material's name in two halves: the thickness, from its own field or from the name, and the other words. */
export interface MaterialIdentity {
  words: string;
  thickness?: Nanometres;
}

export function identify({ name, thickness }: NamedMaterial): MaterialIdentity {
  let found = thickness;
  const rest = nameKey(name).replace(NUMBER, (text: string, _: string, unit?: string): string => {
    const parsed = parseLength(text, 'mm', { plausible: THICKEST });
    if (!parsed.ok || parsed.length > THICKEST) return text;
    // A bare number may be a decor's code, unless it repeats the thickness.
    if (unit) found ??= parsed.length;
    return parsed.length === found ? ' ' : text;
  });
  return { words: (rest.match(/[\p{L}\p{N}]+|\+/gu) ?? []).join(''), thickness: found };
}

export const isSameMaterial = (a: MaterialIdentity, b: MaterialIdentity): boolean =>
  a.words === b.words && a.thickness === b.thickness;

/** The same words, with a thickness that is nearly the same or that only one of them gives. */
export const isNearTwin = (a: MaterialIdentity, b: MaterialIdentity): boolean =>
  a.words === b.words &&
  (a.thickness === undefined || b.thickness === undefined || Math.abs(a.thickness - b.thickness) <= NEAR_THICKNESS);

/** Boards are named in millimetres even where lengths are in centimetres, and so are metric boards in an inch shop. */
export function thicknessInWords(thickness: Nanometres, unit: Unit): string {
  const inInches = unit === 'in' && thickness % NANOMETRES_PER.mm !== 0;
  return formatLength(thickness, { unit: inInches ? 'in' : 'mm' }, { withUnit: true });
}
