/** A PDF being drawn, in points from the top left of the page. Everything is black, white or grey. */
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import PDFDocument from 'pdfkit';
import { BASELINE_DROP, type MeasureText, type TextStyle } from '../../../src-shared/drawing/shapes.ts';
import type { Area } from '../../../src-shared/job/job.ts';
import { ENGLISH, inLanguage, type Language } from '../../../src-shared/language/language.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { readFont } from './fonts.ts';
import { operand, PageContent } from './page-content.ts';
import { SystemFonts } from './system-fonts.ts';
import { STAND_IN, Typesetter } from './typesetter.ts';

export interface Reporting {
  /** May throw, to stop the work. */
  onProgress?: (done: number, total: number) => void;
  /** Told of characters that could not be printed. */
  onWarning?: (text: string) => void;
}

export interface PenSettings extends Reporting {
  /** Of all that is printed; English when absent. Errors and warnings stay in the current language. */
  language?: Language;
  /** Where to look for characters that the bundled fonts lack; the system's font folders when absent. */
  fontFolders?: readonly string[];
}

/** Gives the way to run one step in the paper's language. A whole PDF cannot be one step, since it awaits. */
export const speakerOf =
  ({ language = ENGLISH }: PenSettings) =>
  <Made>(make: () => Made): Made =>
    inLanguage(language, make);

/** Greys run from 0, black, to 1, white. */
export interface Ink {
  fill?: number;
  /** The width of the line; none is drawn without it. */
  line?: number;
  grey?: number;
  dash?: [number, number];
}

export interface Lettered extends TextStyle {
  align?: 'left' | 'centre' | 'right';
  grey?: number;
  upright?: boolean;
}

export type Segment = [x1: number, y1: number, x2: number, y2: number];

const rounded = (numbers: number[]): string => numbers.map(operand).join(' ');

/** Asks viewers to print at actual size: a page shrunk to fit misses its labels. pdfkit has no option for it. */
function forbidScaling(document: PDFKit.PDFDocument): void {
  const catalogue = (document as unknown as { _root: { data: Record<string, unknown> } })._root.data;
  const preferences = document.ref({ PrintScaling: 'None' });
  // The entry came with PDF 1.6. pdfkit ends this object itself.
  Object.assign(catalogue, { Version: '1.6', ViewerPreferences: preferences });
}

export class Pen {
  readonly measure: MeasureText;
  readonly #document: PDFKit.PDFDocument;
  readonly #content: PageContent;
  readonly #typesetter: Typesetter;
  readonly #reporting: Reporting;

  constructor(title: string, { language = ENGLISH, fontFolders, ...reporting }: PenSettings) {
    this.#document = new PDFDocument({
      autoFirstPage: false,
      bufferPages: true,
      // pdfkit takes a font's bytes here, though its types say otherwise. It would load Helvetica without one.
      font: readFont('regular') as unknown as string,
      lang: language.code,
      info: { Title: title, Creator: 'Kerfline', Producer: 'Kerfline' },
    });
    forbidScaling(this.#document);
    this.#content = new PageContent(this.#document);
    this.#typesetter = new Typesetter(this.#document, this.#content, new SystemFonts(language.locale, fontFolders));
    this.measure = this.#typesetter.measure;
    this.#reporting = reporting;
  }

  get lacksCharacters(): boolean {
    return this.#typesetter.missing.size > 0;
  }

  addPage(size: [number, number]): void {
    this.#content.flush();
    this.#document.addPage({ size, margin: 0 });
  }

  /** Goes back over every page made so far. */
  revisitPages(draw: (page: number, count: number) => void): void {
    const { count } = this.#document.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.#content.flush();
      this.#document.switchToPage(page);
      draw(page + 1, count);
    }
  }

  #paint(path: string, { fill, line, grey = 0, dash }: Ink): void {
    const filling = fill === undefined ? '' : `${fill} g `;
    const stroking = line === undefined ? '' : `${grey} G ${line} w ${dash ? `[${dash.join(' ')}] 0 d ` : ''}`;
    this.#content.add(`q ${filling}${stroking}${path} ${filling && stroking ? 'B' : filling ? 'f' : 'S'} Q`);
  }

  boxes(areas: Area[], ink: Ink): void {
    if (areas.length === 0) return;
    this.#paint(areas.map(({ x, y, length, width }) => `${rounded([x, y, length, width])} re`).join('\n'), ink);
  }

  lines(segments: Segment[], ink: Ink): void {
    if (segments.length === 0) return;
    this.#paint(segments.map(([x1, y1, x2, y2]) => `${rounded([x1, y1])} m ${rounded([x2, y2])} l`).join('\n'), ink);
  }

  /** One line, with the middle of its capitals at `y`. */
  text(text: string, x: number, y: number, style: Lettered): void {
    if (!text) return;
    const { align = 'left', grey, upright, size } = style;
    const shift = align === 'left' ? 0 : this.measure(text, style) / (align === 'centre' ? 2 : 1);
    const plain = !upright && !grey;
    if (!plain) this.#content.add(`q ${grey ?? 0} g${upright ? ` 0 -1 1 0 ${rounded([x - y, x + y])} cm` : ''}`);
    this.#typesetter.write(text, x - shift, y + BASELINE_DROP * size, style);
    if (!plain) this.#content.add('Q');
  }

  /** Also lets a request to stop come in. */
  async report(done: number, total: number): Promise<void> {
    this.#reporting.onProgress?.(done, total);
    await setImmediate();
  }

  async finish(): Promise<Uint8Array> {
    const missing = [...this.#typesetter.missing];
    if (missing.length > 0) {
      const examples = missing.slice(0, 12).join(' ') + (missing.length > 12 ? ' …' : '');
      this.#reporting.onWarning?.(
        t("The PDF's fonts lack some characters, which are printed as {box}: {characters}", {
          box: STAND_IN,
          characters: examples,
        }),
      );
    }
    this.#content.flush();
    this.#document.end();
    return buffer(this.#document);
  }
}
