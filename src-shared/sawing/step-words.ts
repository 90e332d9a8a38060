/** A saw step in the operator's words, the same on paper and in the saw view. */
import { offcutMarks, pieceName, type MarkedPattern } from '../drawing/marked-pattern.ts';
import type { Side } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import type { Display } from '../summary/display.ts';
import { offcutMark, partMark } from '../summary/numbering.ts';
import { stageName } from '../summary/pile-words.ts';
import { partsOffRest, seversRoll, type Outcome, type SawStep } from './saw-steps.ts';

/** "Rip", "Cross" or "Trim"; on a glass table "X", "Y", "Z". */
export function cutName(step: SawStep, marked: MarkedPattern): string {
  const { stage, axis } = step.cut;
  if (stage === 0 && !seversRoll(step.cut, marked)) return tc('kind of cut', 'Trim');
  if (stage > 0 && marked.material.stageNames === 'xyz') return stageName(marked.material, stage);
  return axis === 'y' ? tc('kind of cut', 'Rip') : tc('kind of cut', 'Cross');
}

/** A glass table and a roll cutter have no fence, though they are set to the same measure. */
export const hasFence = ({ material, stock }: MarkedPattern): boolean =>
  stock.kind === 'sheet' && material.stageNames !== 'xyz';

export function workpieceName(step: SawStep, marked: MarkedPattern): string {
  if (step.name) return step.name;
  if (marked.stock.kind === 'sheet') return t('Sheet');
  return seversRoll(step.cut, marked) ? t('Roll') : tc('piece of roll', 'Length');
}

export const roughName = (mark: string): string => tc('a part that is not yet cut to size', '{mark} rough', { mark });

/** `copy` picks one sheet of a repeated pattern, or the first of a book of `size`; `brief` gives the mark alone. */
export function outcomeText(
  outcome: Outcome,
  { copy, size = 1, brief }: { copy?: number; size?: number; brief?: boolean } = {},
): string {
  if (outcome.kind === 'strip' && outcome.waits) return t('{mark} waits', { mark: outcome.name });
  if (outcome.kind === 'strip' && outcome.rough) return roughName(outcome.name);
  if (outcome.kind === 'strip') return brief ? outcome.name : t('piece {letter}', { letter: outcome.name });
  if (outcome.kind === 'part') return brief ? partMark(outcome.piece.number) : pieceName(outcome.piece);
  const { numbers } = outcome.offcut;
  if (copy !== undefined && size > 1) {
    return t('offcuts {marks}', { marks: offcutMarks({ numbers: numbers.slice(copy, copy + size) }) });
  }
  const mark = copy === undefined && numbers.length > 1 ? `${offcutMark(numbers[0])}…` : offcutMark(numbers[copy ?? 0]);
  return brief ? mark : t('offcut {mark}', { mark });
}

/** A line of the printed cut list. */
export interface CutRow {
  numbers: string;
  workpiece: string;
  cut: string;
  /** Empty when the cut only takes waste off. */
  fence: string;
  gives: string;
}

function givenText(outcome: Outcome): string {
  const mark = outcomeText(outcome, { brief: true });
  if (outcome.kind !== 'part') return mark;
  const rack = outcome.piece.turn?.rack;
  if (rack === undefined) return outcome.waited ? tc('what a cut gives', 'then {mark}', { mark }) : mark;
  return outcome.waited ? t('then {mark} to rack {rack}', { mark, rack }) : t('{mark} to rack {rack}', { mark, rack });
}

const WASTE_OFF: Record<Side, (length: string) => string> = {
  top: (length) => tc('waste that a cut takes off an edge', '{length} off top', { length }),
  bottom: (length) => tc('waste that a cut takes off an edge', '{length} off bottom', { length }),
  left: (length) => tc('waste that a cut takes off an edge', '{length} off left', { length }),
  right: (length) => tc('waste that a cut takes off an edge', '{length} off right', { length }),
};

function givesText(step: SawStep, marked: MarkedPattern, display: Display): string {
  if (seversRoll(step.cut, marked) && step.outcomes.length === 0)
    return tc('what a cut gives: the piece of roll', 'the length');
  const given = step.outcomes.map(givenText);
  if (partsOffRest(step, marked) && marked.rest?.offcut === undefined) given.push(tc('what a cut gives', 'the rest'));
  if (step.setting === 'waste') return [WASTE_OFF[step.edge](formatLength(step.measure, display)), ...given].join(', ');
  const outcomes = given.join(', ');
  if (step.edge === 'right') return `${outcomes} (${tc('where a cut is measured', 'from right')})`;
  if (step.edge === 'bottom') return `${outcomes} (${tc('where a cut is measured', 'from bottom')})`;
  return outcomes || tc('what a cut gives', 'waste off');
}

/** Cuts that repeat with the fence unmoved, and give the same part, share a line. */
export function cutRows(steps: SawStep[], marked: MarkedPattern, display: Display): CutRow[] {
  const rows: CutRow[] = [];
  let first = { number: 0, key: '' };
  for (const step of steps) {
    const row = {
      workpiece: workpieceName(step, marked),
      cut: cutName(step, marked),
      fence: step.setting === 'fence' ? formatLength(step.measure, display) : '',
      gives: givesText(step, marked, display),
    };
    const key = `${Object.values(row).join('|')}|${step.measure}`;
    if (key === first.key && step.outcomes.length === 1) {
      const times = step.number - first.number + 1;
      rows[rows.length - 1] = { ...row, numbers: `${first.number}–${step.number}`, gives: `${times} × ${row.gives}` };
    } else {
      first = { number: step.number, key };
      rows.push({ ...row, numbers: `${step.number}` });
    }
  }
  return rows;
}
