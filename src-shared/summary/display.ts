/** Sizes, lengths and money as text, the same on screen and on paper. */
import type { Extent, Part, Stock } from '../job/job.ts';
import { allOf } from '../language/lists.ts';
import { numberFormat, withDecimalMark } from '../language/numbers.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { NANOMETRES_PER, runningUnit, type Nanometres, type Unit } from '../length/units.ts';

/** Sizes are never rounded here: they are put on the machine's step before they are planned. */
export interface Display {
  unit: Unit;
  /** An ISO code such as EUR, or any sign. */
  currency?: string;
}

export type Rounding = 'up' | 'down' | 'nearest';

/** Lets 0.29 × 100 = 28.999… count as 29. */
const FLOAT_NOISE = 1e-9;

export function roundTo(amount: number, decimals: number, rounding: Rounding): number {
  const scaled = amount * 10 ** decimals;
  // Adding 0 turns -0 into 0.
  if (rounding === 'nearest') return Math.round(scaled) / 10 ** decimals + 0;
  const whole = rounding === 'up' ? Math.ceil(scaled - FLOAT_NOISE) : Math.floor(scaled + FLOAT_NOISE);
  return whole / 10 ** decimals + 0;
}

/** "“Oak”, “Ash” and 12 more". */
export function namesInWords(names: readonly string[], most: number = 4): string {
  const shown = names.slice(0, names.length > most ? most - 1 : most).map((name) => t('“{name}”', { name }));
  const rest = names.length > most ? [t('{count} more', { count: names.length - shown.length })] : [];
  return allOf([...shown, ...rest]);
}

export const sheetsText = (count: number): string => t('{count, plural, one {# sheet} other {# sheets}}', { count });

export const piecesText = (count: number): string => t('{count, plural, one {# piece} other {# pieces}}', { count });

export const sizeText = ({ length, width }: Extent, display: Display): string =>
  `${formatLength(length, display)} × ${formatLength(width, display)}`;

/** The finished size, where it is not the cut size. */
export const finishedText = ({ finished, length, width }: Part, display: Display): string | undefined =>
  finished && (finished.length !== length || finished.width !== width) ? sizeText(finished, display) : undefined;

/** Roll, band or cut in metres or feet. Rounded up unless told otherwise, so that what is fetched is enough. */
export function runningText(length: Nanometres, { unit }: Display, rounding: Rounding = 'up'): string {
  const running = runningUnit(unit);
  const amount = roundTo(length / NANOMETRES_PER[running], running === 'm' ? 3 : 2, rounding);
  return `${withDecimalMark(`${amount}`)} ${running}`;
}

export function moneyText(amount: number, { currency }: Display, rounding: Rounding = 'nearest'): string {
  const rounded = roundTo(amount, 2, rounding);
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: true };
  if (currency && /^[A-Z]{3}$/.test(currency)) {
    return numberFormat({ ...digits, style: 'currency', currency }).format(rounded);
  }
  return `${numberFormat(digits).format(rounded)} ${currency ?? ''}`.trim();
}

/** Rounded down unless told otherwise: 100% means that nothing is left. */
export const percentText = (share: number, rounding: Rounding = 'down'): string =>
  numberFormat({ style: 'percent', maximumFractionDigits: 1 }).format(roundTo(share * 100, 1, rounding) / 100);

function rollText(width: string, name: string, count: number): string {
  if (count === 0) return name ? t('Roll {width} wide ({name})', { width, name }) : t('Roll {width} wide', { width });
  return name
    ? t('Roll {width} wide ({name}) with {count, plural, one {# defect} other {# defects}}', { width, name, count })
    : t('Roll {width} wide with {count, plural, one {# defect} other {# defects}}', { width, count });
}

function sheetText(size: string, isOffcut: boolean | undefined, count: number): string {
  if (count === 0) return isOffcut ? t('Offcut {size}', { size }) : t('Sheet {size}', { size });
  return isOffcut
    ? t('Offcut {size} with {count, plural, one {# defect} other {# defects}}', { size, count })
    : t('Sheet {size} with {count, plural, one {# defect} other {# defects}}', { size, count });
}

/** The id that stock with no label is given, in the current language. Any other id stays as it is. */
export function stockName(id: string): string {
  const [, kind, number] = /^(offcut|roll|sheet|stock)-(\d+)$/.exec(id) ?? [];
  if (kind === 'offcut') return tc('name of stock with no label', 'offcut-{number}', { number });
  if (kind === 'roll') return tc('name of stock with no label', 'roll-{number}', { number });
  if (kind === 'stock') return tc('name of stock with no label', 'stock-{number}', { number });
  return kind ? tc('name of stock with no label', 'sheet-{number}', { number }) : id;
}

/** What to look for in the rack: "Offcut 1200 × 800 mm (Kitchen R3)". Stock with no label goes by its id. */
export function stockText(stock: Stock, display: Display): string {
  const { kind, length, width, offcut, defects } = stock;
  const name = stock.label ?? (stock.id === kind ? '' : stockName(stock.id));
  if (kind === 'roll' || length === undefined) {
    return rollText(formatLength(width, display, { withUnit: true }), name, defects.length);
  }
  const size = `${sizeText({ length, width }, display)} ${display.unit}`;
  return sheetText(name ? `${size} (${name})` : size, offcut, defects.length);
}
