import type { Extent, Material } from '../job/job.ts';
import { fixedText } from '../language/numbers.ts';
import { NANOMETRES_PER, runningUnit, type Unit } from '../length/units.ts';

type Counted = Extent & { quantity: number };

export const piecesOf = (parts: readonly Counted[]): number => parts.reduce((sum, { quantity }) => sum + quantity, 0);

/** In square metres, or square feet beside inches. */
export function areaText(parts: readonly Counted[], unit: Unit): string {
  const running = runningUnit(unit);
  const area = parts.reduce((sum, { length, width, quantity }) => sum + length * width * quantity, 0);
  return `${fixedText(area / NANOMETRES_PER[running] ** 2, 2)} ${running}²`;
}

/** A first look, so that a wrong unit or sheet size shows before the import. The plan has the last word. */
export function piecesTooLarge(
  parts: readonly (Counted & { rotate?: boolean })[],
  { stock, trim, grain }: Pick<Material, 'stock' | 'trim' | 'grain'>,
): number {
  const fits = (along: number, across: number): boolean =>
    stock.some(
      ({ length = Infinity, width, trim: own = trim }) =>
        along <= length - own.left - own.right && across <= width - own.top - own.bottom,
    );
  const tooLarge = parts.filter(
    ({ length, width, rotate = !grain }) => !fits(length, width) && !(rotate && fits(width, length)),
  );
  return stock.length === 0 ? 0 : piecesOf(tooLarge);
}
