/** Label stationery. Sizes are in millimetres, as the makers give them. */
import { t } from '../language/translate.ts';
import { NANOMETRES_PER } from '../length/units.ts';
import type { Plan } from '../plan/plan.ts';
import { sizeText } from '../summary/display.ts';

export interface LabelLayout {
  /** Absent for a label printer. */
  sheet?: { paper: 'A4' | 'Letter'; product: string };
  /** What the makers give the label's size in. */
  unit: 'mm' | 'in';
  page: [width: number, height: number];
  label: [width: number, height: number];
  columns: number;
  rows: number;
  /** Between columns. Rows touch, and the grid is centred on the page. */
  gap: number;
  /** What the printer leaves blank of the page: at the left and right, and at the top and bottom. */
  margins: [sides: number, topAndBottom: number];
}

const INCH = 25.4;
const A4: LabelLayout['page'] = [210, 297];
const LETTER: LabelLayout['page'] = [8.5 * INCH, 11 * INCH];

const OFFICE_PRINTER: LabelLayout['margins'] = [4.3, 4.3];
/**
 * From the ImageableArea in Dymo's PPD for the LabelWriter 450. The label runs lengthways, and its leading end is blank
 * for 16.1 pt. The driver decides which way round the page goes, so both ends are kept clear.
 */
const DYMO: LabelLayout['margins'] = [5.8, 1.6];
/** From the ImageableArea in Brother's PPD for the QL printers, which feed top first. Taken for wider rolls too. */
const BROTHER: LabelLayout['margins'] = [1.6, 3];

const single = (
  unit: LabelLayout['unit'],
  size: LabelLayout['label'],
  margins: LabelLayout['margins'],
): LabelLayout => ({
  unit,
  page: size,
  label: size,
  columns: 1,
  rows: 1,
  gap: 0,
  margins,
});

const sheet = (
  paper: 'A4' | 'Letter',
  product: string,
  label: LabelLayout['label'],
  [columns, rows]: [number, number],
  gap: number,
): LabelLayout => ({
  sheet: { paper, product },
  unit: paper === 'A4' ? 'mm' : 'in',
  page: paper === 'A4' ? A4 : LETTER,
  label,
  columns,
  rows,
  gap,
  margins: OFFICE_PRINTER,
});

export const LABEL_LAYOUTS = {
  'a4-21': sheet('A4', 'L7160', [63.5, 38.1], [3, 7], 2.54),
  'a4-24': sheet('A4', '3474', [70, 37], [3, 8], 0),
  'a4-14': sheet('A4', 'L7163', [99.1, 38.1], [2, 7], 2.54),
  'a4-8': sheet('A4', 'L7165', [99.1, 67.7], [2, 4], 2.54),
  'letter-30': sheet('Letter', '5160', [2.625 * INCH, INCH], [3, 10], INCH / 8),
  'letter-10': sheet('Letter', '5163', [4 * INCH, 2 * INCH], [2, 5], (3 * INCH) / 16),
  'single-89x36': single('mm', [89, 36], DYMO),
  'single-62x29': single('mm', [62, 29], BROTHER),
  'single-100x50': single('mm', [100, 50], BROTHER),
  'single-4x2in': single('in', [4 * INCH, 2 * INCH], BROTHER),
} as const satisfies Record<string, LabelLayout>;

export type LabelLayoutId = keyof typeof LABEL_LAYOUTS;

export const LABEL_LAYOUT_IDS = Object.keys(LABEL_LAYOUTS) as [LabelLayoutId, ...LabelLayoutId[]];

/** "A4, 21 labels of 63.5 × 38.1 mm (L7160)". */
export function labelLayoutName(id: LabelLayoutId): string {
  const { sheet, unit, label, columns, rows } = LABEL_LAYOUTS[id];
  const [length, width] = label.map((millimetres) => Math.round(millimetres * NANOMETRES_PER.mm));
  const size = `${sizeText({ length, width }, { unit })} ${unit}`;
  if (!sheet) return t('Label printer, {size}', { size });
  const { paper, product } = sheet;
  const count = columns * rows;
  return t('{paper}, {count, plural, one {# label} other {# labels}} of {size} ({product})', {
    paper,
    count,
    size,
    product,
  });
}

/** One for each piece and each offcut. */
export const countLabels = ({ materials }: Plan): number =>
  materials
    .flatMap(({ patterns }) => patterns)
    .reduce((sum, { count, placements, offcuts = [] }) => sum + count * (placements.length + offcuts.length), 0);
