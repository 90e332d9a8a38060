/** Lengths as people type them: `600`, `60cm`, `12,5`, `23 5/8`, `23-5/8"`, `2' 6"`, `½`. */
import { LIMITS } from '../base/limits.ts';
import { oneOf } from '../language/lists.ts';
import { decimalMark, withDecimalMark } from '../language/numbers.ts';
import { t } from '../language/translate.ts';
import { numberReadings, ratioToNumber, type DecimalMark, type Ratio, type Reading } from './parse-number.ts';
import { NANOMETRES_PER, type Nanometres, type Unit } from './units.ts';

export interface LengthOptions {
  /** Settles the likes of `1,200`. */
  decimal?: DecimalMark;
  /** The most that makes sense here. It rules out the larger reading of `3.175`, and nothing else. */
  plausible?: Nanometres;
  /** Of a fraction that names no unit. By default inches stand in for millimetres, which nobody writes that way. */
  fractionUnit?: Unit;
}

export interface ReadLength {
  ok: true;
  /** Zero or more. Whether it is in range is for the caller to say. */
  length: Nanometres;
  /** The unit that the text itself names. Feet count as inches. */
  statedUnit?: Unit;
  fraction?: boolean;
  /** The decimal mark that this reading presumes. */
  decimal?: DecimalMark;
}

interface UnreadLength {
  ok: false;
  /** A sentence for the user. */
  error: string;
  /** The text is a length under either decimal mark, and the two differ. */
  ambiguous?: boolean;
}

export type ParsedLength = ReadLength | UnreadLength;

const UNIT_NAMES: Readonly<Record<Unit | 'ft', RegExp>> = {
  mm: /^(?:mm|мм|mil+[ií]m[eèé]t[a-z]+)$/,
  cm: /^(?:cm|см|[cz]ent[ií]m[eèé]t[a-z]+)$/,
  m: /^(?:m|м|m[eè]t(?:er|re|ro)s?)$/,
  in: /^(?:"|ins?|inch(?:es)?|zoll|po|pouces?|pulg(?:adas?)?|дюйм[а-я]*)$/,
  ft: /^(?:'|ft|foot|feet)$/,
};

const LONGEST_TEXT = 60;
const PLAUSIBLE_LENGTH = 100 * NANOMETRES_PER.m;

/** The unit that a lower-case word or mark names. */
export function unitNamed(word: string): Unit | 'ft' | undefined {
  return (Object.keys(UNIT_NAMES) as (Unit | 'ft')[]).find((unit) => UNIT_NAMES[unit].test(word));
}

function tidy(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/]/g, ' $&') // Or 23½ would become 231/2.
    .replace(/[´`‘’′]/g, "'")
    .replace(/[“”„″]|''/g, '"')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(/ ?[⁄∕/] ?/g, '/')
    .replace(/^ ?(?:[~≈+]|ca\.?)? ?/, '') // Drawing programs mark a rounded size with a tilde.
    .trim();
}

function fractionReadings(text: string): Reading[] {
  const match = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+)\/(\d+)$/.exec(text);
  if (!match) return [];
  const [whole, top, bottom] = [match[1] ?? 0, match[2], match[3]].map(BigInt);
  // 235/8 is a lost space far more often than it is 29 3/8.
  return top < bottom ? [{ numerator: whole * bottom + top, denominator: bottom }] : [];
}

const scaled = ({ numerator, denominator }: Ratio, unit: Unit | 'ft'): Nanometres =>
  Number((2n * numerator * BigInt(NANOMETRES_PER[unit]) + denominator) / (2n * denominator));

const unread = (error: string): UnreadLength => ({ ok: false, error });

/** One number with at most one unit after it. */
function parseAmount(text: string, unit: Unit, options: LengthOptions): ParsedLength | undefined {
  const [, digits, word] = /^(.*?) ?(?:([\p{L}"']+)\.?)?$/u.exec(text) ?? [];
  const stated = word === undefined ? undefined : unitNamed(word);
  if (digits === undefined || (word !== undefined && !stated)) return undefined;

  const fraction = digits.includes('/');
  const bareUnit = fraction ? (options.fractionUnit ?? (unit === 'mm' ? 'in' : unit)) : unit;
  const scale = stated ?? bareUnit;
  const imperial = scale === 'in' || scale === 'ft';
  // Where inches are used, the point is never a thousands mark.
  const decimal = imperial && digits.includes('.') ? '.' : options.decimal;
  const [reading, larger] = fraction ? fractionReadings(digits) : numberReadings(digits, decimal);
  if (!reading) return undefined;

  if (larger && scaled(larger, scale) <= (options.plausible ?? PLAUSIBLE_LENGTH)) {
    const [small, large] = [reading, larger].map(ratioToNumber).map(String);
    const plain = /\.\d{3}$/.test(small) ? `${small}0` : small;
    const error = t('{typed} could mean {large} or {small}. Write {large} or {plainSmall}.', {
      typed: digits,
      large,
      small: withDecimalMark(small),
      plainSmall: withDecimalMark(plain),
    });
    return { ...unread(error), ambiguous: true };
  }
  const statedUnit = stated === 'ft' ? 'in' : stated;
  return { ok: true, length: scaled(reading, scale), statedUnit, fraction, decimal: reading.decimal };
}

function parseFeetAndInches(text: string, unit: Unit, options: LengthOptions): ParsedLength | undefined {
  const match = /^(\d+) ?(?:'|ft\.?|foot|feet) ?-? ?([\d.].*)$/.exec(text);
  // In a metric list 1'200 is the Swiss way to write 1200.
  if (!match || (unit !== 'in' && /^\d{1,3}'\d{3}(?!\d)/.test(text))) return undefined;
  const inches = parseAmount(match[2], 'in', { ...options, fractionUnit: 'in' });
  if (!inches?.ok || (inches.statedUnit ?? 'in') !== 'in' || inches.length >= NANOMETRES_PER.ft) return undefined;
  return { ...inches, length: Number(match[1]) * NANOMETRES_PER.ft + inches.length, statedUnit: 'in' };
}

/** A decimal comma comes last, away from the list's own commas. */
function examplesIn(unit: Unit): string[] {
  if (decimalMark() === ',') return unit === 'in' ? ['23 5/8', `2' 6"`, '23,5'] : ['600', '60 cm', '12,5'];
  return unit === 'in' ? ['23.5', '23 5/8', `2' 6"`] : ['600', '12.5', '60 cm'];
}

/** Reads `text`, in `unit` unless it names its own, exactly to the nearest nanometre. */
export function parseLength(text: string, unit: Unit, options: LengthOptions = {}): ParsedLength {
  const typed = text.trim();
  if (typed.length > LONGEST_TEXT) return unread(t('“{typed}” is not a length.', { typed: `${typed.slice(0, 20)}…` }));
  const tidied = /^[\d.,]+$/.test(typed) ? typed : tidy(typed);
  if (tidied === '') return unread(t('Enter a length.'));
  if (/^- ?[\d.,]/.test(tidied)) return unread(t('{typed} is negative, which a length cannot be.', { typed }));

  const parsed = parseFeetAndInches(tidied, unit, options) ?? parseAmount(tidied, unit, options);
  if (!parsed) {
    return unread(
      t('“{typed}” is not a length. Write it like {examples}.', { typed, examples: oneOf(examplesIn(unit)) }),
    );
  }
  return parsed.ok && parsed.length > LIMITS.rollLength
    ? unread(t('{typed} is too large for a length.', { typed }))
    : parsed;
}
