/** A summary in the shop's words. A bound is only ever rounded down, and "proven" needs the status `optimal`. */
import { SIDES, type Material, type Stock } from '../job/job.ts';
import { takesFromPile } from '../job/prices.ts';
import { reasonInWords } from '../job/unplaced-reasons.ts';
import { withDecimalMark } from '../language/numbers.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { runningUnit } from '../length/units.ts';
import type { MaterialPlan, Plan, Purchase } from '../plan/plan.ts';
import type { Costs } from './costs.ts';
import {
  moneyText,
  percentText,
  piecesText,
  roundTo,
  runningText,
  sheetsText,
  sizeText,
  stockText,
  type Display,
} from './display.ts';
import { offcutMark, partMark, rangesText } from './numbering.ts';
import { limitsInWords, pileBoundInWords, pileUseInWords, restLines, setAsideLines } from './pile-words.ts';
import type { MaterialSummary, PlanSummary } from './plan-summary.ts';
import { timeInWords, timeTitle, workLines } from './saw-words.ts';
import { listSheets } from './sheet-marks.ts';

export interface FactList {
  title: string;
  lines: string[];
  /** Needs the planner's attention. */
  warning?: boolean;
  /** The lines are short, and may run on where room is scarce. */
  runsOn?: boolean;
}

/** "12 sheets", "8.4 m of roll", or both. A pile says how much of its last sheet. */
export function amountInWords(summary: MaterialSummary | PlanSummary, display: Display): string {
  const [only, other] = 'materials' in summary ? summary.materials : [summary];
  if (summary.sheets > 0 && !other && takesFromPile(only.material)) return pileUseInWords(only, display);
  const { sheets: count, rollLength } = summary;
  if (rollLength === 0) return count > 0 ? sheetsText(count) : t('Nothing to cut');
  const length = runningText(rollLength, display);
  return count > 0
    ? t('{count, plural, one {# sheet} other {# sheets}} and {length} of roll', { count, length })
    : t('{length} of roll', { length });
}

/** With no price above nothing, stock costs its area and free offcuts do not count. */
function areaBoundInWords({ result }: MaterialSummary, isOfNew: boolean, { unit }: Display): string {
  if (result.status === 'optimal') {
    return isOfNew ? t('proven the least new stock possible') : t('proven the least stock possible');
  }
  const areaText = (amount: number, rounding: 'up' | 'down'): string =>
    `${withDecimalMark(`${roundTo(amount, 2, rounding)}`)} ${runningUnit(unit)}²`;
  const [area, least] = [areaText(result.value, 'up'), areaText(result.lowerBound, 'down')];
  return isOfNew
    ? t('{area} of new stock, at best {least}', { area, least })
    : t('{area} of stock, at best {least}', { area, least });
}

function costBoundInWords(summary: MaterialSummary, display: Display): string {
  const { material, result } = summary;
  const priced = material.stock.filter(({ cost }) => cost !== undefined).length;
  if (priced < material.stock.length && material.stock.every(({ cost }) => !cost)) {
    return areaBoundInWords(summary, priced > 0, display);
  }
  // Offcuts that go first are free to the search, though the order is charged for them.
  const isOfNew = material.stock.some(({ offcut, cost }) => offcut && cost === 0);
  if (result.status === 'optimal') {
    return isOfNew ? t('proven the cheapest new stock possible') : t('proven the cheapest stock possible');
  }
  if (priced === material.stock.length) {
    const [cost, least] = [moneyText(result.value, display), moneyText(result.lowerBound, display, 'down')];
    return isOfNew
      ? t('new stock costs {cost}, at best {least}', { cost, least })
      : t('stock costs {cost}, at best {least}', { cost, least });
  }
  // The value holds estimates for the stock with no price, so only its ratio to the bound means anything.
  return t('another plan could save at most {percent}', {
    percent: percentText(1 - result.lowerBound / result.value, 'up'),
  });
}

const unplacedText = (count: number): string =>
  t('{count, plural, one {# piece} other {# pieces}} not placed', { count });

