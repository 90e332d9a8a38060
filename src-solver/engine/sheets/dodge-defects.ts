/** Moves a pattern's pieces off the defects, by laying the rows of its cut tree in other orders. */
import { type Pattern, type Placement, rectangleOf } from '../../model/layout.ts';
import type { Problem, Size } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Stop } from '../../model/stop.ts';
import { patternFault } from '../../model/verify-layout.ts';
import type { Catalogue } from './catalogue.ts';
import { loadCutNodes } from './cut-loading.ts';
import { CutNodes } from './cut-nodes.ts';
import { placeAroundDefects } from './cut-placement.ts';
import { Spacing } from './spacing.ts';

const ORDERS = 300;
const WORK_PER_PIECE = { placing: 60, checking: 400 };

function mirrorsOf(problem: Problem, placements: readonly Placement[], space: Size): (readonly Placement[])[] {
  const flipX = (placed: Placement): Placement => ({
    ...placed,
    x: space.length - placed.x - rectangleOf(problem, placed).length,
  });
  const flipY = (placed: Placement): Placement => ({
    ...placed,
    y: space.width - placed.y - rectangleOf(problem, placed).width,
  });
  return [placements, placements.map(flipY), placements.map(flipX), placements.map(flipX).map(flipY)];
}

/** A sound pattern of the same pieces within `length` of the bin, if one is found. */
export function dodgeDefects(
  catalogue: Catalogue,
  pattern: Pattern,
  length: number,
  random: Random,
  stop: Stop,
): Pattern | undefined {
  const { problem } = catalogue;
  const { width, defects } = problem.bins[pattern.bin];
  const pieces = pattern.placements.length;
  const ifSound = (placements: readonly Placement[] | undefined): Pattern | undefined => {
    if (!placements) return undefined;
    stop.spend(WORK_PER_PIECE.checking * pieces);
    return patternFault(problem, { ...pattern, placements }) ? undefined : { ...pattern, placements };
  };
  for (const mirror of mirrorsOf(problem, pattern.placements, { length, width })) {
    const sound = ifSound(mirror);
    if (sound) return sound;
  }
  const nodes = new CutNodes(problem.rules.stages === Infinity);
  if (defects.length === 0 || !loadCutNodes(nodes, problem, pattern.placements)) return undefined;
  const spacing = new Spacing(catalogue);
  spacing.measure(nodes);
  for (let order = 0; order < ORDERS && !stop.spend(WORK_PER_PIECE.placing * pieces); order++) {
    const sound = ifSound(placeAroundDefects(spacing, { length, width }, defects, problem.rules, random));
    if (sound) return sound;
  }
  return undefined;
}
