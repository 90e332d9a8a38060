/** A job in memory: defaults filled in and every length in nanometres. `fields/tables.ts` defines the fields. */
import type { Axis } from '../../src-solver/model/problem.ts';
import { t } from '../language/translate.ts';
import type { Unit } from '../length/units.ts';
import type { Values } from './fields/field.ts';
import type { Trim } from './fields/geometry.ts';
import type { BAND_FIELDS, MATERIAL_FIELDS, PART_FIELDS, STOCK_FIELDS } from './fields/tables.ts';

export { sameSize, SIDES, uniformTrim, type Area, type Extent, type Side, type Trim } from './fields/geometry.ts';

export interface Stock extends Values<typeof STOCK_FIELDS> {}

export interface Part extends Values<typeof PART_FIELDS> {}

export interface Band extends Values<typeof BAND_FIELDS> {}

export interface Material extends Values<typeof MATERIAL_FIELDS> {
  stock: Stock[];
  parts: Part[];
}

export interface Job {
  name: string;
  /** The unit that the file is written in and that lengths are shown in. */
  unit: Unit;
  customer?: string;
  /** YYYY-MM-DD. */
  due?: string;
  materials: Material[];
}

export const trimOf = (material: Pick<Material, 'trim'>, stock: Pick<Stock, 'trim'>): Trim =>
  stock.trim ?? material.trim;

export const firstAxisOf = ({ firstCut }: Pick<Material, 'firstCut'>): Axis | 'any' =>
  (({ rip: 'y', cross: 'x', any: 'any' }) as const)[firstCut];

/** As a message quotes it. */
export const nameOfPart = (part: Part): string => t('"{name}"', { name: part.label || part.id });
