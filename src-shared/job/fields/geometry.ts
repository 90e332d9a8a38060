/** Sizes, areas and edges, and the kinds of field that hold them. */
import * as z from 'zod/mini';
import { t } from '../../language/translate.ts';
import type { Nanometres } from '../../length/units.ts';
import { fileSchema, recordOf } from './derive.ts';
import { optional, required, type Kind } from './field.ts';
import { ALLOWANCE, POSITION, SIZE, TEXT } from './kinds.ts';

export interface Extent {
  length: Nanometres;
  width: Nanometres;
}

export const sameSize = (a: Extent, b: Extent): boolean => a.length === b.length && a.width === b.width;

/** From the stock's top left corner: `x` along its length, `y` along its width. */
export interface Area extends Extent {
  x: Nanometres;
  y: Nanometres;
}

/** Of an unturned part or of stock: `top` and `bottom` run along its length, `left` and `right` are its ends. */
export const SIDES = ['top', 'bottom', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

export type Trim = Record<Side, Nanometres>;

const onEverySide = <Value>(value: Value): Record<Side, Value> => ({
  top: value,
  bottom: value,
  left: value,
  right: value,
});

export const uniformTrim = (amount: Nanometres): Trim => onEverySide(amount);

export const EXTENT: Kind<Extent> = recordOf({ length: required(SIZE, 'layout'), width: required(SIZE, 'layout') });

/** What an offcut inherits of a defect can be thinner than any size that a file may give. */
const DEFECT_SIZE: Kind<Nanometres> = { ...SIZE, stored: z.int().check(z.positive()) };

export const DEFECT: Kind<Area> = recordOf({
  x: required(POSITION, 'layout'),
  y: required(POSITION, 'layout'),
  length: required(DEFECT_SIZE, 'layout'),
  width: required(DEFECT_SIZE, 'layout'),
});

/** A file may give one length for all four edges. */
export const TRIM: Kind<Trim> = {
  ...recordOf(onEverySide(required(ALLOWANCE, 'layout'))),
  inFile: (unit) =>
    z.pipe(
      z.union([ALLOWANCE.inFile(unit), fileSchema(onEverySide(optional(ALLOWANCE, 'layout')), unit)], {
        error: () =>
          t('must be a length of 0 or more, or {keywords} with such lengths', {
            keywords: '{left, right, top, bottom}',
          }),
      }),
      z.transform((value: Nanometres | Partial<Trim>): Trim =>
        typeof value === 'number' ? uniformTrim(value) : { ...uniformTrim(0), ...value },
      ),
    ),
};

export const EDGES: Kind<Partial<Record<Side, string>>> = recordOf(onEverySide(optional(TEXT, 'sizing')));
