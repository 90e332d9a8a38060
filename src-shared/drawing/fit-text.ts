import type { MeasureText, TextStyle } from './shapes.ts';

/** How many of the characters, with `ending` after them, fit in `room`. */
function fittingCount(characters: string[], ending: string, room: number, widthOf: (text: string) => number): number {
  let [low, high] = [0, characters.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (widthOf(characters.slice(0, middle).join('') + ending) <= room) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The text on one line, cut short with an ellipsis where it is too long. */
export function shorten(text: string, room: number, style: TextStyle, measure: MeasureText): string {
  if (measure(text, style) <= room) return text;
  const characters = [...text];
  const count = fittingCount(characters, '…', room, (start) => measure(start, style));
  return count > 0 ? `${characters.slice(0, count).join('').trimEnd()}…` : '';
}

/** The style in type just small enough for the text to fit on one line, though no smaller than `smallest`. */
export function shrunkToFit<Style extends TextStyle>(
  text: string,
  room: number,
  style: Style,
  measure: MeasureText,
  smallest: number = 0,
): Style {
  const width = measure(text, style);
  // A hair under, or rounding could still have the text cut short.
  return width <= room ? style : { ...style, size: Math.max(smallest, (0.999 * style.size * room) / width) };
}

/** Breaks at spaces, and inside a word only when it is wider than a line. The last line allowed is cut short. */
export function wrap(
  text: string,
  room: number,
  style: TextStyle,
  measure: MeasureText,
  mostLines: number = Infinity,
): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[\p{Cc}\p{Zl}\p{Zp} ]+/gu, ' ').trim();
  while (rest && lines.length < mostLines) {
    if (measure(rest, style) <= room) return [...lines, rest];
    if (lines.length === mostLines - 1) return [...lines, shorten(rest, room, style, measure)];
    // No line holds more characters than this, so a long text is not measured whole again and again.
    const characters = [...rest.slice(0, Math.ceil((6 * room) / style.size) + 2)];
    const count = fittingCount(characters, '', room, (start) => measure(start, style));
    const space = characters.lastIndexOf(' ', count);
    const line = characters.slice(0, space > 0 ? space : Math.max(count, 1)).join('');
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}

/** Joins short phrases into as few lines as hold them, never breaking one. */
export function runOn(phrases: string[], room: number, style: TextStyle, measure: MeasureText): string[] {
  const lines: string[] = [];
  for (const phrase of phrases) {
    const longer = `${lines.at(-1)} · ${phrase}`;
    if (lines.length > 0 && measure(longer, style) <= room) lines[lines.length - 1] = longer;
    else lines.push(phrase);
  }
  return lines;
}
