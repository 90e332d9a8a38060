/** What the workbook library gets wrong or leaves out, taken from a worksheet's own XML. */
import { columnIndex, columnLetter } from '../../../src-shared/import/column-roles.ts';
import { NOT_CALCULATED } from '../../../src-shared/import/findings.ts';
import { checkTableSize, TABLE_LIMITS, type Row } from '../cells/grid.ts';
import { addMerges, attribute, damagedWorkbook, tagsNamed } from './workbook.ts';

const columnNumber = (letters: string): number => columnIndex(letters) + 1;

/** The library fills the whole rectangle up to the farthest cell. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  const addresses = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*>(<\/)?/g;
  for (const [tag, letters, digits, closed] of xml.matchAll(addresses)) {
    if (Number(digits) > TABLE_LIMITS.lastRow) throw damagedWorkbook();
    if (!letters || closed || tag.endsWith('/>')) continue;
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, columnNumber(letters))];
    checkTableSize(rows, columns);
  }
}

/** Addresses are optional in the format, and the library needs them. */
function withAddresses(xml: string): string {
  if (!/<(?:\w+:)?c(?![^<>]*\sr=)[\s/>]/.test(xml)) return xml;
  let [row, column] = [0, 0];
  return xml.replace(/(<(?:\w+:)?(c|row))(?=[\s/>])([^<>]*>)/g, (tag, start: string, name: string, rest: string) => {
    const [, letters = '', digits] = /^([A-Z]*)(\d+)$/.exec(attribute(tag, 'r') ?? '') ?? [];
    if (name === 'row') [row, column] = [digits ? Number(digits) : row + 1, 0];
    else column = digits ? columnNumber(letters) : column + 1;
    return digits ? tag : `${start} r="${name === 'row' ? '' : columnLetter(column - 1)}${row}"${rest}`;
  });
}

/** Programs other than spreadsheets write formulas without their results. An empty text is a result. */
const UNCALCULATED =
  /<(\w+:|)c(\s[^<>]*)>\s*<\1f\b[^<>]*(?:\/>|(?<!\/)>[^<]*<\/\1f>)\s*(?:<\1v ?\/>|<\1v><\/\1v>)?\s*<\/\1c>/g;

/** The library reads an error such as #REF!, and a formula without its result, as an empty cell. */
export function prepareWorksheet(source: string): string {
  const xml = withAddresses(source);
  checkExtent(xml);
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)["']e["']/g, '$1"str"')
    .replace(UNCALCULATED, (cell, space: string, attributes: string) =>
      attribute(attributes, 't') === 'str'
        ? cell
        : `<${space}c r="${attribute(attributes, 'r')}" t="str"><${space}v>${NOT_CALCULATED}</${space}v></${space}c>`,
    );
}

/** Marks the hidden rows, and gives each row the cells that are merged into it from above. */
export function addAppearance(rows: Row[], xml: string): void {
  const indexes = new Map(rows.map(({ number }, index) => [number, index]));
  for (const tag of tagsNamed(xml, 'row')) {
    if (!/\shidden=["'](1|true)/.test(tag)) continue;
    const row = rows[indexes.get(Number(attribute(tag, 'r'))) ?? -1];
    if (row) row.hidden = true;
  }
  const merges = tagsNamed(xml, 'mergeCell').map((tag) => {
    const [, letters = '', first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, 'ref') ?? '') ?? [];
    return { column: columnIndex(letters), firstRow: Number(first), lastRow: Number(last) };
  });
  addMerges(rows, merges);
}
