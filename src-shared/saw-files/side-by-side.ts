/** The figures by which a shop judges two plans of one order, counted in the same way for both. */
import { t } from '../language/translate.ts';
import { moneyText, percentText, type Display } from '../summary/display.ts';
import type { PlanSummary } from '../summary/plan-summary.ts';
import { durationText, outlayText } from '../summary/saw-words.ts';

export interface Figure {
  name: string;
  /** One for each plan. */
  texts: string[];
}

/** Costs are before offcuts are credited, since two programs keep different leftovers. */
export function sideBySide(summaries: readonly PlanSummary[], display: Display): Figure[] {
  const figure = (name: string, textOf: (summary: PlanSummary) => string): Figure => ({
    name,
    texts: summaries.map(textOf),
  });
  const figures = [
    figure(t('Sheets'), ({ sheets }) => `${sheets}`),
    figure(t('Yield'), (summary) => percentText(summary.yield)),
    figure(t('Saw time'), ({ seconds }) => durationText(seconds)),
  ];
  if (summaries.some(({ costs }) => costs)) {
    const name = summaries.some(({ costs }) => costs?.offcutCredit) ? t('Cost before offcuts') : t('Cost');
    figures.push(figure(name, (summary) => outlayText(summary, display) ?? moneyText(0, display)));
  }
  if (summaries.some(({ unplacedPieces }) => unplacedPieces > 0)) {
    figures.push(figure(t('Pieces left out'), ({ unplacedPieces }) => `${unplacedPieces}`));
  }
  return figures;
}
