/** Sizes, lengths and money as text, the same on screen and on paper. */
import type { Extent, Part, Stock } from '../job/job.ts';
import { allOf } from '../language/lists.ts';
import { t } from '../language/translate.ts';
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
  if (rounding === 'nearest') return Math.round(scaled) / 10 ** decimals;
  const whole = rounding === 'up' ? Math.ceil(scaled - FLOAT_NOISE) : Math.floor(scaled + FLOAT_NOISE);
  return whole / 10 ** decimals + 0;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** "“Oak”, “Ash” and 12 more". */
export function namesInWords(names: readonly string[], most: number = 4): string {
  const shown = names.slice(0, names.length > most ? most - 1 : most).map((name) => t('“{name}”', { name }));
  const rest = names.length > most ? [t('{count} more', { count: names.length - shown.length })] : [];
  return allOf([...shown, ...rest]);
}

export const sizeText = ({ length, width }: Extent, display: Display): string =>
  `${formatLength(length, display)} × ${formatLength(width, display)}`;

/** The finished size, where it is not the cut size. */
export const finishedText = ({ finished, length, width }: Part, display: Display): string | undefined =>
  finished && (finished.length !== length || finished.width !== width) ? sizeText(finished, display) : undefined;

/** Roll, band or cut in metres or feet. Rounded up unless told otherwise, so that what is fetched is enough. */
export function runningText(length: Nanometres, { unit }: Display, rounding: Rounding = 'up'): string {
  const running = runningUnit(unit);
  return `${roundTo(length / NANOMETRES_PER[running], running === 'm' ? 3 : 2, rounding)} ${running}`;
}

export function moneyText(amount: number, { currency }: Display, rounding: Rounding = 'nearest'): string {
  const rounded = roundTo(amount, 2, rounding);
  const decimals = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  if (currency && /^[A-Z]{3}$/.test(currency)) {
    return rounded.toLocaleString('en', { ...decimals, style: 'currency', currency });
  }
  return `${rounded.toLocaleString('en', decimals)} ${currency ?? ''}`.trim();
}

/** Rounded down: 100% means that nothing is left. */
export const percentText = (share: number): string => `${roundTo(share * 100, 1, 'down')}%`;

/** What to look for in the rack: "Offcut 1200 × 800 mm (Kitchen R3)". Stock with no label goes by its id. */
export function stockText(stock: Stock, display: Display): string {
  const size =
    stock.kind === 'roll' || stock.length === undefined
      ? `Roll ${formatLength(stock.width, display)} ${display.unit} wide`
      : `${stock.offcut ? 'Offcut' : 'Sheet'} ${sizeText({ length: stock.length, width: stock.width }, display)} ${display.unit}`;
  const defects = stock.defects.length > 0 ? ` with ${counted(stock.defects.length, 'defect')}` : '';
  const name = stock.label ?? (stock.id === stock.kind ? '' : stock.id);
  return `${size}${name ? ` (${name})` : ''}${defects}`;
}
