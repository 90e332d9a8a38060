/** Time at the saw, books and the choice between plans, in the shop's words. */
import type { Material } from '../job/job.ts';
import { takesFromPile } from '../job/prices.ts';
import { bookOf, costPerSecond, SECONDS_PER_SHEET, tradesStockForTime } from '../job/saw.ts';
import { currentLanguage } from '../language/language.ts';
import { t, tc } from '../language/translate.ts';
import type { Aim } from '../plan/alternatives.ts';
import type { PlanPattern } from '../plan/plan.ts';
import { booksOf } from '../plan/saw-work.ts';
import { moneyText, runningText, type Display } from './display.ts';
import type { MaterialSummary, PlanSummary } from './plan-summary.ts';

/** "38 min", "2 h 05 min". It is an estimate, so seconds are left out. */
export function durationText(seconds: number): string {
  const minutes = Math.max(1, Math.round(seconds / 60));
  if (minutes < 60) return t('{minutes} min', { minutes });
  return t('{hours} h {minutes} min', { hours: Math.floor(minutes / 60), minutes: `${minutes % 60}`.padStart(2, '0') });
}

const isSawn = ({ stageNames, stock }: Material): boolean =>
  stageNames !== 'xyz' && stock.some(({ kind }) => kind === 'sheet');

/** Glass and rolls are not sawn. */
function isAllSawn(summary: MaterialSummary | PlanSummary): boolean {
  const timed = 'materials' in summary ? summary.materials.filter(({ seconds }) => seconds > 0) : [summary];
  return timed.every(({ material }) => isSawn(material));
}

export const timeTitle = (summary: MaterialSummary | PlanSummary): string =>
  isAllSawn(summary) ? t('Saw time') : t('Cutting time');

/** "saw time 38 min". */
export function timeInWords(summary: MaterialSummary | PlanSummary): string {
  const duration = durationText(summary.seconds);
  return isAllSawn(summary) ? t('saw time {duration}', { duration }) : t('cutting time {duration}', { duration });
}

export function workLines({ material, work }: MaterialSummary): string[] {
  if (!work || work.cycles === 0) return [];
  const [height, duration] = [bookOf(material), durationText(work.seconds)];
  const { cycles, cuts, turns } = work;
  const lines = [
    height > 1
      ? t(
          '{duration}: {books, plural, one {# book} other {# books}} of up to {height, plural, one {# sheet} other {# sheets}}, {cuts, plural, one {# cut} other {# cuts}}, {turns, plural, one {# turn} other {# turns}}',
          { duration, books: cycles, height, cuts, turns },
        )
      : t(
          '{duration}: {loadings, plural, one {# loading} other {# loadings}}, {cuts, plural, one {# cut} other {# cuts}}, {turns, plural, one {# turn} other {# turns}}',
          { duration, loadings: cycles, cuts, turns },
        ),
  ];
  if (tradesStockForTime(material))
    lines.push(t('Planned for the lowest total of stock and time. The bound is on the stock.'));
  else if (costPerSecond(material) > 0) lines.push(t('The stock has no price, so the least stock came first.'));
  return lines;
}

/** "Cut in 2 books of 5 sheets, then 1 of 2". Undefined where the sheets are cut one by one. */
export function booksInWords(material: Material, { count }: Pick<PlanPattern, 'count'>): string | undefined {
  const heights = booksOf(material, count);
  if (heights.length === count) return undefined;
  const [height, last] = [heights[0], heights[heights.length - 1]];
  if (last === height) {
    return t(
      'Cut in {books, plural, one {one book} other {# books}} of {height, plural, one {# sheet} other {# sheets}}',
      { books: heights.length, height },
    );
  }
  return t(
    'Cut in {books, plural, one {# book} other {# books}} of {height, plural, one {# sheet} other {# sheets}}, then {last, plural, one {1 sheet alone} other {1 of #}}',
    { books: heights.length - 1, height, last },
  );
}

const AIM_NAMES: Record<Aim, () => string> = {
  'least-material': () => tc('aim of a plan', 'least material'),
  'in-between': () => tc('aim of a plan', 'in between'),
  'lowest-total': () => tc('aim of a plan', 'lowest total'),
  quickest: () => tc('aim of a plan', 'quickest'),
};

export function aimsInWords(aims: readonly Aim[]): string {
  const words = aims.map((aim) => AIM_NAMES[aim]()).join(', ');
  return words[0].toLocaleUpperCase(currentLanguage().code) + words.slice(1);
}

