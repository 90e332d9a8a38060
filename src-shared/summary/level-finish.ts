import { t } from '../language/translate.ts';
import type { Plan } from '../plan/plan.ts';
import { namesInWords } from './display.ts';

/** Says that the plan is not all its method's own work. Undefined where it is. */
export function levelFinishNote({ materials }: Plan): string | undefined {
  const names = materials.filter(({ finishedInLevels }) => finishedInLevels).map(({ name }) => name);
  if (names.length === 0) return undefined;
  return materials.length > 1
    ? t('The method ran out of time on {materials}, and packed the rest in plain levels.', {
        materials: namesInWords(names),
      })
    : t('The method ran out of time, and packed the rest in plain levels.');
}
