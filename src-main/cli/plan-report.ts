/** A plan in words, for a terminal. */
import type { Job } from '../../src-shared/job/job.ts';
import type { Alternative } from '../../src-shared/plan/alternatives.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import { maySearchOn } from '../../src-shared/plan/unplaced-cause.ts';
import { levelFinishNote } from '../../src-shared/summary/level-finish.ts';
import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
import {
  aimsInWords,
  outlayNote,
  outlayText,
  timeInWords,
  totalsNote,
  tradeInWords,
} from '../../src-shared/summary/saw-words.ts';
import {
  amountInWords,
  materialFacts,
  materialHeadline,
  planHeadline,
  rulesInWords,
} from '../../src-shared/summary/summary-words.ts';

export const planInOneLine = (job: Job, plan: Plan): string =>
  planHeadline(summarisePlan(job, plan), { unit: job.unit });

function alternativeLines(job: Job, alternatives: readonly Alternative[], plan: Plan): string[] {
  const display = { unit: job.unit };
  const summaries = alternatives.map((each) => summarisePlan(job, each.plan));
  const lines = alternatives.flatMap(({ aims, plan: own }, index) => {
    const summary = summaries[index];
    const outlay = outlayText(summary, display);
    const time = summary.seconds > 0 && timeInWords(summary);
    const figures = [amountInWords(summary, display), time, outlay && `cost ${outlay}`].filter(Boolean).join(' · ');
    const trade = tradeInWords(summary, summaries[0], display);
    return [
      `  ${aimsInWords(aims)}${own === plan ? ' (this plan)' : ''}: ${figures}`,
      ...(trade ? [`    ${trade}`] : []),
    ];
  });
  const note = alternatives.length > 1 ? totalsNote(job.materials) : 'No other plan was found that saves time.';
  return ['', 'Alternatives', ...lines, ...[note, outlayNote(summaries)].flatMap((line) => (line ? `  ${line}` : []))];
}

export function planReport(job: Job, plan: Plan, alternatives?: readonly Alternative[]): string[] {
  const display = { unit: job.unit };
  const summary = summarisePlan(job, plan);
  const materials = summary.materials.flatMap((material) => [
    '',
    summary.materials.length > 1
      ? `${material.material.name}: ${materialHeadline(material, display)}`
      : material.material.name,
    `  ${rulesInWords(material.material, display)}`,
    ...materialFacts(material, display).flatMap(({ title, lines }) =>
      lines.length === 1 ? `  ${title}: ${lines[0]}` : [`  ${title}:`, ...lines.map((line) => `    ${line}`)],
    ),
  ]);
  const advice = plan.materials.some(maySearchOn) ? ['', 'A longer search may place more: try a higher --time.'] : [];
  const levels = levelFinishNote(plan);
  return [
    `${job.name}: ${planHeadline(summary, display)}`,
    ...materials,
    ...(alternatives ? alternativeLines(job, alternatives, plan) : []),
    ...(levels ? ['', `${levels} Try a higher --time.`] : []),
    ...advice,
  ];
}
