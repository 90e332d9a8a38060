/** Numbers as any locale spells them: `1200`, `12,5`, `1 200,5`, `1.200,5`, `1'200.5`, `1.2E+03`. */

import type { DecimalMark } from '../language/numbers.ts';

export type { DecimalMark };

/** An exact value, so that no float error reaches a length. */
export interface Ratio {
  numerator: bigint;
  denominator: bigint;
}

/** One way to read a number. `decimal` is the decimal mark that this reading presumes, if it presumes one. */
export interface Reading extends Ratio {
  decimal?: DecimalMark;
}

const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};

function readWith(text: string, decimal: DecimalMark): Reading | undefined {
  const match = SPELLINGS[decimal].exec(text);
  if (!match) return undefined;
  const [, whole, places = '', exponent = '0'] = match;
  const digits = whole.replace(/\D/g, '') + places;
  if (digits === '') return undefined;
  const shift = Number(exponent) - places.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift < 0
    ? { numerator: BigInt(digits), denominator: scale, decimal }
    : { numerator: BigInt(digits) * scale, denominator: 1n, decimal };
}

/**
 * Every value that an unsigned number can have: none when it is no number, and two for the likes of `1,200`, the
 * smaller first. `decimal` chooses between those two; a number that can be read only one way is read that way.
 */
export function numberReadings(text: string, decimal?: DecimalMark): Reading[] {
  if (/^\d+$/.test(text)) return [{ numerator: BigInt(text), denominator: 1n }];
  const withPoint = readWith(text, '.');
  const withComma = readWith(text, ',');
  if (!withPoint || !withComma) return [withPoint ?? withComma].filter((reading) => reading !== undefined);
  if (!/[.,]/.test(text)) return [{ numerator: withPoint.numerator, denominator: withPoint.denominator }];
  if (decimal) return [decimal === '.' ? withPoint : withComma];
  return text.includes('.') ? [withPoint, withComma] : [withComma, withPoint];
}

export const ratioToNumber = ({ numerator, denominator }: Ratio): number => Number(numerator) / Number(denominator);
