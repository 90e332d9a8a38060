import { edgesInWords } from '../../../src-shared/drawing/marked-pattern.ts';
import type { Part } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { finishedText, sizeText, type Display } from '../../../src-shared/summary/display.ts';
import { partMark } from '../../../src-shared/summary/numbering.ts';
import type { Column } from './table.ts';

/** A part with no label goes by its id, unless that only repeats its number. */
const nameOf = (part: Part, number: number): string => part.label || (part.id === `${number}` ? '' : part.id);

export const numberTitle = (): string => tc('column: number', 'No.');

/** What every table of parts starts with. */
export function partColumns(
  display: Display,
  { withRack = true }: { withRack?: boolean } = {},
): Column<{ part: Part; number: number }>[] {
  return [
    { title: numberTitle(), lines: ({ number }) => [partMark(number)], bold: true },
    {
      title: t('Part'),
      lines: ({ part, number }) => [
        nameOf(part, number),
        part.group && t('Grain match: {group}', { group: part.group }),
      ],
      flexible: true,
    },
    {
      title: t('Cut size, {unit}', { unit: display.unit }),
      lines: ({ part }) => [sizeText(part, display)],
      bold: true,
    },
    { title: t('Finished size'), lines: ({ part }) => [finishedText(part, display)] },
    { title: t('Banded edges'), lines: ({ part }) => edgesInWords(part), flexible: true },
    { title: t('Order'), lines: ({ part }) => [part.order], flexible: true },
    { title: t('Rack'), lines: ({ part }) => [withRack ? part.rack : undefined], flexible: true },
  ];
}
