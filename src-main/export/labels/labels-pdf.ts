import { InputError } from '../../../src-shared/base/input-error.ts';
import type { Area, Job } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import type { Revision } from '../../../src-shared/order/saved-plan.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import {
  countLabels,
  LABEL_LAYOUTS,
  type LabelLayout,
  type LabelLayoutId,
} from '../../../src-shared/sawing/label-layouts.ts';
import { editionOf } from '../edition.ts';
import { Pen, speakerOf, type PenSettings } from '../pdf/pen.ts';
import { drawLabel } from './draw-label.ts';
import { listLabels } from './label-contents.ts';

export interface LabelSettings {
  revision?: Revision;
  /** `a4-21` when absent. */
  layout?: LabelLayoutId;
  /** Labels already gone from the first sheet. */
  skip?: number;
}

const POINTS_PER_MM = 72 / 25.4;
const MOST_LABELS = 50_000;
const LABELS_PER_REPORT = 20;

const inPoints = (x: number, y: number, length: number, width: number): Area => ({
  x: x * POINTS_PER_MM,
  y: y * POINTS_PER_MM,
  length: length * POINTS_PER_MM,
  width: width * POINTS_PER_MM,
});

/** Labels are used across each row, from the top. */
function labelArea({ page, label, columns, rows, gap }: LabelLayout, place: number): Area {
  const left = (page[0] - columns * label[0] - (columns - 1) * gap) / 2;
  const top = (page[1] - rows * label[1]) / 2;
  return inPoints(left + (place % columns) * (label[0] + gap), top + Math.floor(place / columns) * label[1], ...label);
}

const printableArea = ({ page, margins: [x, y] }: LabelLayout): Area =>
  inPoints(x, y, page[0] - 2 * x, page[1] - 2 * y);

export async function labelsPdf(job: Job, plan: Plan, options: LabelSettings & PenSettings = {}): Promise<Uint8Array> {
  const count = countLabels(plan);
  if (count === 0) throw new InputError(t('The plan places no parts, so there are no labels to print.'));
  if (count > MOST_LABELS) {
    throw new InputError(
      t('The plan needs {count, plural, one {# label} other {# labels}}; one file holds at most {most}.', {
        count,
        most: MOST_LABELS,
      }),
    );
  }
  const layout: LabelLayout = LABEL_LAYOUTS[options.layout ?? 'a4-21'];
  const perPage = layout.columns * layout.rows;
  const onPaper = speakerOf(options);
  const pen = new Pen(
    onPaper(() => tc('file name', '{order} labels', { order: job.name }).trim()),
    options,
  );
  const labels = onPaper(() => listLabels(job, plan, { unit: job.unit }, editionOf(job, plan, options.revision)));
  for (const [index, label] of labels.entries()) {
    const place = (index + (options.skip ?? 0)) % perPage;
    if (place === 0 || index === 0) {
      pen.addPage([layout.page[0] * POINTS_PER_MM, layout.page[1] * POINTS_PER_MM]);
    }
    drawLabel(pen, label, labelArea(layout, place), printableArea(layout));
    if ((index + 1) % LABELS_PER_REPORT === 0 || index + 1 === count) await pen.report(index + 1, count);
  }
  return pen.finish();
}
