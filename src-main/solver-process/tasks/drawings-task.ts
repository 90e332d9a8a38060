import { inLanguage } from '../../../src-shared/language/language.ts';
import type { SavedPlan } from '../../../src-shared/order/saved-plan.ts';
import { dxfFiles } from '../../export/dxf/dxf-files.ts';
import type { TextFile } from '../../export/pattern-files.ts';
import { svgFiles } from '../../export/svg/svg-files.ts';
import type { TaskContext } from '../task.ts';

export default function drawingsTask(
  { job, plan, format }: SavedPlan & { format: 'svg' | 'dxf' },
  { paperLanguage }: TaskContext<never>,
): TextFile[] {
  return format === 'svg' ? inLanguage(paperLanguage, () => svgFiles(job, plan)) : dxfFiles(job, plan);
}
