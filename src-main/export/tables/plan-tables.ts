/** A plan as tables: where each part lies, the cuts, and the totals. */
import { orderOfPieces, rackTurns } from '../../../src-shared/drawing/rack-turns.ts';
import { exportWords } from '../../../src-shared/import/export-words.ts';
import type { Job } from '../../../src-shared/job/job.ts';
import { takesFromPile } from '../../../src-shared/job/prices.ts';
import { reasonInWords } from '../../../src-shared/job/unplaced-reasons.ts';
import type { Cut, PlacedPart, Plan, PlanPattern } from '../../../src-shared/plan/plan.ts';
import { roundTo } from '../../../src-shared/summary/display.ts';
import { pileAmount } from '../../../src-shared/summary/pile.ts';
import { summarisePlan, type MaterialSummary } from '../../../src-shared/summary/plan-summary.ts';
import { boundInWords } from '../../../src-shared/summary/summary-words.ts';
import { lengthColumn, tableOf, type OutColumn, type OutTable } from './out-table.ts';
import { partColumns, type PartEntry } from './part-table.ts';

interface Place extends PartEntry {
  pattern?: PlanPattern & { number: number };
  placement?: PlacedPart;
  /** On its rack, for the pattern's first sheet. */
  turn?: number;
  reason?: string;
}

/** A row for each place in each pattern, and for each part left out. Its quantities add up to the part list's. */
export function layoutTable(job: Job, plan: Plan): OutTable {
  const places = plan.materials.flatMap(({ patterns, unplaced }, index): Place[] => {
    const material = job.materials[index];
    const parts = new Map(material.parts.map((part) => [part.id, part]));
    const entry = (id: string, rest: Omit<Place, 'material' | 'part'>): Place[] => {
      const part = parts.get(id);
      return part ? [{ material, part, ...rest }] : [];
    };
    const turns = rackTurns(material, patterns, plan);
    const placed = patterns.flatMap((plain, at) => {
      const pattern = { ...plain, number: at + 1 };
      const order = material.rackOrder ? orderOfPieces(material, plain) : [...plain.placements.keys()];
      return order.flatMap((own) => {
        const placement = plain.placements[own];
        return entry(placement.part, { quantity: plain.count, pattern, placement, turn: turns[at].get(own)?.first });
      });
    });
    return [...placed, ...unplaced.flatMap(({ part, quantity, reason }) => entry(part, { quantity, reason }))];
  });
  const { name, headings, cells } = exportWords().layout;
  const columns: OutColumn<Place>[] = [
    ...partColumns(job.unit),
    { heading: headings.place, cell: ({ turn }) => turn, optional: true },
    { heading: headings.pattern, cell: ({ pattern }) => pattern?.number },
    { heading: headings.stock, cell: ({ pattern }) => pattern?.stock },
    lengthColumn(headings.stockLength, job.unit, ({ pattern }) => pattern?.length),
    lengthColumn(headings.stockWidth, job.unit, ({ pattern }) => pattern?.width),
    lengthColumn(headings.x, job.unit, ({ placement }) => placement?.x),
    lengthColumn(headings.y, job.unit, ({ placement }) => placement?.y),
    { heading: headings.turned, cell: ({ placement }) => placement && cells.turned[placement.rotated ? 'yes' : 'no'] },
    { heading: headings.reason, cell: ({ reason }) => reason && reasonInWords(reason), optional: true },
  ];
  return tableOf(name, columns, places);
}

interface NumberedCut extends Cut {
  material: string;
  pattern: number;
  number: number;
}

export function cutTable({ unit }: Job, plan: Plan): OutTable {
  const cuts = plan.materials.flatMap(({ name, patterns }) =>
    patterns.flatMap(({ cuts = [] }, at) =>
      cuts.map((cut, index) => ({ ...cut, material: name, pattern: at + 1, number: index + 1 })),
    ),
  );
  const { name, headings, cells } = exportWords().cuts;
  const columns: OutColumn<NumberedCut>[] = [
    { heading: headings.material, cell: ({ material }) => material },
    { heading: headings.pattern, cell: ({ pattern }) => pattern },
    { heading: headings.cut, cell: ({ number }) => number },
    { heading: headings.stage, cell: ({ stage }) => stage },
    { heading: headings.direction, cell: ({ axis }) => cells.direction[axis] },
    lengthColumn(headings.at, unit, ({ at }) => at),
    lengthColumn(headings.from, unit, ({ from }) => from),
    lengthColumn(headings.to, unit, ({ to }) => to),
  ];
  return tableOf(name, columns, cuts);
}

export function summaryTable(job: Job, plan: Plan): OutTable {
  const { unit } = job;
  const { name, headings } = exportWords().summary;
  const columns: OutColumn<MaterialSummary>[] = [
    { heading: headings.material, cell: ({ material }) => material.name },
    { heading: headings.sheets, cell: ({ sheets }) => sheets || undefined, optional: true },
    lengthColumn(
      headings.lastSheet,
      unit,
      ({ material, result }) =>
        (takesFromPile(material) && pileAmount(result.patterns, result.value).part) || undefined,
      true,
    ),
    lengthColumn(headings.roll, unit, ({ rollLength }) => rollLength || undefined, true),
    { heading: headings.bound, cell: (summary) => boundInWords(summary, { unit }) },
    { heading: headings.placed, cell: ({ pieces }) => pieces },
    { heading: headings.unplaced, cell: ({ unplacedPieces }) => unplacedPieces },
    { heading: headings.yield, cell: (summary) => roundTo(100 * summary.yield, 1, 'down') },
    { heading: headings.cost, cell: ({ costs }) => costs && roundTo(costs.total, 2, 'nearest'), optional: true },
  ];
  return tableOf(name, columns, summarisePlan(job, plan).materials);
}
