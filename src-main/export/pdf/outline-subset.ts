/**
 * A PDF cannot hold a CFF2 font, as the variable Noto Sans CJK is, and fontkit makes no subset of one. This stands in
 * for fontkit's subset, and writes the outlines of the glyphs in use as a plain CID-keyed CFF font.
 */
import type { Font, Glyph } from 'fontkit';

const EM = 1000;

const LINE = 5;
const CURVE = 8;
const END_GLYPH = 14;
const MOVE = 21;

const CHARSET = [15];
const CHAR_STRINGS = [17];
const PRIVATE = [18];
const DEFAULT_WIDTH = [20];
const REGISTRY = [12, 30];
const CID_COUNT = [12, 34];
const FONT_DICTS = [12, 36];
const DICT_OF_GLYPH = [12, 37];
/** The standard strings come before a font's own. */
const FIRST_STRING = 391;

const bytes = (number: number, count: number): number[] =>
  Array.from({ length: count }, (_, place) => (number >> (8 * (count - 1 - place))) & 0xff);

/** Each operand at full length, so that a dictionary's size does not depend on the offsets in it. */
const entry = (key: number[], ...operands: number[]): number[] => [
  ...operands.flatMap((operand) => [29, ...bytes(operand, 4)]),
  ...key,
];

function index(items: number[][]): number[] {
  if (items.length === 0) return [0, 0];
  let end = 1;
  const offsets = [end, ...items.map(({ length }) => (end += length))];
  return [...bytes(items.length, 2), 4, ...offsets.flatMap((offset) => bytes(offset, 4)), ...items.flat()];
}

const ascii = (text: string): number[] => [...Buffer.from(text, 'ascii')];

/** Each point is given from the one before it. The PDF has the widths. */
function charString({ path }: Glyph, scale: number): number[] {
  const at = [0, 0];
  const step = (position: number, place: number): number[] => {
    const distance = Math.round(position * scale) - at[place % 2];
    at[place % 2] += distance;
    return [28, ...bytes(distance, 2)];
  };
  const operators: Partial<Record<string, number>> = { moveTo: MOVE, lineTo: LINE, bezierCurveTo: CURVE };
  const drawn = path.commands.flatMap(({ command, args }) => {
    const operator = operators[command];
    return operator ? [...args.flatMap(step), operator] : [];
  });
  return [...drawn, END_GLYPH];
}

export class OutlineSubset {
  /** What pdfkit tells a CFF subset by. */
  readonly cff: boolean = true;
  readonly #font: Font;
  /** From a glyph's number in the font to that in the subset. */
  readonly #numbers = new Map([[0, 0]]);

  constructor(font: Font) {
    this.#font = font;
  }

  includeGlyph(id: number): number {
    const number = this.#numbers.get(id) ?? this.#numbers.size;
    this.#numbers.set(id, number);
    return number;
  }

  encode(): Uint8Array {
    const count = this.#numbers.size;
    const scale = EM / this.#font.unitsPerEm;
    const glyphs = index([...this.#numbers.keys()].map((id) => charString(this.#font.getGlyph(id) as Glyph, scale)));
    const charset = [2, ...bytes(1, 2), ...bytes(Math.max(count - 2, 0), 2)];
    const dictOfGlyph = [3, ...bytes(1, 2), ...bytes(0, 2), 0, ...bytes(count, 2)];
    const privateDict = entry(DEFAULT_WIDTH, EM);
    const head = (offsets: number[]): number[] => {
      const top = [
        ...entry(REGISTRY, FIRST_STRING, FIRST_STRING + 1, 0),
        ...entry(CID_COUNT, count),
        ...[CHARSET, DICT_OF_GLYPH, CHAR_STRINGS].flatMap((key, place) => entry(key, offsets[place])),
        ...entry(FONT_DICTS, offsets[4]),
      ];
      const strings = [ascii('Adobe'), ascii('Identity')];
      return [1, 0, 4, 4, ...index([ascii('Outlines')]), ...index([top]), ...index(strings), ...index([])];
    };
    const tables = [charset, dictOfGlyph, glyphs, privateDict];
    let end = head([0, 0, 0, 0, 0]).length;
    const offsets = [end, ...tables.map(({ length }) => (end += length))];
    const fontDicts = index([entry(PRIVATE, privateDict.length, offsets[3])]);
    return Uint8Array.from([head(offsets), ...tables, fontDicts].flat());
  }
}
