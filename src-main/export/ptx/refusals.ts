/** What PTX cannot say, and what to change. These need no plan, so the command line asks before it searches. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { nameOfPart, type Job, type Material, type Part } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import { Refusal } from '../../../src-shared/routing/refusal.ts';
import { isOnRoll } from '../../../src-shared/routing/sheets-to-cut.ts';
import { sizeText } from '../../../src-shared/summary/display.ts';
import { gridFor, type Grid } from './grid.ts';

export const rollRefusal = ({ name }: Material, flag?: string): Refusal =>
  new Refusal(
    t('No saw file for “{material}”: it is cut from a roll, and PTX knows only sheets. Plan it on sheets.', {
      material: name,
    }),
    flag,
  );

/** Any other material is none of a saw's business. */
export const isSawn = (material: Material): boolean => !isOnRoll(material) && material.cuts !== 'free';

export const notSawnWarning = (material: Material): string =>
  isOnRoll(material)
    ? t('Left out: “{material}”, since it is cut from a roll, and PTX knows only sheets. Plan it on sheets.', {
        material: material.name,
      })
    : t(
        'Left out: “{material}”, since it has free cuts, and PTX holds only cuts from edge to edge. Plan it on a saw.',
        { material: material.name },
      );

function notSawnRefusal(material: Material): Refusal {
  if (isOnRoll(material)) return rollRefusal(material, '--sheet');
  return new Refusal(
    t('No saw file for “{material}”: it has free cuts, and PTX holds only cuts from edge to edge. Plan it on a saw.', {
      material: material.name,
    }),
    '--cuts',
  );
}

export const isOffGrid = ({ length, width }: Part, { step }: Grid): boolean =>
  length % step !== 0 || width % step !== 0;

/** A sixteenth has four decimals, so inches are cut off at three, which is finer than the metric grid. */
function refuseOffGrid(material: Material, grid: Grid): void {
  if (grid.unit === 'in') return;
  if (material.kerf % grid.step !== 0) {
    const kerf = formatLength(material.kerf, grid, { withUnit: true });
    throw new Refusal(
      t(
        'No saw file for “{material}”: its kerf is {kerf}, and PTX holds tenths of a millimetre. Round the kerf up, or give its machine a step of 0.1 mm, and plan again.',
        { material: material.name, kerf },
      ),
      '--kerf',
    );
  }
  const [part, ...others] = material.parts.filter((each) => each.quantity > 0 && isOffGrid(each, grid));
  if (!part) return;
  throw new Refusal(
    t(
      'No saw file for “{material}”: {part} is {size} mm, and PTX holds tenths of a millimetre. {others, plural, =0 {Round its size} one {Round its size and those of # more} other {Round its size and those of # more}}, or give its machine a step of 0.1 mm, and plan again.',
      { material: material.name, part: nameOfPart(part), size: sizeText(part, grid), others: others.length },
    ),
  );
}

/** An order may also have materials for other machines. It is refused only if it has none for a saw. */
export function refuseUnsawable({ materials, unit }: Job): void {
  const used = materials.filter(({ parts }) => parts.some(({ quantity }) => quantity > 0));
  const sawn = used.filter(isSawn);
  if (sawn.length === 0 && used.length > 0) throw notSawnRefusal(used[0]);
  for (const material of sawn) refuseOffGrid(material, gridFor(unit));
}

const TOO_MANY = {
  parts: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# part} other {# parts}}, and PTX holds {most}. Split the order.',
      { count, most },
    ),
  patterns: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# pattern} other {# patterns}}, and PTX holds {most}. Split the order.',
      { count, most },
    ),
  offcuts: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# offcut} other {# offcuts}}, and PTX holds {most}. Split the order.',
      { count, most },
    ),
  pieces: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# piece} other {# pieces}} of one part, and PTX holds {most}. Split the order.',
      { count, most },
    ),
  sheets: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# sheet} other {# sheets}} of one size, and PTX holds {most}. Split the order.',
      { count, most },
    ),
  cuts: (count: number, most: number): string =>
    t(
      'No saw file: it would have {count, plural, one {# cut} other {# cuts}} in one pattern, and PTX holds {most}. Split the order.',
      { count, most },
    ),
};

export function refuseTooMany(what: keyof typeof TOO_MANY, count: number, most: number): void {
  if (count > most) throw new InputError(TOO_MANY[what](count, most));
}
