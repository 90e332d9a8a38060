/** Decides which worksheets of a workbook are read. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import type { Note, Question } from '../../../src-shared/import/findings.ts';
import { ALL_WORKSHEETS, type ListKind } from '../../../src-shared/import/list-reading.ts';
import { namesText } from '../../../src-shared/import/words/places.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { listKindOf } from '../cells/cell-words.ts';
import { hasDigit, type Grid } from '../cells/grid.ts';
import { hasPositions, isTinyBeside, repeatsParts, sizesOf } from './outline.ts';
import { isUnderstood, type Table } from './table.ts';

export interface Worksheet extends Pick<Grid, 'name' | 'englishName' | 'hidden'> {
  tables: Table[];
  /** The table that is likeliest to be the list. */
  main?: Table;
}

interface Selection {
  /** Those that hold a list, or may. */
  candidates: Worksheet[];
  chosen: Worksheet[];
  question?: Question;
  note?: Note;
}

const namesOf = (worksheets: Worksheet[]): string[] => worksheets.map(({ name }) => name);

const kindOf = ({ name, englishName = name }: Worksheet): ListKind | undefined => listKindOf(englishName);

const hasList = ({ main }: Worksheet): boolean =>
  main !== undefined &&
  (isUnderstood(main) ? main.rows.some(({ cells }) => cells.some(hasDigit)) : sizesOf(main).length > 0);

/** A template's empty rows are full of noughts. */
const hasSizes = ({ main }: Worksheet): boolean => main !== undefined && sizesOf(main).length > 0;

/** Those that pass the test, unless none does. */
function preferring(worksheets: Worksheet[], test: (worksheet: Worksheet) => boolean): Worksheet[] {
  const passed = worksheets.filter(test);
  return passed.length > 0 ? passed : worksheets;
}

export function chooseWorksheets(worksheets: Worksheet[], kind: ListKind, wanted: string | undefined): Selection {
  if (worksheets.length === 1 && worksheets[0].name === '') return { candidates: [], chosen: worksheets };
  const candidates = worksheets.filter(hasList);
  const isPlacements = ({ main }: Worksheet): boolean =>
    candidates.some(
      ({ main: parts }) => main && parts && hasPositions(main) && !hasPositions(parts) && repeatsParts(main, parts),
    );
  const fitting = preferring(
    preferring(candidates, (each) => (kindOf(each) ?? kind) === kind),
    ({ hidden }) => !hidden,
  );
  const likely = [
    ({ main }: Worksheet): boolean => main !== undefined && isUnderstood(main),
    hasSizes,
    (each: Worksheet): boolean => !isPlacements(each),
  ].reduce(preferring, fitting);

  if (wanted === ALL_WORKSHEETS && likely.length > 0) return { candidates, chosen: likely };
  if (wanted !== undefined) {
    const chosen = worksheets.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (chosen.length > 0) return { candidates, chosen };
    throw new InputError(
      t('There is no worksheet “{wanted}”. The workbook has {names}.', {
        wanted,
        names: namesText(namesOf(worksheets)),
      }),
    );
  }
  if (likely.length === 0) {
    const headed = preferring(worksheets, ({ main }) => main?.header.row !== undefined);
    return { candidates, chosen: headed.slice(0, 1) };
  }

  const named = likely.filter((each) => kindOf(each) === kind);
  const chosen = (named.length === 1 ? named : likely).slice(0, 1);
  if (named.length !== 1 && likely.length > 1) {
    return { candidates, chosen, question: { about: 'worksheet', names: namesOf(likely) } };
  }
  const [{ main: list }] = chosen;
  const unread = fitting.filter(
    ({ main }) =>
      list && main && main !== list && !isUnderstood(main) && sizesOf(main).length > 1 && !isTinyBeside(main, list),
  );
  if (named.length !== 1 && unread.length > 0) {
    return { candidates, chosen, question: { about: 'worksheet', names: namesOf([...chosen, ...unread]), mild: true } };
  }
  const others = namesOf(candidates.filter((worksheet) => worksheet !== chosen[0]));
  return {
    candidates,
    chosen,
    note: others.length > 0 ? { kind: 'worksheet', read: chosen[0].name, others } : undefined,
  };
}
