/**
 * Sets single lines of text, each character in a font that has it. Latin, Greek, Cyrillic, Chinese, Japanese and Korean
 * are set glyph by glyph, without kerning: shaping every size and number took more than half of a long PDF's time.
 * pdfkit shapes the rest.
 */
import type { Font } from 'fontkit';
import type { MeasureText, TextStyle } from '../../../src-shared/drawing/shapes.ts';
import { readFont, type FontName } from './fonts.ts';
import { operand, type PageContent } from './page-content.ts';
import type { SystemFonts } from './system-fonts.ts';

/** Printed for a character that no font has. */
export const STAND_IN = '□';

const NEEDS_SHAPING =
  /\p{M}|[^\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Common}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}가-힣]/u;

/** What is used of pdfkit's font object, which it does not publish. */
interface EmbeddedFont {
  id: string;
  font: { hasGlyphForCodePoint(codePoint: number): boolean };
  /** Takes the glyphs into the embedded subset, and gives their codes and their widths at size 1000. */
  encode(text: string): [string[], { advanceWidth: number }[]];
  ref(): unknown;
}

interface Face {
  name: string;
  embedded: EmbeddedFont;
  glyphs: Map<string, Glyph | undefined>;
}

/** Widths are at size 1. */
interface Glyph {
  /** Absent when the character must be shaped with its neighbours. */
  code?: string;
  width: number;
}

interface TextRun extends Glyph {
  face: Face;
  text: string;
}

export class Typesetter {
  /** The characters that were printed as `STAND_IN`. */
  readonly missing: Set<string> = new Set();
  readonly #document: PDFKit.PDFDocument;
  readonly #content: PageContent;
  readonly #systemFonts: SystemFonts;
  readonly #faces = new Map<FontName | Font, Face>();
  readonly #lines = { regular: new Map<string, TextRun[]>(), bold: new Map<string, TextRun[]>() };

  constructor(document: PDFKit.PDFDocument, content: PageContent, systemFonts: SystemFonts) {
    this.#document = document;
    this.#content = content;
    this.#systemFonts = systemFonts;
  }

  #face(font: FontName | Font): Face {
    let face = this.#faces.get(font);
    if (!face) {
      const [name, source] = typeof font === 'string' ? [font, readFont(font)] : [`system ${this.#faces.size}`, font];
      // pdfkit takes a fontkit font here, though its types say otherwise.
      const document = this.#document.registerFont(name, source as Buffer).font(name);
      face = { name, embedded: (document as unknown as { _font: EmbeddedFont })._font, glyphs: new Map() };
      this.#faces.set(font, face);
    }
    return face;
  }

  /** The fallback face, which prints `STAND_IN`, where no font has the character. */
  #faceFor(character: string, line: string, usual: Face): Face {
    if (this.#glyph(usual, character)) return usual;
    const fallback = this.#face('fallback');
    if (this.#glyph(fallback, character)) return fallback;
    const found = this.#systemFonts.find(character, line, usual.name === 'bold');
    return found ? this.#face(found) : fallback;
  }

  /** Undefined when the face lacks the character. */
  #glyph({ embedded, glyphs }: Face, character: string): Glyph | undefined {
    if (!glyphs.has(character) && embedded.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) {
      const [codes, positions] = NEEDS_SHAPING.test(character) ? [[], []] : embedded.encode(character);
      glyphs.set(
        character,
        codes.length === 1 ? { code: codes[0], width: positions[0].advanceWidth / 1000 } : { width: 0 },
      );
    }
    return glyphs.get(character);
  }

  #splitByFace(text: string, usual: Face): TextRun[] {
    const runs: TextRun[] = [];
    const visible = text
      .normalize()
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
    const characters = [...visible];
    const faces = characters.map((character) => this.#faceFor(character, visible, usual));
    for (const [index, wanted] of characters.entries()) {
      const last = runs.at(-1);
      // A space between two words of one face is of that face, so that right-to-left words keep their order.
      const joins = wanted === ' ' && last && last.face === faces[index + 1] && this.#glyph(last.face, wanted);
      const face = joins ? last.face : faces[index];
      const character = this.#glyph(face, wanted) ? wanted : STAND_IN;
      if (character !== wanted) this.missing.add(wanted);
      const { code, width } = this.#glyph(face, character) as Glyph;
      if (last?.face === face) {
        last.text += character;
        last.code = code && last.code && last.code + code;
        last.width += width;
      } else runs.push({ face, text: character, code, width });
    }
    for (const run of runs.filter(({ code }) => !code)) {
      run.width = this.#document.font(run.face.name, 1).widthOfString(run.text, { features: [] });
    }
    return runs;
  }

  #runsOf(text: string, bold: boolean | undefined): TextRun[] {
    const name = bold ? 'bold' : 'regular';
    let runs = this.#lines[name].get(text);
    if (!runs) this.#lines[name].set(text, (runs = this.#splitByFace(text, this.#face(name))));
    return runs;
  }

  readonly measure: MeasureText = (text, { size, bold }) =>
    size * this.#runsOf(text, bold).reduce((sum, { width }) => sum + width, 0);

  /** From `x` rightwards, standing on `baseline`. */
  write(text: string, x: number, baseline: number, { size, bold }: TextStyle): void {
    let start = x;
    for (const { face, code, width, text: characters } of this.#runsOf(text, bold)) {
      const { id } = face.embedded;
      if (code) {
        this.#document.page.fonts[id] ??= face.embedded.ref();
        this.#content.add(
          `BT /${id} ${operand(size)} Tf 1 0 0 -1 ${operand(start)} ${operand(baseline)} Tm <${code}> Tj ET`,
        );
      } else {
        this.#content.flush();
        // With a list of features, even an empty one, pdfkit shapes the run whole and not word by word.
        const options: PDFKit.Mixins.TextOptions = { lineBreak: false, baseline: 'alphabetic', features: [] };
        this.#document.font(face.name, size).text(characters, start, baseline, options);
      }
      start += width * size;
    }
  }
}
