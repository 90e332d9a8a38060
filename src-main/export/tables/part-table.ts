/** The part list, under headings that the importer reads back to the same parts. */
import { exportWords } from '../../../src-shared/import/export-words.ts';
import { SIDES, type Job, type Material, type Part, type Side } from '../../../src-shared/job/job.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import type { Unit } from '../../../src-shared/length/units.ts';
import { lengthColumn, tableOf, type OutColumn, type OutTable } from './out-table.ts';

export interface PartEntry {
  material: Material;
  part: Part;
  quantity: number;
}

function bandText({ material, part }: PartEntry, side: Side): string | undefined {
  const band = material.bands?.find(({ name }) => name === part.edges?.[side]);
  return band && `${band.name} (${formatLength(band.thickness, { unit: 'mm' }, { withUnit: true })})`;
}

export function partColumns(unit: Unit): OutColumn<PartEntry>[] {
  const { headings, cells } = exportWords().parts;
  return [
    { heading: headings.id, cell: ({ part }) => part.id },
    { heading: headings.name, cell: ({ part }) => part.label },
    lengthColumn(headings.cutLength, unit, ({ part }) => part.length),
    lengthColumn(headings.cutWidth, unit, ({ part }) => part.width),
    { heading: headings.quantity, cell: ({ quantity }) => quantity },
    { heading: headings.material, cell: ({ material }) => material.name },
    lengthColumn(headings.thickness, unit === 'in' ? 'in' : 'mm', ({ material }) => material.thickness, true),
    { heading: headings.rotate, cell: ({ part }) => cells.rotate[part.rotate ? 'yes' : 'no'] },
    lengthColumn(headings.finishedLength, unit, ({ part }) => part.finished?.length, true),
    lengthColumn(headings.finishedWidth, unit, ({ part }) => part.finished?.width, true),
    ...SIDES.map((side): OutColumn<PartEntry> => ({
      heading: headings[side],
      cell: (entry) => bandText(entry, side),
      optional: true,
    })),
    { heading: headings.group, cell: ({ part }) => part.group, optional: true },
    { heading: headings.rack, cell: ({ part }) => part.rack, optional: true },
    { heading: headings.order, cell: ({ part }) => part.order, optional: true },
    { heading: headings.value, cell: ({ part }) => part.value, optional: true },
  ];
}

export function partTable({ materials, unit }: Job): OutTable {
  const entries = materials.flatMap((material) =>
    material.parts.map((part) => ({ material, part, quantity: part.quantity })),
  );
  return tableOf(exportWords().parts.name, partColumns(unit), entries);
}