/** How the lowest total was told without a price on time. */
export const totalsNote = (materials: readonly Material[]): string | undefined =>
  materials.some((material) => material.cuts !== 'free' && !tradesStockForTime(material))
    ? t('Where time or stock has no price, a sheet counts as {minutes, plural, one {# minute} other {# minutes}}.', {
        minutes: SECONDS_PER_SHEET / 60,
      })
    : undefined;

/** Before offcuts are credited, as the search counts: a sheet that is half used has still to be bought. */
export const outlayText = ({ costs }: PlanSummary, display: Display): string | undefined =>
  costs && moneyText(costs.total + costs.offcutCredit, display);

export const outlayNote = (summaries: readonly PlanSummary[]): string | undefined =>
  summaries.some(({ costs }) => costs?.offcutCredit) ? t('These costs are before offcuts are credited.') : undefined;

/** What a quicker plan gives up. */
type Price =
  | { kind: 'sheets'; count: number }
  | { kind: 'money' | 'roll' | 'pile'; amount: string }
  | { kind: 'larger' | 'leftovers' };

function priceOfSpeed(summary: PlanSummary, least: PlanSummary, display: Display): Price {
  const sheets = summary.sheets - least.sheets;
  const money = (summary.costs?.material ?? 0) - (least.costs?.material ?? 0);
  const roll = summary.rollLength - least.rollLength;
  if (sheets > 0) return { kind: 'sheets', count: sheets };
  if (money > 0) return { kind: 'money', amount: moneyText(money, display) };
  if (roll > 0) return { kind: 'roll', amount: runningText(roll, display) };
  const piled = ({ materials }: PlanSummary): number =>
    materials.reduce((sum, { material, result }) => sum + (takesFromPile(material) ? result.value : 0), 0);
  const further = piled(summary) - piled(least);
  if (further > 0) return { kind: 'pile', amount: runningText(further, display) };
  return { kind: summary.stockArea > least.stockArea ? 'larger' : 'leftovers' };
}

function savesMinutes(price: Price, minutes: number): string {
  switch (price.kind) {
    case 'sheets':
      return t(
        '{count, plural, one {One more sheet saves} other {# more sheets save}} {minutes, plural, one {# minute} other {# minutes}}',
        { count: price.count, minutes },
      );
    case 'money':
      return t('{money} more in stock saves {minutes, plural, one {# minute} other {# minutes}}', {
        money: price.amount,
        minutes,
      });
    case 'roll':
      return t('{length} more roll saves {minutes, plural, one {# minute} other {# minutes}}', {
        length: price.amount,
        minutes,
      });
    case 'pile':
      return t('{length} more of the last sheet saves {minutes, plural, one {# minute} other {# minutes}}', {
        length: price.amount,
        minutes,
      });
    case 'larger':
      return t('Larger sheets save {minutes, plural, one {# minute} other {# minutes}}', { minutes });
    case 'leftovers':
      return t('Saves {minutes, plural, one {# minute} other {# minutes}}, for smaller leftovers or more patterns', {
        minutes,
      });
  }
}

function savesHours(price: Price, duration: string): string {
  switch (price.kind) {
    case 'sheets':
      return t('{count, plural, one {One more sheet saves} other {# more sheets save}} {duration}', {
        count: price.count,
        duration,
      });
    case 'money':
      return t('{money} more in stock saves {duration}', { money: price.amount, duration });
    case 'roll':
      return t('{length} more roll saves {duration}', { length: price.amount, duration });
    case 'pile':
      return t('{length} more of the last sheet saves {duration}', { length: price.amount, duration });
    case 'larger':
      return t('Larger sheets save {duration}', { duration });
    case 'leftovers':
      return t('Saves {duration}, for smaller leftovers or more patterns', { duration });
  }
}

/** "One more sheet saves 38 minutes". Undefined where it saves nothing against `least`. */
export function tradeInWords(summary: PlanSummary, least: PlanSummary, display: Display): string | undefined {
  if (summary.seconds >= least.seconds) return undefined;
  // From the minutes as they are shown, so that the figures add up.
  const minutes = Math.max(1, Math.round(least.seconds / 60) - Math.round(summary.seconds / 60));
  const price = priceOfSpeed(summary, least, display);
  return minutes < 120 ? savesMinutes(price, minutes) : savesHours(price, durationText(60 * minutes));
}