const fewestProven = (): string => tc('of a number of sheets', 'proven the fewest possible');

const fewestAtBest = (count: number): string => tc('of a number of sheets', 'at best {count}', { count });

/** How good the plan is: "proven the fewest possible", "at best 12". Empty when there is nothing to cut. */
export function boundInWords(summary: MaterialSummary, display: Display): string {
  const { objective, status, lowerBound } = summary.result;
  if (status === 'incomplete') return unplacedText(summary.unplacedPieces);
  if (summary.pieces === 0) return '';
  if (takesFromPile(summary.material)) return pileBoundInWords(summary, display);
  if (objective === 'cost') return costBoundInWords(summary, display);
  if (objective === 'sheets') return status === 'optimal' ? fewestProven() : fewestAtBest(Math.floor(lowerBound));
  return status === 'optimal'
    ? tc('of a length of roll', 'proven the shortest possible')
    : t('at best {length}', { length: runningText(lowerBound, display, 'down') });
}

const resultsOf = ({ materials }: PlanSummary): MaterialPlan[] =>
  materials.filter(({ pieces }) => pieces > 0).map(({ result }) => result);

const isProven = ({ status }: MaterialPlan): boolean => status === 'optimal';

function planBoundInWords(summary: PlanSummary): string {
  if (summary.unplacedPieces > 0) return unplacedText(summary.unplacedPieces);
  const results = resultsOf(summary);
  if (results.length === 0) return '';
  const count = results.filter((result) => !isProven(result)).length;
  if (results.every(({ objective }) => objective === 'sheets')) {
    const fewest = results.reduce((sum, { lowerBound }) => sum + Math.floor(lowerBound), 0);
    return count === 0 ? fewestProven() : fewestAtBest(fewest);
  }
  if (count > 0) {
    return t('{count, plural, one {# material} other {# materials}} of {total} may still improve', {
      count,
      total: results.length,
    });
  }
  return results.some(({ objective }) => objective === 'cost')
    ? t('proven the cheapest stock possible')
    : t('proven the least stock possible');
}

/** Both halves are also shown alone. */
function joinAnswer(amount: string, verdict: string, proven: boolean): string {
  if (!verdict) return amount;
  return proven
    ? tc('“12 sheets”, then “proven the fewest possible”', '{amount}, {verdict}', { amount, verdict })
    : tc('“13 sheets”, then “at best 12”', '{amount}; {verdict}', { amount, verdict });
}

/** "12 sheets, proven the fewest possible" or "13 sheets; at best 12". */
export const materialAnswer = (summary: MaterialSummary, display: Display): string =>
  joinAnswer(amountInWords(summary, display), boundInWords(summary, display), isProven(summary.result));

export function planAnswer(summary: PlanSummary, display: Display): string {
  if (summary.materials.length === 1) return materialAnswer(summary.materials[0], display);
  const proven = summary.unplacedPieces === 0 && resultsOf(summary).every(isProven);
  return joinAnswer(amountInWords(summary, display), planBoundInWords(summary), proven);
}

export const yieldInWords = (share: number): string => t('{percent} yield', { percent: percentText(share) });

/** Pieces, yield, time and cost, each as a short phrase. */
export function figuresInWords(summary: MaterialSummary | PlanSummary, display: Display): string[] {
  if (summary.pieces === 0) return [];
  const figures = [piecesText(summary.pieces), yieldInWords(summary.yield)];
  if (summary.seconds > 0) figures.push(timeInWords(summary));
  if (!summary.costs) return figures;
  const money = moneyText(summary.costs.total, display);
  return [
    ...figures,
    summary.costs.partial
      ? t('cost {money} without the stock that has no price', { money })
      : t('cost {money}', { money }),
  ];
}

export const materialHeadline = (summary: MaterialSummary, display: Display): string =>
  [materialAnswer(summary, display), ...figuresInWords(summary, display)].join(' · ');

