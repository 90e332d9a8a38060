import { estimateText } from '../../../src-shared/drawing/shapes.ts';
import type { OrderPart } from '../../../src-shared/order/order.ts';
import { COLUMNS, type GridContext } from './columns.ts';

const WIDEST = 190;
/** In pixels, near enough for the grid's typeface. Figures are all one width, and have padding on one side only. */
const TEXT = { character: 6.4, padding: 26 };
const FIGURES = { character: 8.4, space: 3.6, padding: 14 };
const TITLE = { size: 12, padding: 17 };

/** For each of `COLUMNS`. */
export interface ColumnFit {
  widths: number[];
  needed: boolean[];
}

function widthOf(text: string, numeric = false): number {
  if (!numeric) return text.length * TEXT.character + TEXT.padding;
  const figures = text.replaceAll(' ', '').length;
  return figures * FIGURES.character + (text.length - figures) * FIGURES.space + FIGURES.padding;
}

/** Finds the columns that rows need, and how wide. Rows are never changed in place, so each is measured only once. */
export function columnFitter(context: GridContext): (parts: readonly OrderPart[]) => ColumnFit {
  const least = COLUMNS.map(({ width, title }) =>
    Math.max(width, Math.ceil(estimateText(title(), TITLE) + TITLE.padding)),
  );
  const measured = new WeakMap<OrderPart, ColumnFit>();
  const measure = (part: OrderPart): ColumnFit => ({
    widths: COLUMNS.map(({ text, shown = text, numeric }) => Math.ceil(widthOf(shown(part, context), numeric))),
    needed: COLUMNS.map(({ neededBy }) => neededBy?.(part, context) ?? true),
  });

  return (parts) => {
    const widths = [...least];
    const needed = COLUMNS.map(({ neededBy }) => !neededBy);
    for (const part of parts) {
      const own = measured.get(part) ?? measure(part);
      measured.set(part, own);
      for (let index = 0; index < widths.length; index++) {
        widths[index] = Math.max(widths[index], Math.min(WIDEST, own.widths[index]));
        needed[index] ||= own.needed[index];
      }
    }
    return { widths, needed };
  };
}
