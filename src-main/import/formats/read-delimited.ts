/** CSV and its relatives, with whatever separator. */
import Papa from 'papaparse';
import { givesSize } from '../../../src-shared/import/column-roles.ts';
import { checkTableSize, cleanText, isBlank, TABLE_LIMITS, type Row } from '../cells/grid.ts';
import { exportInEnglish } from '../own-exports.ts';
import { splitStacked } from '../tables/split-stacked.ts';

/** Commas come last, because they also stand in numbers and names. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 32 * 1024;

/** Our exports, like other programs', put an apostrophe before text that a spreadsheet would run as a formula. */
const unguarded = (cell: string): string => (/^'\s*'*[=+\-@]/.test(cell) ? cell.slice(1) : cell);

/** A quoted field counts as quoted only where its quote touches the separator. */
function closeUpQuotes(text: string, separator: string): string {
  const mark = separator === '|' ? '\\|' : separator;
  return text.replace(new RegExp(`(^|${mark}) *("[^"]*(?:""[^"]*)*") *(?=${mark}|$)`, 'gm'), '$1$2');
}

function split(source: string, delimiter: string): Row[] {
  const text = closeUpQuotes(source, delimiter);
  let rows: Row[] = [];
  let number = 0;
  let strayQuote = false;
  const add = (fields: string[]): void => {
    number++;
    checkTableSize(number > TABLE_LIMITS.lastRow + 1 ? number : rows.length, fields.length);
    const cells = fields.map((field) => unguarded(cleanText(field)));
    if (!isBlank(cells)) rows.push({ number, cells });
  };
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors }, parser): void => {
      strayQuote ||= errors.length > 0;
      if (strayQuote) parser.abort();
      else add(data);
    },
  });
  if (!strayQuote) return rows;

  // A quote that never closes would swallow the rows after it, so each line is read alone.
  [rows, number] = [[], 0];
  for (const line of text.split('\n')) {
    const { data, errors } = Papa.parse<string[]>(line, { delimiter, newline: '\n' });
    add(errors.length > 0 ? line.split(delimiter) : (data[0] ?? []));
  }
  return rows;
}

/** The separator that reveals the best header; failing that, the first that stands in most of the lines. */
function findSeparator(sample: string): string | undefined {
  const trials = SEPARATORS.filter((separator) => sample.includes(separator)).map((separator) => {
    const rows = split(sample, separator);
    const scores = splitStacked(exportInEnglish({ name: '', rows }).rows).map(({ header }) =>
      givesSize(header.roles) ? header.score : 0,
    );
    const divided = rows.filter(({ cells }) => cells.length > 1).length;
    return { separator, header: Math.max(0, ...scores), common: 2 * divided >= rows.length };
  });
  const best = Math.max(...trials.map(({ header }) => header));
  return trials.find(({ header, common }) => (best > 0 ? header === best : common))?.separator;
}

export function readDelimited(source: string): Row[] {
  // A program that writes CR LF through a layer which adds a CR of its own leaves CR CR LF.
  const text = source.replace(/\r\r?\n|\r/g, '\n');
  const declared = /^"?sep=([^\n"])"?[\t;, ]*$/im.exec(text.slice(0, 200).split('\n', 1)[0]);
  const body = declared ? text.slice(declared[0].length) : text;
  const sample = body.slice(0, SAMPLE_LENGTH);
  const separator = findSeparator(sample);
  if (separator) return split(body, separator);
  if (declared && /^[^\\^$.*+?()[\]{}]$/.test(declared[1])) return split(body, declared[1]);

  // Columns lined up with spaces, or bare numbers with one space between them.
  const gap = /\S {2,}\S/.test(sample)
    ? / {2,}/g
    : /(?<=\d) (?=\d+(?![\d/]))|(?<=\p{L}{2}) (?=\d)|(?<=\d) (?=\p{L}{3})/gu;
  return split(body.replace(gap, '\t'), '\t');
}
