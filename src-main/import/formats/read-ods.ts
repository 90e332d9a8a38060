/** OpenDocument workbooks. Their own XML gives what the library leaves out, and their size before it is unrolled. */
import { strFromU8, strToU8, zipSync, type Unzipped } from 'fflate';
import { NOT_CALCULATED } from '../../../src-shared/import/findings.ts';
import { checkTableSize, type Grid } from '../cells/grid.ts';
import { readWithSheetJs } from './read-sheetjs.ts';
import { attribute, lockedWorkbook } from './workbook.ts';

interface Appearance {
  hidden: boolean;
  /** The first and last number of each run. */
  hiddenRows: [number, number][];
}

/** The library reads a cell without text as empty, though it may have a value, or a formula that lacks one. */
const withTexts = (xml: string): string =>
  xml.replace(/<((?:\w+:)?table-cell)(\s[^<>]*?)(?:\/>|><\/\1>)/g, (cell, name: string, attributes: string) => {
    const type = attribute(attributes, 'value-type');
    if (type === 'string' || (type === undefined && attribute(attributes, 'formula') === undefined)) return cell;
    return `<${name}${attributes}><text:p>${type ? '' : NOT_CALCULATED}</text:p></${name}>`;
  });

const repeats = (tag: string, what: 'rows' | 'columns'): number =>
  Math.max(1, Number(attribute(tag, `number-${what}-repeated`)) || 1);

/** One tag can repeat a filled cell over the whole worksheet, so the extent is checked on the way. */
function survey(xml: string): Appearance[] {
  const worksheets: Appearance[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let [row, column, width, cellsBefore, cells] = [0, 0, 0, 0, 0];
  const tags = /<(?:\w+:)?(style|table-properties|table|table-row|(?:covered-)?table-cell)(?=[\s/>])[^<>]*>(<\/)?/g;
  for (const [tag, name, closed] of xml.matchAll(tags)) {
    if (name === 'style') style = attribute(tag, 'name');
    else if (name === 'table-properties') {
      if (attribute(tag, 'display') === 'false') hiddenStyles.add(style);
    } else if (name === 'table') {
      worksheets.push({ hidden: hiddenStyles.has(attribute(tag, 'style-name') ?? ''), hiddenRows: [] });
      [row, width, cellsBefore, cells] = [0, 0, cellsBefore + cells, 0];
    } else if (name === 'table-row') {
      const last = row + repeats(tag, 'rows');
      if ((attribute(tag, 'visibility') ?? 'visible') !== 'visible')
        worksheets.at(-1)?.hiddenRows.push([row + 1, last]);
      [row, column] = [last, 0];
    } else {
      column += repeats(tag, 'columns');
      if (closed || tag.endsWith('/>')) continue;
      width = Math.max(width, column);
      cells = row * width;
      checkTableSize(row, width, cellsBefore);
    }
  }
  return worksheets;
}

export function readOds(files: Unzipped): Grid[] {
  if (strFromU8(files['META-INF/manifest.xml']).includes('encryption-data')) throw lockedWorkbook();
  const xml = withTexts(strFromU8(files['content.xml']));
  const appearances = survey(xml);
  // The styles are optional in the format, and the library needs them.
  const mended = { 'styles.xml': strToU8('<office:document-styles/>'), ...files, 'content.xml': strToU8(xml) };
  const grids = readWithSheetJs(zipSync(mended, { level: 0 }), { isOds: true });
  return grids.map(({ name, rows }, index) => {
    const { hidden, hiddenRows } = appearances[index];
    let run = 0;
    for (const row of rows) {
      while (hiddenRows[run]?.[1] < row.number) run++;
      row.hidden = hiddenRows[run]?.[0] <= row.number;
    }
    return { name, hidden, rows };
  });
}
