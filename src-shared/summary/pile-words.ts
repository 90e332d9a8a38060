/** A pile of sheets and a machine's limits, in the shop's words. */
import type { Material } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import type { Nanometres, Unit } from '../length/units.ts';
import { runningText, sheetsText, sizeText, type Display } from './display.ts';
import { offcutMark, rangesText } from './numbering.ts';
import { pileAmount, restOf } from './pile.ts';
import type { MaterialSummary } from './plan-summary.ts';

/** "5 sheets and 2.1 m of the next". */
export function pileUseInWords({ result }: MaterialSummary, display: Display): string {
  const { whole, part } = pileAmount(result.patterns, result.value);
  if (part === 0) return sheetsText(whole);
  const length = runningText(part, display);
  return whole === 0
    ? t('{length} of one sheet', { length })
    : t('{count, plural, one {# sheet} other {# sheets}} and {length} of the next', { count: whole, length });
}

/** "at best 4 sheets and 5.4 m". */
export function pileBoundInWords({ result }: MaterialSummary, display: Display): string {
  if (result.status === 'optimal') return t('proven the least possible');
  const { whole: count, part } = pileAmount(result.patterns, result.lowerBound);
  const length = runningText(part, display, 'down');
  if (count === 0) return t('at best {length}', { length });
  return part > 0
    ? t('at best {count, plural, one {# sheet} other {# sheets}} and {length}', { count, length })
    : t('at best {count, plural, one {# sheet} other {# sheets}}', { count });
}

export function restLines({ material, result, offcuts }: MaterialSummary, display: Display): string[] {
  const rest = restOf(material, result.patterns);
  if (!rest) return [];
  const listed = rest.offcut === undefined ? undefined : offcuts.findLast(({ x, y }) => x === rest.x && y === rest.y);
  const size = `${sizeText(rest, display)} ${display.unit}`;
  return [
    listed
      ? t('{size} of the last sheet ({mark}) goes on top of the pile, for the next batch', {
          size,
          mark: offcutMark(listed.number),
        })
      : t('{size} of the last sheet goes on top of the pile, for the next batch', { size }),
  ];
}

export const setAsideAdvice = (): string => t('It takes none of the parts that are due. Set it aside.');

export function setAsideLines({ setAside }: MaterialSummary): string[] {
  if (setAside.length === 0) return [];
  const numbers = rangesText(setAside);
  return [
    setAside.length > 1
      ? t('Sheets {numbers} take none of the parts that are due', { numbers })
      : t('Sheet {number} takes none of the parts that are due', { number: numbers }),
  ];
}

const GLASS_STAGES = ['X', 'Y', 'Z', 'W', 'V'];

type StageNaming = Pick<Material, 'stageNames'>;

const stageLetter = ({ stageNames }: StageNaming, stage: number): string | undefined =>
  stageNames === 'xyz' ? GLASS_STAGES.at(stage - 1) : undefined;

/** "X" on a glass table, and otherwise "Stage 1". */
export const stageName = (naming: StageNaming, stage: number): string =>
  stageLetter(naming, stage) ?? t('Stage {number}', { number: stage });

export type Limits = Pick<
  Material,
  | 'cuts'
  | 'stages'
  | 'stageNames'
  | 'stageLimits'
  | 'longestCut'
  | 'lastCut'
  | 'cutThroughDefects'
  | 'rackOrder'
  | 'stockInOrder'
>;

function stageLimitInWords(
  rules: Limits,
  number: number,
  { min, max }: { min?: Nanometres; max?: Nanometres },
  unit: Unit,
): string | undefined {
  const letter = stageLetter(rules, number);
  const limit = max || min;
  if (!limit) return undefined;
  const length = formatLength(limit, { unit }, { withUnit: true });
  if (min && max) {
    const least = formatLength(min, { unit });
    return letter
      ? tc('limit of a glass table’s stage X, Y or Z', '{letter} from {least} to {most}', {
          letter,
          least,
          most: length,
        })
      : t('stage {number} from {least} to {most}', { number, least, most: length });
  }
  if (min) {
    return letter
      ? tc('limit of a glass table’s stage X, Y or Z', '{letter} at least {length}', { letter, length })
      : t('stage {number} at least {length}', { number, length });
  }
  return letter
    ? tc('limit of a glass table’s stage X, Y or Z', '{letter} at most {length}', { letter, length })
    : t('stage {number} at most {length}', { number, length });
}

/** A short phrase for each rule that is in force. */
export function limitsInWords(rules: Limits, { unit }: Display): string[] {
  if (rules.cuts === 'free') return [];
  return [
    ...(rules.stageLimits ?? []).map((limit, index) => stageLimitInWords(rules, index + 1, limit, unit)),
    rules.longestCut &&
      t('longest cut {length}', { length: formatLength(rules.longestCut, { unit }, { withUnit: true }) }),
    rules.stages && rules.lastCut === 'none' && t('no cut after the last stage'),
    rules.stages && rules.lastCut === 'pair' && t('a last cut may part two parts'),
    rules.cutThroughDefects === false && t('no cuts through defects'),
    rules.rackOrder && t('racks in order'),
    rules.stockInOrder && t('sheets in order'),
  ].filter((phrase) => typeof phrase === 'string');
}
