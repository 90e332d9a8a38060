/** Finds an installed font for a character that the bundled ones lack. Nothing is read until one is asked for. */
import { create, type Font } from 'fontkit';
import { readFileSync } from 'node:fs';
import PDFDocument from 'pdfkit';
import { fontFilesIn, inOrderOfTrial, systemFontFolders, type Region } from './font-files.ts';
import { OutlineSubset } from './outline-subset.ts';

/** What is used of a font's tables, which fontkit's types leave out. */
interface Tables {
  CFF2?: object;
  'OS/2'?: { usWeightClass: number; fsType: { noEmbedding: boolean; bitmapOnly: boolean } };
}

const tablesOf = (font: Font): Tables => font as Tables;

const REGULAR = 400;
const BOLD = 700;

function regionOf(line: string, locale: string): Region {
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(line)) return 'jp';
  if (/\p{Script=Hangul}/u.test(line)) return 'kr';
  const { script = '' } = new Intl.Locale(locale).maximize();
  return ({ Jpan: 'jp', Kore: 'kr', Hant: 'tc' } as const)[script] ?? 'sc';
}

/** A broken font can fail in any way, and only when it is used. */
function unlessBroken<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

function fontsIn(file: string): Font[] {
  const opened = create(readFileSync(file));
  return 'fonts' in opened ? opened.fonts : [opened];
}

/** Colour pictures, and outlines in a form that fontkit cannot read, come out empty. */
function canDraw(font: Font, character: string): boolean {
  const codePoint = character.codePointAt(0) ?? 0;
  if (!font.hasGlyphForCodePoint(codePoint)) return false;
  return /\s/.test(character) || font.glyphForCodePoint(codePoint).path.commands.length > 0;
}

/** Orders the fonts of one collection: the lowest suits best. */
function misfit(font: Font, region: Region, weight: number): number {
  const name = font.postscriptName?.toLowerCase() ?? '';
  const offWeight = Math.abs((tablesOf(font)['OS/2']?.usWeightClass ?? REGULAR) - weight);
  return (name.includes(`${region}-`) ? 0 : 2000) + (name.includes('mono') ? 1000 : 0) + offWeight;
}

/** A variable font may be a hairline by default. */
function atWeight(font: Font, weight: number): Font {
  if (!font.variationAxes.wght) return font;
  // pdfkit takes fonts of one name for the same font.
  return Object.defineProperty(font.getVariation({ wght: weight }), 'postscriptName', {
    value: `${font.postscriptName}-${weight}`,
  });
}

/** Embeds it in a PDF on trial, since a fault would otherwise show only as the real one is finished. */
function embeddable(found: Font, weight: number, character: string): Font | undefined {
  const { noEmbedding, bitmapOnly } = tablesOf(found)['OS/2']?.fsType ?? {};
  if (noEmbedding || bitmapOnly) return undefined;
  const font = atWeight(found, weight);
  if (tablesOf(font).CFF2) Object.assign(font, { createSubset: () => new OutlineSubset(font) });
  new PDFDocument({ font: font as unknown as string }).text(character).end();
  return font;
}

export class SystemFonts {
  readonly #locale: string;
  readonly #folders: readonly string[] | undefined;
  #files: string[] | undefined;
  /** By region and weight. */
  readonly #orders = new Map<string, string[]>();
  /** By region, weight and character. */
  readonly #answers = new Map<string, Font | undefined>();
  /** The files that are in use, with their fonts. */
  readonly #open = new Map<string, Font[]>();
  /** Of the others only their characters are kept, so that all the fonts together need not fit in memory. */
  readonly #characters = new Map<string, Uint32Array>();
  /** By weight. Undefined for a font that cannot be embedded. */
  readonly #prepared = new WeakMap<Font, Map<number, Font | undefined>>();

  constructor(locale: string, folders?: readonly string[]) {
    this.#locale = locale;
    this.#folders = folders;
  }

  /** The `line` that the character stands in tells Japanese and Korean from Chinese. */
  find(character: string, line: string, bold: boolean): Font | undefined {
    const [region, weight] = [regionOf(line, this.#locale), bold ? BOLD : REGULAR];
    const key = `${region} ${weight} ${character}`;
    if (!this.#answers.has(key)) this.#answers.set(key, this.#search(character, region, weight));
    return this.#answers.get(key);
  }

  #search(character: string, region: Region, weight: number): Font | undefined {
    this.#files ??= fontFilesIn(this.#folders ?? systemFontFolders());
    const key = `${region} ${weight}`;
    const files = this.#orders.get(key) ?? inOrderOfTrial(this.#files, region, weight === BOLD);
    this.#orders.set(key, files);
    for (const file of files) {
      if (this.#characters.get(file)?.includes(character.codePointAt(0) ?? 0) === false) continue;
      const font = this.#searchFile(file, character, region, weight);
      if (font) return font;
    }
    return undefined;
  }

  #searchFile(file: string, character: string, region: Region, weight: number): Font | undefined {
    const fonts = this.#open.get(file) ?? unlessBroken(() => fontsIn(file)) ?? [];
    const rank = (font: Font): number => unlessBroken(() => misfit(font, region, weight)) ?? Number.MAX_VALUE;
    for (const font of fonts.toSorted((a, b) => rank(a) - rank(b))) {
      const prepared = unlessBroken(() => canDraw(font, character)) && this.#prepare(font, weight, character);
      if (!prepared) continue;
      this.#open.set(file, fonts);
      return prepared;
    }
    if (!this.#open.has(file) && !this.#characters.has(file)) {
      this.#characters.set(
        file,
        Uint32Array.from(fonts.flatMap((font) => unlessBroken(() => font.characterSet) ?? [])),
      );
    }
    return undefined;
  }

  #prepare(font: Font, weight: number, character: string): Font | undefined {
    const weights = this.#prepared.get(font) ?? new Map<number, Font | undefined>();
    if (!weights.has(weight))
      weights.set(
        weight,
        unlessBroken(() => embeddable(font, weight, character)),
      );
    this.#prepared.set(font, weights);
    return weights.get(weight);
  }
}
