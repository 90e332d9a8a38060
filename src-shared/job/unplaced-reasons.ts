/**
 * Why a part is left out. A plan holds the reason in English, whoever made it, and `reasonInWords` knows it again by
 * that text. So the English of a reason never changes, and one that is no longer given stays in the table.
 */
import { ENGLISH, inLanguage, oncePerLanguage } from '../language/language.ts';
import { withDecimalMark } from '../language/numbers.ts';
import { t, tc } from '../language/translate.ts';

const trimsOf = (trim: string, otherTrim: string): string => (otherTrim ? 'unequal' : trim ? 'equal' : 'none');

type Wording = (...sizes: string[]) => string;

/** Each takes its sizes in the order in which its English names them. */
export const REASONS = {
  noStock: () => t('the material has no stock'),
  leavesSliver: (width) => t('it leaves a waste strip narrower than the {width} needed to break it out', { width }),
  fitsNone: (length, width) => t('{length} × {width} fits none of the stock after trims', { length, width }),
  longerThanSheet: (size, trim = '', otherTrim = '') =>
    t(
      '{size} is longer than the sheet{trims, select, none {} equal { after {trim} trims} other { after {trim} and {otherTrim} trims}}',
      { size, trim, otherTrim, trims: trimsOf(trim, otherTrim) },
    ),
  widerThanSheet: (size, trim = '', otherTrim = '') =>
    t(
      '{size} is wider than the sheet{trims, select, none {} equal { after {trim} trims} other { after {trim} and {otherTrim} trims}}',
      { size, trim, otherTrim, trims: trimsOf(trim, otherTrim) },
    ),
  longerThanRoll: (size, trim = '', otherTrim = '') =>
    t(
      '{size} is longer than the roll{trims, select, none {} equal { after {trim} trims} other { after {trim} and {otherTrim} trims}}',
      { size, trim, otherTrim, trims: trimsOf(trim, otherTrim) },
    ),
  widerThanRoll: (size, trim = '', otherTrim = '') =>
    t(
      '{size} is wider than the roll{trims, select, none {} equal { after {trim} trims} other { after {trim} and {otherTrim} trims}}',
      { size, trim, otherTrim, trims: trimsOf(trim, otherTrim) },
    ),
  longerThanTable: (size, trim = '', otherTrim = '') =>
    t(
      '{size} is longer than the longest piece that the table takes{trims, select, none {} equal { after {trim} trims} other { after {trim} and {otherTrim} trims}}',
      { size, trim, otherTrim, trims: trimsOf(trim, otherTrim) },
    ),
  beyondFirstCuts: (limit) => t("it is larger than the {limit} that the machine's first cuts can leave", { limit }),
  beyondSecondCuts: (limit) => t("it is larger than the {limit} that the machine's second cuts can leave", { limit }),
  beyondLongestCut: (limit) => t("it needs a longer cut than the machine's {limit}", { limit }),
  notEnough: () => t('there is not enough stock'),
  notEnoughBesideLocked: () => t('there is not enough stock beside the locked sheets'),
  overtaken: () => t('a later part of its rack lies on a locked sheet'),
  onlyWithSliver: () => t('no way was found to cut it without a waste strip too narrow to break out'),
  noRoomBetweenDefects: () => t('no room was found for it between the defects'),
  noWay: () => t('no way was found to place it'),
  noWayWithinRules: () => t("no way was found to place it within the machine's rules"),
  noWayBetweenDefects: () => t('no way was found to place it between the defects'),
  noWayBetweenDefectsWithinRules: () =>
    t("no way was found to place it between the defects within the machine's rules"),
  notInSawFile: () => t('the saw file has no place for it'),
  searchEnded: () => t('the search ended before it found a place for it'),
} satisfies Record<string, Wording>;

export const unlessTurned = (cause: string): string =>
  tc('the cause is a clause that stands alone, as after a colon', '{cause}; it would fit if it could be turned', {
    cause,
  });

export const asBlock = (cause: string): string =>
  tc(
    'the cause is a clause that stands alone, as after a colon',
    'its grain-matched group is cut as one block, and {cause}',
    { cause },
  );

const ADDITIONS: readonly ((cause: string) => string)[] = [
  (cause): string => cause,
  unlessTurned,
  asBlock,
  (cause): string => asBlock(unlessTurned(cause)),
];

/** As `formatLength` writes it in English, with or without its unit. */
const SIZE = /\d[\d./]*(?: \d+\/\d+)?(?: (?:mm|cm|m|in)\b)?/g;

function reworded(reason: string): string {
  const sizes: string[] = reason.match(SIZE) ?? [];
  for (const add of ADDITIONS) {
    const wording = Object.values<Wording>(REASONS).find(
      (each) => inLanguage(ENGLISH, () => add(each(...sizes))) === reason,
    );
    if (wording) return add(wording(...sizes.map(withDecimalMark)));
  }
  return reason;
}

/** Thousands of parts may share one reason. */
const known = oncePerLanguage(() => new Map<string, string>());

/** A plan's `reason` in the current language. One that another program wrote stays as it is. */
export function reasonInWords(reason: string): string {
  const words = known().get(reason) ?? reworded(reason);
  known().set(reason, words);
  return words;
}
