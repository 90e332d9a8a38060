/** Content running down pages, with the order's name, the revision and the page number on each. */
import { shorten, wrap } from '../../../src-shared/drawing/fit-text.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Lettered, Pen } from './pen.ts';
import { STAND_IN } from './typesetter.ts';

const PAPER_SIZES = { A4: [595.28, 841.89], Letter: [612, 792] } satisfies Record<string, [number, number]>;
export type Paper = keyof typeof PAPER_SIZES;

const MARGIN = 34;
const TOP = 56;
const BOTTOM_MARGIN = 44;
const STAMP_GAP = 24;

export const BODY: Lettered = { size: 9 };
export const STRONG: Lettered = { size: 9, bold: true };
export const SMALL: Lettered = { size: 7.5, grey: 0.25 };
export const HEADING: Lettered = { size: 13, bold: true };
export const RULE = { line: 0.4, grey: 0.6 };

export const lineHeight = ({ size }: Lettered): number => 1.35 * size;

export class PageFlow {
  readonly pen: Pen;
  readonly left: number = MARGIN;
  readonly width: number;
  readonly bottom: number;
  /** The top of what comes next. */
  y: number = TOP;
  /** Repeated at the top of each page that the present section runs on to. */
  #section = '';
  readonly #size: [number, number];

  constructor(pen: Pen, paper: Paper) {
    this.pen = pen;
    this.#size = PAPER_SIZES[paper];
    this.width = this.#size[0] - 2 * MARGIN;
    this.bottom = this.#size[1] - BOTTOM_MARGIN;
  }

  get right(): number {
    return this.left + this.width;
  }

  startSection(name: string): void {
    this.pen.addPage(this.#size);
    this.y = TOP;
    this.#section = name;
  }

  /** Turns the page unless `height` is left on this one, and says whether it did. */
  need(height: number): boolean {
    if (this.y + height <= this.bottom) return false;
    this.startSection(this.#section);
    this.paragraph(t('{heading} (continued)', { heading: this.#section }), { size: 11, bold: true }, { mostLines: 3 });
    this.y += 6;
    return true;
  }

  paragraph(
    text: string,
    style: Lettered,
    { indent = 0, width = this.width - indent, mostLines = Infinity }: Measure = {},
  ): void {
    for (const line of wrap(text, width, style, this.pen.measure, mostLines)) {
      this.need(lineHeight(style));
      this.pen.text(line, this.left + indent, this.y + lineHeight(style) / 2, style);
      this.y += lineHeight(style);
    }
  }

  rule(y: number = this.y): void {
    this.pen.lines([[this.left, y, this.right, y]], RULE);
  }

  /** Last of all, when the number of pages is known. */
  stampPages(name: string, edition: string, footer: string): void {
    const { pen } = this;
    // Measuring finds out whether the fonts lack any of their characters.
    pen.measure(name, STRONG);
    pen.measure(footer, SMALL);
    const caution = pen.lacksCharacters ? t('{box} stands for a character that the fonts lack', { box: STAND_IN }) : '';
    const roomBeside = (text: string, style: Lettered): number => this.width - pen.measure(text, style) - STAMP_GAP;
    const remark = shorten(footer, roomBeside(caution, SMALL), SMALL, pen.measure);
    pen.revisitPages((page, count) => {
      const stamp = `${edition} · ${t('Page {page} of {count}', { page, count })}`;
      pen.text(shorten(name, roomBeside(stamp, BODY), STRONG, pen.measure), this.left, TOP - 21, STRONG);
      pen.text(stamp, this.right, TOP - 21, { ...BODY, align: 'right' });
      this.rule(TOP - 11);
      pen.text(remark, this.left, this.bottom + 14, SMALL);
      pen.text(caution, this.right, this.bottom + 14, { ...SMALL, align: 'right' });
    });
  }
}

interface Measure {
  indent?: number;
  width?: number;
  mostLines?: number;
}