export const planHeadline = (summary: PlanSummary, display: Display): string =>
  [planAnswer(summary, display), ...figuresInWords(summary, display)].join(' · ');

type MachineRules = Pick<Material, 'kerf' | 'cuts' | 'stages' | 'firstCut'>;

export function machineInWords({ kerf, cuts, stages, firstCut }: MachineRules, { unit }: Display): string {
  const rules = [
    cuts === 'free' ? t('Free cuts') : t('Edge-to-edge cuts'),
    cuts !== 'free' && stages && t('at most {stages, plural, one {# stage} other {# stages}}', { stages }),
    cuts !== 'free' && firstCut === 'rip' && t('rip first'),
    cuts !== 'free' && firstCut === 'cross' && t('cross first'),
    t('kerf {length}', { length: formatLength(kerf, { unit }, { withUnit: true }) }),
  ];
  return rules.filter(Boolean).join(' · ');
}

/** The rules that the plan was made under, and that its bound holds for. They are never rounded. */
export function rulesInWords(material: Material, { unit }: Display): string {
  const { trim, cuts, minWaste } = material;
  const length = (amount: number): string => formatLength(amount, { unit }, { withUnit: true });
  const [top, bottom, left, right] = [trim.top, trim.bottom, trim.left, trim.right].map(length);
  const trims = SIDES.every((side) => trim[side] === trim.top)
    ? t('trim {length}', { length: top })
    : t('trim top {top}, bottom {bottom}, left {left}, right {right}', { top, bottom, left, right });
  const breakout = cuts !== 'free' && minWaste > 0 && t('breakout {length}', { length: length(minWaste) });
  return [machineInWords(material, { unit }), trims, breakout, ...limitsInWords(material, { unit })]
    .filter(Boolean)
    .join(' · ');
}

export function costLines(costs: Costs, display: Display): string[] {
  const money = (amount: number): string => moneyText(amount, display);
  const extras = [
    costs.banding > 0 && t('Banding {money}', { money: money(costs.banding) }),
    costs.cutting > 0 && t('Cutting {money}', { money: money(costs.cutting) }),
    costs.time > 0 && t('Machine time {money}', { money: money(costs.time) }),
    costs.offcutCredit > 0 && t('Offcuts credited −{money}', { money: money(costs.offcutCredit) }),
  ].filter((line) => line !== false);
  const material = costs.partial
    ? t('Material {money} (some stock has no price)', { money: money(costs.material) })
    : t('Material {money}', { money: money(costs.material) });
  return extras.length > 0 ? [material, ...extras, t('Total {money}', { money: money(costs.total) })] : [material];
}

/** The sheets of this plan that are marked as cut, and those that an earlier plan cut and this one leaves out. */
export function cutLines(plan: Plan): string[] {
  if (!plan.progress) return [];
  const cut = listSheets(plan).filter(({ isCut }) => isCut);
  const own = plan.materials.flatMap(({ name }, index) => {
    const sheets = cut.filter(({ material }) => material === index).map(({ sheet }) => sheet);
    if (sheets.length === 0) return [];
    return sheets.length > 1
      ? t('{material}: sheets {numbers}', { material: name, numbers: rangesText(sheets) })
      : t('{material}: sheet {number}', { material: name, number: sheets[0] });
  });
  const count = plan.progress.earlier.length;
  if (count === 0) return own;
  return [
    ...own,
    t('{count, plural, one {# sheet} other {# sheets}} by an earlier plan. This one is for the rest.', { count }),
  ];
}

/** What each order of a batch takes of it. */
export const shareLines = ({ shares }: PlanSummary, display: Display): string[] =>
  shares.map(({ order, pieces, share, cost }) => {
    const figures = [piecesText(pieces), t('{percent} of the stock', { percent: percentText(share, 'nearest') })];
    if (cost !== undefined) figures.push(t('cost {money}', { money: moneyText(cost, display) }));
    return t('{order}: {figures}', {
      order: order || tc('customer’s order', 'No order'),
      figures: figures.join(' · '),
    });
  });

