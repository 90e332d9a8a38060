/** The words of the tables that Kerfline exports. The importer reads them back from the same messages. */
import { ENGLISH, inLanguage, oncePerLanguage } from '../language/language.ts';
import { tc } from '../language/translate.ts';
import { nameKey } from './material-names.ts';

/** The context of each of these messages starts so. */
export const EXPORT_CONTEXT = 'exported ';

type Words<Key extends string = string> = Record<Key, string>;

export interface TableWords<Heading extends string = string> {
  /** Of its worksheet. */
  name: string;
  headings: Words<Heading>;
  /** By heading, the words that stand in that column. */
  cells: Partial<Record<string, Words>>;
}

const LONGEST_WORKSHEET_NAME = 31;

/** Excel refuses a workbook with any other name. */
const asWorksheetName = (name: string): string =>
  name
    .replace(/[\\/?*:[\]]/g, ' ')
    .slice(0, LONGEST_WORKSHEET_NAME)
    .replace(/^[\s']+|[\s']+$/g, '');

/** Two words that are translated alike could not be told apart in a file, so the second stays English. */
function distinct<Key extends string>(make: () => Words<Key>, tidy = (word: string): string => word): () => Words<Key> {
  return () => {
    const [words, english] = [make(), inLanguage(ENGLISH, make)];
    const taken = new Set(['']);
    for (const key of Object.keys(words) as Key[]) {
      const word = tidy(words[key]);
      words[key] = taken.has(nameKey(word)) ? english[key] : word;
      taken.add(nameKey(words[key]));
    }
    return words;
  };
}

const worksheetNames = distinct(
  () => ({
    parts: tc('exported worksheet', 'Parts'),
    layout: tc('exported worksheet', 'Layout'),
    cuts: tc('exported worksheet', 'Cuts'),
    summary: tc('exported worksheet', 'Summary'),
    purchase: tc('exported worksheet', 'To buy'),
  }),
  asWorksheetName,
);

const partHeadings = distinct(() => ({
  id: tc('exported parts: heading', 'ID'),
  name: tc('exported parts: heading', 'Name'),
  cutLength: tc('exported parts: heading', 'Cut length'),
  cutWidth: tc('exported parts: heading', 'Cut width'),
  quantity: tc('exported parts: heading', 'Quantity'),
  material: tc('exported parts: heading', 'Material'),
  thickness: tc('exported parts: heading', 'Thickness'),
  rotate: tc('exported parts: heading', 'Can rotate'),
  finishedLength: tc('exported parts: heading', 'Finished length'),
  finishedWidth: tc('exported parts: heading', 'Finished width'),
  top: tc('exported parts: heading', 'Edge length 1'),
  bottom: tc('exported parts: heading', 'Edge length 2'),
  left: tc('exported parts: heading', 'Edge width 1'),
  right: tc('exported parts: heading', 'Edge width 2'),
  group: tc('exported parts: heading', 'Grain group'),
  rack: tc('exported parts: heading', 'Rack'),
  order: tc('exported parts: heading', 'Order'),
  value: tc('exported parts: heading', 'Value'),
}));

const layoutHeadings = distinct(() => ({
  ...partHeadings(),
  place: tc('exported layout: heading', 'Place in rack'),
  pattern: tc('exported layout: heading', 'Pattern'),
  stock: tc('exported layout: heading', 'Stock'),
  stockLength: tc('exported layout: heading', 'Stock length'),
  stockWidth: tc('exported layout: heading', 'Stock width'),
  x: 'X',
  y: 'Y',
  turned: tc('exported layout: heading', 'Turned'),
  reason: tc('exported layout: heading', 'Why unplaced'),
}));

const cutHeadings = distinct(() => ({
  material: tc('exported cuts: heading', 'Material'),
  pattern: tc('exported cuts: heading', 'Pattern'),
  cut: tc('exported cuts: heading', 'Cut'),
  stage: tc('exported cuts: heading', 'Stage'),
  direction: tc('exported cuts: heading', 'Direction'),
  at: tc('exported cuts: heading', 'At'),
  from: tc('exported cuts: heading', 'From'),
  to: tc('exported cuts: heading', 'To'),
}));

const summaryHeadings = distinct(() => ({
  material: tc('exported summary: heading', 'Material'),
  sheets: tc('exported summary: heading', 'Sheets'),
  lastSheet: tc('exported summary: heading', 'Of the last sheet'),
  roll: tc('exported summary: heading', 'Roll used'),
  bound: tc('exported summary: heading', 'Bound'),
  placed: tc('exported summary: heading', 'Pieces placed'),
  unplaced: tc('exported summary: heading', 'Pieces unplaced'),
  yield: tc('exported summary: heading', 'Yield (%)'),
  cost: tc('exported summary: heading', 'Cost'),
}));

const purchaseHeadings = distinct(() => ({
  material: tc('exported purchase list: heading', 'Material'),
  label: tc('exported purchase list: heading', 'Label'),
  kind: tc('exported purchase list: heading', 'Kind'),
  length: tc('exported purchase list: heading', 'Length'),
  width: tc('exported purchase list: heading', 'Width'),
  quantity: tc('exported purchase list: heading', 'Quantity'),
  orders: tc('exported purchase list: heading', 'For'),
}));

const answers = distinct(() => ({ yes: tc('exported cell', 'yes'), no: tc('exported cell', 'no') }));

const directions = distinct(() => ({
  x: tc('exported cell: direction of a cut', 'cross'),
  y: tc('exported cell: direction of a cut', 'rip'),
}));

const kinds = distinct(() => ({
  sheet: tc('exported cell: kind of stock', 'sheet'),
  roll: tc('exported cell: kind of stock', 'roll'),
}));

export const exportWords = oncePerLanguage(() => {
  const names = worksheetNames();
  return {
    parts: { name: names.parts, headings: partHeadings(), cells: { rotate: answers() } },
    layout: { name: names.layout, headings: layoutHeadings(), cells: { rotate: answers(), turned: answers() } },
    cuts: { name: names.cuts, headings: cutHeadings(), cells: { direction: directions() } },
    summary: { name: names.summary, headings: summaryHeadings(), cells: {} },
    purchase: { name: names.purchase, headings: purchaseHeadings(), cells: { kind: kinds() } },
  } satisfies Record<string, TableWords>;
});
