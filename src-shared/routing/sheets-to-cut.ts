/** What a machine file holds: the sheets that have parts on them and are not cut yet. */
import { markPatterns, sheetTitle, type MarkedPattern } from '../drawing/marked-pattern.ts';
import type { Job, Material } from '../job/job.ts';
import { t } from '../language/translate.ts';
import type { Plan } from '../plan/plan.ts';

export interface SheetsToCut extends MarkedPattern {
  /** The pattern's place in the whole plan, from 1, as in the names of its drawings. */
  place: number;
}

/** `sheets` holds only those that are left. The notes say what the plan has beyond them. */
export function sheetsToCut(
  job: Job,
  plan: Plan,
  isWanted: (material: Material) => boolean,
): { patterns: SheetsToCut[]; notes: string[] } {
  const wanted = markPatterns(job, plan)
    .map((marked, index): SheetsToCut => ({ ...marked, place: index + 1 }))
    .filter(({ material }) => isWanted(material));
  const left = wanted
    .map((marked) => ({ ...marked, sheets: marked.sheets.filter((sheet) => !marked.cut.includes(sheet)) }))
    .filter(({ sheets }) => sheets.length > 0);
  const cut = wanted.reduce((sum, marked) => sum + marked.cut.length, 0);
  const unplaced = plan.materials
    .flatMap((result, index) => (isWanted(job.materials[index]) ? result.unplaced : []))
    .reduce((sum, { quantity }) => sum + quantity, 0);
  const notes = [
    ...(cut > 0 ? [t('Left out: {count, plural, one {# sheet} other {# sheets}} marked as cut.', { count: cut })] : []),
    ...(unplaced > 0
      ? [
          t('Left out: {count, plural, one {# piece} other {# pieces}} that the plan does not place.', {
            count: unplaced,
          }),
        ]
      : []),
    ...left.flatMap((marked) => {
      const [title, material] = [sheetTitle(marked), marked.material.name];
      if (marked.pieces.length === 0)
        return t('{sheetTitle}, “{material}”: no part lies there. Take it off the pile by hand.', {
          sheetTitle: title,
          material,
        });
      return marked.stock.defects.length > 0
        ? t('{sheetTitle}, “{material}”: the machine knows no defects. Load it just as it is drawn.', {
            sheetTitle: title,
            material,
          })
        : [];
    }),
  ];
  return { patterns: left.filter(({ pieces }) => pieces.length > 0), notes };
}

export const isOnRoll = ({ stock }: Material): boolean =>
  stock.length > 0 && stock.every(({ kind }) => kind === 'roll');
