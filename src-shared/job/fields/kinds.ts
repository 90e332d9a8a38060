/** The kinds of value that fields hold. */
import * as z from 'zod/mini';
import * as file from '../../base/file-schema.ts';
import { LIMITS } from '../../base/limits.ts';
import { t } from '../../language/translate.ts';
import { fromNanometres, type Nanometres, toNanometres, type Unit } from '../../length/units.ts';
import type { Kind } from './field.ts';

const plain = <Value>(inFile: z.ZodMiniType<Value>, stored: z.ZodMiniType<Value>): Kind<Value> => ({
  inFile: () => inFile,
  stored,
  convert: (value) => value,
  same: (a, b) => a === b,
});

const storedInteger = (least: number, most: number): z.ZodMiniType<number> => z.int().check(z.gte(least), z.lte(most));

function length(least: Nanometres, most: Nanometres): Kind<Nanometres> {
  function inFile(unit: Unit): z.ZodMiniType<Nanometres> {
    const shown = (amount: Nanometres): number => Number(fromNanometres(amount, unit).toPrecision(6));
    const rule = (): string =>
      t('must be a number from {least} to {most} {unit}', { least: shown(least), most: shown(most), unit });
    const holds = (value: number): boolean => toNanometres(value, unit) >= least && toNanometres(value, unit) <= most;
    return z.pipe(
      file.number(rule, holds),
      z.transform((value: number): Nanometres => toNanometres(value, unit)),
    );
  }
  return {
    inFile,
    stored: storedInteger(least, most),
    convert: (value, conversion) => conversion.length?.(value) ?? value,
    same: (a, b) => a === b,
  };
}

export const SIZE: Kind<Nanometres> = length(LIMITS.smallestSize, LIMITS.size);
export const ALLOWANCE: Kind<Nanometres> = length(0, LIMITS.size);
export const POSITION: Kind<Nanometres> = length(0, LIMITS.rollLength);
export const ROLL_LENGTH: Kind<Nanometres> = length(LIMITS.smallestSize, LIMITS.rollLength);

export const wholeNumber = (least: number, most: number): Kind<number> =>
  plain(file.wholeNumber(least, most), storedInteger(least, most));

export const amount = (most: number, mostInWords: string = `${most}`): Kind<number> =>
  plain(
    file.number(
      () => t('must be a number from 0 to {most}', { most: mostInWords }),
      (value) => value >= 0 && value <= most,
    ),
    z.number().check(z.gte(0), z.lte(most)),
  );

export const PRICE: Kind<number> = amount(LIMITS.cost);

/** By the metre, or by the foot in an inch job. */
export const RUNNING_PRICE: Kind<number> = {
  ...PRICE,
  convert: (price, conversion) => conversion.runningPrice?.(price) ?? price,
};

export const TEXT: Kind<string> = plain(file.text(), z.string().check(z.maxLength(LIMITS.textLength)));

/** The shop's lists have no blank names. */
export const NAME: Kind<string> = plain(
  file.text(),
  z.string().check(z.maxLength(LIMITS.textLength), z.trim(), z.minLength(1)),
);

export const FLAG: Kind<boolean> = plain(file.flag(), z.boolean());

export const choice = <const Option extends string>(...options: Option[]): Kind<Option> =>
  plain(file.choice(options), z.enum(options) as z.ZodMiniType<Option>);

export const listOf = <Value>(kind: Kind<Value>, most: number): Kind<Value[]> => ({
  inFile: (unit) => file.list(kind.inFile(unit), most),
  stored: z.array(kind.stored).check(z.maxLength(most)),
  convert: (values, conversion) => values.map((value) => kind.convert(value, conversion)),
  same: (a, b) => a.length === b.length && a.every((value, index) => kind.same(value, b[index])),
});
