/** Edge banding, from a column for each edge, a count for each direction, or a code for all four. */
import { SIDES, type Band, type Side } from '../../../src-shared/job/job.ts';
import { tc } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import { parseLength } from '../../../src-shared/length/parse-length.ts';
import { NANOMETRES_PER, type Nanometres } from '../../../src-shared/length/units.ts';
import { conceptOf, type Concept } from '../columns/header-words.ts';
import { fold, wordsIn } from '../cells/words.ts';
import { yesOrNo } from '../cells/cell-words.ts';

export type Edges = Partial<Record<Side, Band>>;

const THICKEST_BAND = 5 * NANOMETRES_PER.mm;
const unnamed = (): Band => ({ name: tc('name of a band', 'Edge band'), thickness: 0 });
const LONG: Side[] = ['top', 'bottom'];
const SHORT: Side[] = ['left', 'right'];
const SIDE_WORDS = new Map<Concept | undefined, Side>([
  ...SIDES.map((side): [Concept, Side] => [side, side]),
  ['front', 'top'],
  ['back', 'bottom'],
]);

function thicknessOf(text: string): Nanometres | undefined {
  const parsed = parseLength(text, 'mm', { plausible: THICKEST_BAND });
  return parsed.ok ? parsed.length : undefined;
}

/** Programs that must fill every edge write a code for none: `PRF_00`, `NO_EDGE`. A decor such as "W1000" is not one. */
export const isNoBandCode = (text: string): boolean =>
  /^\p{L}{1,8}[ _-]?0+(?:[.,]0+)?(?: ?mm)?$|^(?:no|not|without)[ _-]?(?:edge|edging|band|banded|banding)$/iu.test(text);

/** A tick, a thickness, or a name that may hold the thickness: `ABS 2mm`, `0.8*22 oak`, and our own `Oak (2 mm)`. */
export function bandOf(text: string): Band | undefined {
  const answer = text === '' || isNoBandCode(text) ? false : yesOrNo(text);
  if (answer !== undefined && !/^\d[.,]\d*[1-9]/.test(text)) return answer ? unnamed() : undefined;
  const [, name, stated] = /^(.+) \(([\d.,]+ mm)\)$/s.exec(text) ?? [];
  if (name) return { name, thickness: thicknessOf(stated) ?? 0 };

  const alone = thicknessOf(text);
  if (alone !== undefined && alone <= THICKEST_BAND) {
    const thickness = formatLength(alone, { unit: 'mm' }, { withUnit: true });
    return { name: tc('name of a band', 'Edge band {thickness}', { thickness }), thickness: alone };
  }
  const measures =
    text.match(/(?<![\d.,/])\d+(?:[.,]\d+)?(?= ?(?:mm|мм|[x×*] ?\d))|(?<=\d ?[x×*] ?)\d+(?:[.,]\d+)?/gi) ?? [];
  const thickness = measures.map(thicknessOf).find((length) => length !== undefined && length <= THICKEST_BAND);
  return { name: text.replace(/\s+/g, ' '), thickness: thickness ?? 0 };
}

const banded = (sides: Side[], band: Band | undefined): Edges =>
  band ? Object.fromEntries(sides.map((side) => [side, band])) : {};

/** `2` bands both edges of a direction; anything else, one. */
export function edgesAlong(direction: 'long' | 'short', text: string): Edges {
  const sides = direction === 'long' ? LONG : SHORT;
  return /^(2|xx)$/i.test(text) ? banded(sides, unnamed()) : banded(sides.slice(0, 1), bandOf(text));
}

/** `L1 L2 W1`, `2L1W`, `1W-2L`, `front, left` or `all`; nothing for a code that is none of these. */
export function edgesOfCode(text: string): Edges | undefined {
  if (text === '') return {};
  const code = fold(text).replace(/[\s,;+/-]/g, '');
  if (code === '' || yesOrNo(text) === false || isNoBandCode(text)) return {};
  if (/^(4|all|all4|alledges|allsides|allfour|allround|allaround|rundum|umlaufend|dookola|попериметру)$/.test(code))
    return banded([...SIDES], unnamed());
  const words = wordsIn(text.replace(/\(.*\)/, '')).filter(
    (word) => conceptOf(word) !== 'edge' && !/^(and|und|only|nur)$/.test(word),
  );
  if (words.length === 1 && (conceptOf(words[0]) === 'not' || (words[0].length > 1 && yesOrNo(words[0]) === false)))
    return {};
  const spelled = words.map((word) => SIDE_WORDS.get(conceptOf(word))).filter((side) => side !== undefined);
  if (spelled.length > 0 && spelled.length === words.length) return banded(spelled, unnamed());
  const named = /^([ldwsb][12])+$/.test(code);
  if (!named && !/^([012][ldwsb])+$/.test(code)) return undefined;
  const sides = (code.match(/../g) ?? []).flatMap((pair) => {
    const [direction, number] = [/[ld]/.test(pair) ? LONG : SHORT, Number(pair.replace(/\D/, ''))];
    return direction.slice(named ? number - 1 : 0, number);
  });
  return banded(sides, unnamed());
}
