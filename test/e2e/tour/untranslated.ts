/** Which of the texts that a tour in the pseudo-language met still have English in them. */
import { ownName } from '../../../src-renderer/settings/language-choices.ts';
import { METHODS } from '../../../src-solver/portfolio/methods.ts';

/** What is the same in every language. */
const CODES = [
  /(?<!\p{L})(mm|cm|m|ft|h|min|s|kB|MB)(?!\p{L})|(?<=^|\d ?)in\b/gu,
  /\b(Kerfline|Electron|KERFLINE|PDF|PTX|SVG|DXF|XLSX|CSV|G-code|LinuxCNC|GRBL|Letter)\b/g,
  // Edges, stages, columns, offcuts and paper sizes: L1, X, B, R3, A4.
  /(?<!\p{L})[A-Z](?!\p{L})/gu,
  // What the tour's faulty files are told: a placeholder, and two keywords of a saw file.
  /\{count\}|LENGTH|PARTS_REQ/g,
  /\.(pdf|po|ptx|csv)\b/g,
];
const METHOD_NAMES = new RegExp(`(?<![\\w-])(${METHODS.map(({ name }) => name).join('|')})(?![\\w-])`, 'g');
/** The choices of a currency and of a format, which `Intl` words. */
const FROM_INTL = /^[A-Z]{3}, | · 1234[.,]5 · /;

export function untranslated(texts: Map<string, string>, languages: string[], folder: string) {
  const names = [folder, ...languages.map(ownName), ...languages.map((code) => `${code}.po`)];
  return [...texts].flatMap(([text, stop]) => {
    const withoutNames = names.reduce((rest, name) => rest.replaceAll(name, ' '), text);
    // Some methods are named by plain words, which must not pass anywhere else.
    const codes = stop.includes('compar') ? [METHOD_NAMES, ...CODES] : CODES;
    const rest = codes.reduce((rest, code) => rest.replace(code, ' '), withoutNames);
    return /[a-z]/i.test(rest) && !FROM_INTL.test(text) ? [`${stop}: ${text}`] : [];
  });
}
