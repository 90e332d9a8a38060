/** What each label says: one for every piece and offcut, in the order in which they come off the saw. */
import { createHash } from 'node:crypto';
import { overlaps } from '../../../src-shared/drawing/areas.ts';
import {
  bandedSides,
  edgesInWords,
  markPatterns,
  pieceNotes,
  rackNote,
  sheetTitle,
  type MarkedPattern,
} from '../../../src-shared/drawing/marked-pattern.ts';
import type { Job, Part, Side } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import { inCuttingOrder } from '../../../src-shared/sawing/saw-steps.ts';
import { finishedText, sizeText, type Display } from '../../../src-shared/summary/display.ts';
import { offcutMark, partMark } from '../../../src-shared/summary/numbering.ts';
import { pieceNumbers } from '../../../src-shared/summary/sheet-marks.ts';

export interface Label {
  order: string;
  mark: string;
  name: string;
  /** The cut size. */
  size: string;
  /** Where racks fill in order: its rack, and its turn there. */
  rack?: string;
  /** In order of need: a small label drops the last. */
  notes: string[];
  /** The material and the sheet. */
  source: string;
  /** The plan's revision and its date. */
  edition: string;
  /** The part lying with its long side from left to right: its banded edges, and the length of that side. */
  sketch?: { banded: Side[]; across: string };
  code: string;
}

/** Four digits from the order's name, so that the barcodes of two orders on the floor seldom agree. */
const orderCode = (name: string): string =>
  `${createHash('sha256').update(name).digest().readUInt32BE() % 10_000}`.padStart(4, '0');

function sketchOf(part: Part, display: Display): Label['sketch'] {
  const banded = bandedSides(part, part.width > part.length);
  return banded.length > 0 ? { banded, across: formatLength(Math.max(part.length, part.width), display) } : undefined;
}

/** The numbers of each part's pieces on one sheet, the lowest last: equal pieces take them as they come off. */
function byPart({ pieces }: MarkedPattern, serials: number[]): Map<number, number[]> {
  const lists = new Map(pieces.map(({ number }): [number, number[]] => [number, []]));
  for (const { number, index } of pieces.toReversed()) lists.get(number)?.push(serials[index]);
  return lists;
}

export function listLabels(job: Job, plan: Plan, display: Display, edition: string): Label[] {
  const labels: Label[] = [];
  const prefix = orderCode(job.name);
  const serials = pieceNumbers(plan);
  for (const marked of markPatterns(job, plan)) {
    const outcomes = inCuttingOrder(marked);
    for (let copy = 0; copy < marked.pattern.count; copy++) {
      const source = `${sheetTitle(marked, copy)} · ${marked.material.name}`;
      const serialsLeft = byPart(marked, serials[marked.materialIndex][marked.patternIndex][copy]);
      for (const outcome of outcomes) {
        if (outcome.kind === 'offcut') {
          const mark = offcutMark(outcome.offcut.numbers[copy]);
          const size = `${sizeText(outcome.offcut, display)} ${display.unit}`;
          const notes = marked.stock.defects.some((defect) => overlaps(defect, outcome.offcut))
            ? [t('Has a defect')]
            : [];
          labels.push({
            order: job.name,
            mark,
            name: t('Offcut'),
            size,
            notes,
            source,
            edition,
            code: `${prefix}-${mark}`,
          });
          continue;
        }
        const { part, number, match, turn } = outcome.piece;
        const serial = serialsLeft.get(number)?.pop();
        const finished = finishedText(part, display);
        labels.push({
          order: part.order ?? job.name,
          mark: partMark(number),
          name: part.label ?? '',
          size: `${sizeText(part, display)} ${display.unit}`,
          rack: turn && rackNote(turn, copy),
          notes: [
            ...(finished ? [t('Finished {size}', { size: finished })] : []),
            ...edgesInWords(part),
            ...pieceNotes({ part: { ...part, order: undefined, rack: turn ? undefined : part.rack }, match }),
          ],
          source,
          edition,
          sketch: sketchOf(part, display),
          code: `${prefix}-${number}-${serial}`,
        });
      }
    }
  }
  return labels;
}