function stockLines(stocks: Stock[], amounts: Purchase[], display: Display): string[] {
  return amounts.flatMap(({ stock: id, quantity, length: amount }) => {
    const stock = stocks.find((entry) => entry.id === id);
    if (!stock) return [];
    if (!amount) return `${quantity} × ${stockText(stock, display)}`;
    const [length, roll] = [runningText(amount, display), stockText(stock, display)];
    return quantity > 1
      ? tc(
          'the roll’s name does not inflect: “{roll}: {length}” will do',
          '{length} of {roll}, in {count, plural, one {# piece} other {# pieces}}',
          { length, roll, count: quantity },
        )
      : tc('the roll’s name does not inflect: “{roll}: {length}” will do', '{length} of {roll}', { length, roll });
  });
}

function unplacedLines({ parts, result }: MaterialSummary, display: Display): string[] {
  const uses = new Map(parts.map((use) => [use.part.id, use]));
  return result.unplaced.flatMap(({ part: id, quantity, reason }) => {
    const use = uses.get(id);
    if (!use) return [];
    const part = [partMark(use.number), use.part.label].filter(Boolean).join(' ');
    return t('{quantity} × {part} ({size}): {reason}', {
      quantity,
      part,
      size: sizeText(use.part, display),
      reason: reasonInWords(reason),
    });
  });
}

function offcutLines({ offcuts }: MaterialSummary, display: Display): string[] {
  const marksBySize = new Map<string, string[]>();
  for (const offcut of offcuts) {
    const size = sizeText(offcut, display);
    const marks = marksBySize.get(size) ?? [];
    marks.push(offcutMark(offcut.number));
    marksBySize.set(size, marks);
  }
  return [...marksBySize].map(([size, marks]) =>
    t('{name}: {value}', { name: marks.join(', '), value: `${size} ${display.unit}` }),
  );
}

const bandLines = ({ bands, material }: MaterialSummary, display: Display): string[] =>
  bands.map(({ band: { name: band }, length: amount }) => {
    const length = runningText(amount, display);
    return material.bandOverlength
      ? t('{band}: {length}, overlength included', { band, length })
      : t('{band}: {length}', { band, length });
  });

function cutLengthLines({ cutLength, material }: MaterialSummary, display: Display): string[] {
  if (cutLength === 0) return [];
  const length = runningText(cutLength, display);
  return [
    material.cuts === 'free' ? t('{length} round the parts', { length }) : t('{length} with trim cuts', { length }),
  ];
}

/** Everything about one material beyond its headline; lists with nothing in them are left out. */
export function materialFacts(summary: MaterialSummary, display: Display): FactList[] {
  const { fetch, costs, material, result } = summary;
  const used = fetch.map(({ stock, count, rollLength }) => ({ stock: stock.id, quantity: count, length: rollLength }));
  const asNew = material.stock.map((stock): Stock => ({ ...stock, defects: [] }));
  return [
    { title: t('Not placed'), lines: unplacedLines(summary, display), warning: true },
    { title: t('To buy'), lines: stockLines(asNew, result.toBuy ?? [], display), warning: true },
    {
      title: takesFromPile(material) ? t('From the pile') : t('Stock to fetch'),
      lines: stockLines(material.stock, used, display),
    },
    { title: tc('a sheet that is not used', 'Set aside'), lines: setAsideLines(summary) },
    { title: tc('what is left of a pile’s last sheet', 'Rest'), lines: restLines(summary, display) },
    { title: t('Offcuts to keep'), lines: offcutLines(summary, display), runsOn: true },
    { title: t('Edge banding'), lines: bandLines(summary, display) },
    { title: timeTitle(summary), lines: workLines(summary) },
    { title: tc('of all the cuts together', 'Cut length'), lines: cutLengthLines(summary, display) },
    { title: t('Cost'), lines: costs ? costLines(costs, display) : [], runsOn: true },
  ].filter(({ lines }) => lines.length > 0);
}
