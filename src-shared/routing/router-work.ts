/** The patterns of a plan that a router is to cut, once its settings and their materials have passed. */
import { InputError } from '../base/input-error.ts';
import type { Job } from '../job/job.ts';
import { t } from '../language/translate.ts';
import type { Plan } from '../plan/plan.ts';
import { namesInWords } from '../summary/display.ts';
import { refuseUnroutable, rollRefusal, routerOf } from './router-faults.ts';
import type { Router, RouterSettings } from './router.ts';
import { sheetsToCut, type SheetsToCut } from './sheets-to-cut.ts';

export interface RouterWork {
  router: Router;
  patterns: SheetsToCut[];
  warnings: string[];
}

const leavesSheet = ({ pattern, pieces }: SheetsToCut, { tool }: Router): boolean =>
  pieces.some(
    ({ x, y, length, width }) => Math.min(x, y, pattern.length - x - length, pattern.width - y - width) < tool,
  );

/** `names` are those of the materials. Throws an InputError that says what to change. */
export function routerWork(job: Job, plan: Plan, names: readonly string[], settings: RouterSettings): RouterWork {
  const router = routerOf(settings, job.unit);
  const { patterns, notes } = sheetsToCut(job, plan, ({ name }) => names.includes(name));
  if (patterns.length === 0) throw new InputError(t('No router program: the plan has no sheet left to cut.'));
  for (const { material, stock } of patterns) {
    if (stock.kind === 'roll') throw rollRefusal(material);
    refuseUnroutable(material, router, job.unit);
  }
  const others = job.materials.filter(({ name, parts }) => parts.length > 0 && !names.includes(name));
  const warnings = [
    ...(others.length > 0
      ? [
          t('Left out, as not for this router: {materials}.', {
            materials: namesInWords(others.map(({ name }) => name)),
          }),
        ]
      : []),
    ...notes,
    ...(patterns.some((marked) => leavesSheet(marked, router))
      ? [t('The tool runs over the edge of a sheet. Keep clamps and stops clear, or give the material a wider trim.')]
      : []),
  ];
  return { router, patterns, warnings };
}
