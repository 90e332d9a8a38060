/** What the planner types into a cell or a field, as a value or as the reason why it is none. */
import { LIMITS } from '../base/limits.ts';
import { oneOf } from '../language/lists.ts';
import { decimalMark, groupedText, withDecimalMark } from '../language/numbers.ts';
import { t } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { parseLength, type ParsedLength } from '../length/parse-length.ts';
import { numberReadings, ratioToNumber } from '../length/parse-number.ts';
import { plainMarks, printedNumber, withoutCurrency } from '../length/printed-number.ts';
import { NANOMETRES_PER, type Nanometres, type Unit } from '../length/units.ts';

export type Typed<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string };

const SMALLEST_PART = 10 * NANOMETRES_PER.mm;

/** Below `believable`, 2.745 is more likely thousands from a foreign list than the decimal that it looks like. */
const LENGTH_KINDS = {
  size: { least: LIMITS.smallestSize, most: LIMITS.size, plausible: undefined, believable: SMALLEST_PART },
  position: { least: 0, most: LIMITS.size, plausible: undefined, believable: SMALLEST_PART },
  /** A kerf, trim or thickness. */
  allowance: { least: 0, most: LIMITS.size, plausible: 500 * NANOMETRES_PER.mm, believable: 0 },
  rollLength: { least: 0, most: LIMITS.rollLength, plausible: LIMITS.rollLength, believable: NANOMETRES_PER.m },
};

export type LengthKind = keyof typeof LENGTH_KINDS;

/** `1,125` is a decimal where lengths are shown like that. None is ever shown with thousands marks or a last zero. */
function parseTyped(text: string, unit: Unit, kind: LengthKind): ParsedLength {
  const { plausible, believable } = LENGTH_KINDS[kind];
  const parsed = parseLength(text, unit, { plausible });
  const decimal = decimalMark();
  if (parsed.ok || !parsed.ambiguous || /([.,])\d\d[1-9]/.exec(text)?.[1] !== decimal) return parsed;
  const asShown = parseLength(text, unit, { decimal });
  return asShown.ok && asShown.length >= believable ? asShown : parsed;
}

export function readLength(text: string, unit: Unit, kind: LengthKind): Typed<Nanometres> {
  const { least, most } = LENGTH_KINDS[kind];
  const parsed = parseTyped(text, unit, kind);
  if (!parsed.ok) return { error: parsed.error };
  if (parsed.length < least) return { error: t('A size must be more than zero.') };
  if (parsed.length > most)
    return { error: t('The longest that can be planned is {metres} m.', { metres: most / NANOMETRES_PER.m }) };
  return { value: parsed.length };
}

/**
 * A length as text that reads back exactly. "3.175" could be thousands, and so becomes "3.1750"; a metric length has
 * no exact figure in inches, and so stays "2800 mm".
 */
export function typedLength(length: Nanometres, unit: Unit, kind: LengthKind): string {
  const [own, metric] = [formatLength(length, { unit }), formatLength(length, { unit: 'mm' })];
  const spellings = [own, `${own}0`, `${metric} mm`, `${metric}0 mm`];
  return spellings.find((text) => readLength(text, unit, kind).value === length) ?? own;
}

/** Every value that the text can have: only one where the locale prints a number just so. */
function valuesOf(text: string, format: Intl.NumberFormatOptions): number[] {
  const printed = printedNumber(text, format);
  return printed === undefined ? numberReadings(text).map(ratioToNumber) : [printed];
}

const alternatives = (values: number[]): string => oneOf(values.map((value) => withDecimalMark(String(value))));

export function readCount(typed: string, least: number): Typed<number> {
  const counts = valuesOf(plainMarks(typed), { maximumFractionDigits: 0 }).filter(Number.isInteger);
  if (counts.length === 0) return { error: t('“{typed}” is not a whole number.', { typed }) };
  if (counts.length > 1)
    return {
      error: t('“{typed}” could be {numbers}. Type it without the separator.', {
        typed,
        numbers: alternatives(counts),
      }),
    };
  if (counts[0] < least) return { error: t('It must be at least {least}.', { least }) };
  if (counts[0] > LIMITS.quantity)
    return { error: t('It can be at most {most}.', { most: groupedText(LIMITS.quantity) }) };
  return { value: counts[0] };
}

export function readPrice(typed: string): Typed<number> {
  const prices = valuesOf(withoutCurrency(plainMarks(typed)), { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  if (prices.length === 0) return { error: t('“{typed}” is not a price.', { typed }) };
  if (prices.length > 1)
    return { error: t('“{typed}” could be {numbers}. Type it another way.', { typed, numbers: alternatives(prices) }) };
  if (prices[0] > LIMITS.cost)
    return { error: t('A price can be at most {most}.', { most: groupedText(LIMITS.cost) }) };
  return { value: prices[0] };
}

export function readSeconds(typed: string): Typed<number> {
  const times = valuesOf(plainMarks(typed).replace(/ ?s$/i, ''), { maximumFractionDigits: 3 });
  if (times.length !== 1) return { error: t('“{typed}” is not a number of seconds.', { typed }) };
  if (times[0] > LIMITS.sawSeconds)
    return { error: t('It can be at most {most}.', { most: groupedText(LIMITS.sawSeconds) }) };
  return { value: times[0] };
}
