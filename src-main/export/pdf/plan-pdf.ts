import { markPatterns } from '../../../src-shared/drawing/marked-pattern.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import type { Revision } from '../../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import type { Display } from '../../../src-shared/summary/display.ts';
import { summarisePlan } from '../../../src-shared/summary/plan-summary.ts';
import { cutLines, type FactList } from '../../../src-shared/summary/summary-words.ts';
import { editionOf } from '../edition.ts';
import { drawLoadingLists } from './loading-lists.ts';
import { PageFlow, type Paper } from './page-flow.ts';
import { drawPatternPages } from './pattern-pages.ts';
import { Pen, speakerOf, type PenSettings } from './pen.ts';
import { drawSummary } from './summary-pages.ts';

export interface PdfSettings extends Omit<Display, 'unit'> {
  /** A4 when absent. */
  paper?: Paper;
  company?: string;
  revision?: Revision;
  /** What the operator must know before fetching anything, in the paper's language. */
  cautions?: string[];
}

function notesFor(plan: Plan, cautions: string[] = []): FactList[] {
  return [
    { title: t('Stock short'), lines: cautions, warning: true },
    { title: tc('sheets that are cut', 'Cut already'), lines: cutLines(plan), warning: true },
  ].filter(({ lines }) => lines.length > 0);
}

/** The plan as the operator's paper: a summary, a page for each pattern, and the racks' lists. It must be verified. */
export async function planPdf(job: Job, plan: Plan, options: PdfSettings & PenSettings = {}): Promise<Uint8Array> {
  const display: Display = { unit: job.unit, currency: options.currency };
  const onPaper = speakerOf(options);
  const name = job.name || onPaper(() => t('Cutting plan'));
  const pen = new Pen(name, options);
  const flow = new PageFlow(pen, options.paper ?? 'A4');
  const patterns = markPatterns(job, plan);
  const summary = summarisePlan(job, plan);
  onPaper(() => drawSummary(flow, job, summary, patterns, display, notesFor(plan, options.cautions)));
  for (const [index, marked] of patterns.entries()) {
    onPaper(() => drawPatternPages(flow, marked, display));
    await pen.report(index + 1, patterns.length);
  }
  onPaper(() => {
    for (const material of summary.materials) drawLoadingLists(flow, material, patterns, display);
    const footer = [options.company, 'Kerfline'].filter(Boolean).join(' · ');
    flow.stampPages(name, editionOf(job, plan, options.revision), footer);
  });
  return pen.finish();
}
