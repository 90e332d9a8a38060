/** Ever wider skyline beams, for free cuts on a lone strip or a few sheets. At each width two styles compete. */
import { pieceCount } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import { type BeamStyle, usualStyle, variedStyle } from '../skyline/beam-style.ts';
import { SkylineBeam } from '../skyline/skyline-beam.ts';
import { drawSheets } from '../snug/baskets.ts';
import type { Arena, Tactic } from './arena.ts';

const FIRST_WIDTH = 4;
const WIDENING = 1.33;
/** The bound is aimed at directly once it is this share of the best cost. */
const NEAR_BOUND = 0.9;
/** A beam costs the square of its pieces. */
export const MOST_PIECES_IN_A_BEAM = 1000;
/** Width times pieces, which sets the memory: about 30 bytes each. */
const MOST_CELLS = 2e6;
/** For each packing in the beam. With few pieces, setting a wide beam up takes far longer than running it. */
const SET_UP_WORK = 30;
const WORK_PER_BIN = 4000;

/** Runs a beam for as long as it beats the best layout. */
type Pursuit = (arena: Arena, beam: SkylineBeam, stop: Stop) => void;

export const onShorterStrip: Pursuit = (arena, beam, stop) => {
  const reach = (length: number): boolean => {
    const placements = beam.fit([{ length, width: arena.problem.bins[0].width }], stop)?.[0];
    return placements !== undefined && arena.offer([{ bin: 0, count: 1, placements }]);
  };
  // Little room to spare prunes hard, so the bound can be easier to reach than a cost just below the best.
  if (arena.bound() < arena.best().cost - 1 && arena.bound() > arena.best().cost * NEAR_BOUND) reach(arena.bound());
  while (arena.bound() < arena.best().cost && reach(arena.best().cost - 1));
};

export const onSheetsBelowBest: Pursuit = (arena, beam, stop) => {
  const { problem, random } = arena;
  while (!stop.spend(WORK_PER_BIN * problem.bins.length) && arena.bound() < arena.goal()) {
    const bins = drawSheets(problem, arena.goal(), random);
    const sheets = bins.map((bin) => problem.bins[bin]);
    const filled = sheets.length > 0 ? beam.fit(sheets, stop) : undefined;
    const layout = filled?.map((placements, at) => ({ bin: bins[at], count: 1, placements }));
    if (!layout || !arena.offer(layout.filter(({ placements }) => placements.length > 0))) return;
  }
};

export class Beaming implements Tactic {
  private readonly arena: Arena;
  private readonly pursue: Pursuit;
  private style: BeamStyle;
  private width: number = FIRST_WIDTH;

  constructor(arena: Arena, pursue: Pursuit) {
    this.arena = arena;
    this.pursue = pursue;
    this.style = usualStyle(arena.tuning.beam);
  }

  turn(work: number, stop: Stop): boolean {
    const { problem, random, tuning } = this.arena;
    if (this.arena.best().missingPieces > 0 && problem.bins[0].kind === 'strip') return true;
    for (const until = stop.work + work; stop.work < until && !stop.reached();) {
      const challenger = variedStyle(this.style, tuning.beam, random);
      const [cost, placed] = this.run(this.style, stop);
      const [newCost, newPlaced] = this.run(challenger, stop);
      if (newCost < cost || newPlaced > placed) this.style = challenger;
      this.width = Math.min(Math.ceil(this.width * WIDENING), Math.ceil(MOST_CELLS / (pieceCount(problem) + 40)));
    }
    return true;
  }

  /** Gives the best cost afterwards, and how near the beam came to beating it. */
  private run(style: BeamStyle, stop: Stop): [cost: number, placed: number] {
    const { arena } = this;
    const beam = new SkylineBeam(arena.catalogue, this.width, style, arena.random);
    stop.spend(SET_UP_WORK * this.width);
    this.pursue(arena, beam, stop);
    return [arena.best().cost, beam.mostPlaced];
  }
}
