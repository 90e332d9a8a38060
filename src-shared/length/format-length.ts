import { withDecimalMark } from '../language/numbers.ts';
import { NANOMETRES_PER, type Nanometres, type Unit } from './units.ts';

export interface LengthStyle {
  unit: Unit;
  /**
   * Rounds for display: to this many decimals, or in inches to this denominator (16 for sixteenths).
   * Without it the length is shown exactly, as a part's size must be.
   */
  precision?: number;
}

const FINEST_FRACTION = 64;
/** Enough for any length typed in the unit; a metric length has no exact decimal in inches. */
const EXACT_DECIMALS: Record<Unit, number> = { mm: 6, cm: 7, m: 9, in: 5 };

const decimal = (amount: number, decimals: number): string =>
  amount
    .toFixed(decimals)
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');

function fraction(parts: number, denominator: number): string {
  const whole = Math.floor(parts / denominator);
  let [top, bottom] = [parts % denominator, denominator];
  if (top === 0) return String(whole);
  while (top % 2 === 0 && bottom % 2 === 0) [top, bottom] = [top / 2, bottom / 2];
  return whole > 0 ? `${whole} ${top}/${bottom}` : `${top}/${bottom}`;
}

function magnitude(length: Nanometres, { unit, precision }: LengthStyle): string {
  const amount = length / NANOMETRES_PER[unit];
  if (unit !== 'in') return decimal(amount, precision ?? EXACT_DECIMALS[unit]);
  if (precision) return fraction(Math.round(amount * precision), precision);
  const step = NANOMETRES_PER.in / FINEST_FRACTION;
  return length % step === 0 ? fraction(length / step, FINEST_FRACTION) : decimal(amount, EXACT_DECIMALS.in);
}

/** `600`, `12.5` (with the locale's decimal mark), `23 5/8`; with the unit, `600 mm` and `23 5/8 in`. */
export function formatLength(
  length: Nanometres,
  style: LengthStyle,
  { withUnit }: { withUnit?: boolean } = {},
): string {
  const digits = withDecimalMark(magnitude(Math.abs(length), style));
  return `${length < 0 && digits !== '0' ? '-' : ''}${digits}${withUnit ? ` ${style.unit}` : ''}`;
}
