/**
 * Kerfline's own tables, in any language, are put into English before they are read, and so read just as the English
 * ones do. They are known by their whole header: one translated word never changes what another program's list means.
 */
import { readFileSync } from 'node:fs';
import { EXPORT_CONTEXT, exportWords, type TableWords } from '../../src-shared/import/export-words.ts';
import { nameKey } from '../../src-shared/import/material-names.ts';
import { ENGLISH, inLanguage, oncePerLanguage, type Language } from '../../src-shared/language/language.ts';
import { cataloguePath, languagesIn, messagesOf, parseCatalogue, SHIPPED_CATALOGUES } from '../files/catalogues.ts';
import { filledCells, type Cell, type Grid, type Row } from './cells/grid.ts';

/** One table in one language. The maps are by `nameKey`, and give English. */
interface Glossary {
  name: string;
  englishName: string;
  headings: Map<string, string>;
  /** By the English heading. */
  cells: Map<string, Map<string, string>>;
}

/** The narrowest export has as many. */
const FEWEST_HEADINGS = 5;
/** Someone may have put a title above the header. */
const ROWS_TRIED = 10;

const tablesIn = (language: Language): TableWords[] => Object.values(inLanguage(language, exportWords));

const backwards = (words: Record<string, string>, english: Record<string, string> = {}): Map<string, string> =>
  new Map(Object.entries(words).map(([key, word]) => [nameKey(word), english[key]]));

function glossariesOf(language: Language): Glossary[] {
  return tablesIn(language).map(({ name, headings, cells }, index) => {
    const english = tablesIn(ENGLISH)[index];
    return {
      name,
      englishName: english.name,
      headings: backwards(headings, english.headings),
      cells: new Map(
        Object.entries(cells).map(([key, words = {}]) => [english.headings[key], backwards(words, english.cells[key])]),
      ),
    };
  });
}

/** Only the stretch that holds them is parsed, which takes a small part of the time. */
function exportMessages(code: string): Language['messages'] {
  const bytes = readFileSync(cataloguePath(SHIPPED_CATALOGUES, code));
  const mark = `msgctxt "${EXPORT_CONTEXT}`;
  if (!bytes.includes(mark)) return {};
  // An entry starts with a comment that names its source file.
  const [start, end] = [
    bytes.lastIndexOf('\n#: ', bytes.indexOf(mark)),
    bytes.indexOf('\n#: ', bytes.lastIndexOf(mark)),
  ];
  const entries = bytes.toString('utf8', start, end < 0 ? undefined : end);
  return messagesOf(parseCatalogue(`msgid ""\nmsgstr ""\n${entries}`), true);
}

let shipped: Glossary[] | undefined;

const shippedGlossaries = (): Glossary[] =>
  (shipped ??= [
    ENGLISH,
    ...languagesIn(SHIPPED_CATALOGUES).map((code) => ({ code, locale: code, messages: exportMessages(code) })),
  ].flatMap(glossariesOf));

/** It may be a shop's own, or have its corrections. */
const currentGlossaries = oncePerLanguage(glossariesOf);

function englishHeading(cell: Cell, { headings }: Glossary): string | undefined {
  const key = nameKey(String(cell));
  const [, name, unit] = /^(.*) (\((?:mm|cm|m|in)\))$/.exec(key) ?? [];
  return headings.get(key) ?? (headings.has(name) ? `${headings.get(name)} ${unit}` : undefined);
}

/** Those that know most of the row's words, and no fewer than any other does. */
function glossariesFor(row: Row): Glossary[] {
  const filled = filledCells(row);
  if (filled.length < FEWEST_HEADINGS) return [];
  const all = [...shippedGlossaries(), ...currentGlossaries()];
  const counts = all.map((glossary) => filled.filter((cell) => englishHeading(cell, glossary)).length);
  const needed = Math.max(FEWEST_HEADINGS, filled.length / 2, ...counts);
  return all.filter((_, index) => counts[index] >= needed);
}

function withCells(row: Row, cells: Cell[]): Row {
  return cells.every((cell, column) => cell === row.cells[column]) ? row : { ...row, cells, written: row.cells };
}

function translated(grid: Grid, at: number, glossaries: Glossary[]): Grid {
  const header = grid.rows[at];
  const headings = header.cells.map((cell) => englishHeading(cell, glossaries[0]) ?? cell);
  // Languages that agree in the headings may still differ in the cells.
  const words = headings.map(
    (heading) => new Map(glossaries.flatMap(({ cells }) => [...(cells.get(String(heading)) ?? [])])),
  );
  const inEnglish = (cell: Cell, column: number): Cell =>
    (words[column]?.size ? words[column].get(nameKey(String(cell))) : undefined) ?? cell;
  return {
    ...grid,
    englishName: glossaries.find(({ name }) => name === grid.name)?.englishName,
    rows: grid.rows.map((row, index) => {
      if (index < at) return row;
      if (index === at) return { ...row, cells: headings, written: row.cells };
      const isHeaderAgain = header.cells.every((cell, column) => cell === row.cells[column]);
      return withCells(row, isHeaderAgain ? headings : row.cells.map(inEnglish));
    }),
  };
}

/** Any other grid stays as it is. */
export function exportInEnglish(grid: Grid): Grid {
  for (const [at, row] of grid.rows.slice(0, ROWS_TRIED).entries()) {
    const glossaries = glossariesFor(row);
    if (glossaries.length > 0) return translated(grid, at, glossaries);
  }
  return grid;
}
