/** Chooses tactics by the shape of the problem. */
import { comesInQuantity } from '../columns/pricing.ts';
import type { Arena, Tactic } from './arena.ts';
import { Beaming, MOST_PIECES_IN_A_BEAM, onShorterStrip } from './beaming.ts';
import { Descent, type DescentOptions } from './descent.ts';
import { shapeOf } from './job-shape.ts';
import { proving } from './proving.ts';
import { Rationing } from './rationing.ts';
import { recombining } from './recombining.ts';
import type { Entry } from './rota.ts';
import { skylining } from './skylining.ts';
import { specialistsFor } from './specialists.ts';
import { unreeling } from './unreeling.ts';

type Pace = Pick<Entry, 'share' | 'after'> & Partial<Pick<Entry, 'turn'>>;

const USUAL_TURN = { least: 2e6, perItem: 800 };
/** As `after`: any work at all, so that another tactic goes first. */
const ANOTHER_TURN = 1;
/** Of the work of the rest of its team. */
const PROVER_SHARE = 0.15;
/** For a few repeated parts, the program over patterns mostly settles the bound. It goes first, and is let finish. */
const QUICK_PROOF = { mostItems: 40, turn: 25e6 };
const SPACED_SHARE = 3;
const UNREELED_SHARE = 3;
const PINNED_SHARE = 0.4;
/** Specialists join once the descents have had their first gains. */
const SPECIALISTS_AFTER = 6e6;
/** On sheets of one size, prices tell a stalled descent which large parts are hard to place. */
const LATE_RECOMBINING = { share: 1.5, turn: 7e6, after: 2e7, mostItems: 150 };

const MOST_PIECES_ON_A_SKYLINE = 20_000;

const shareOf = (team: readonly Entry[]): number => team.reduce((sum, { share }) => sum + share, 0);

const teamFor = (arena: Arena): Entry[] => lineUp(arena).flat();

/** Two teams, each in the order of its first turns. Two threads take one each, and a lone thread takes both. */
export function lineUp(arena: Arena): [Entry[], Entry[]] {
  const { problem } = arena;
  const shape = shapeOf(arena);
  const { pieces, cut, free, spaced, pinned, recombinable, reeled, freeStrip } = shape;
  const finest = free ?? cut;
  const turn = USUAL_TURN.least + USUAL_TURN.perItem * problem.items.length;
  const entry = (make: () => Tactic, pace: Pace): Entry => ({ make, turn, ...pace });
  const descend = (options: DescentOptions, pace: Pace): Entry => entry(() => new Descent(arena, options), pace);
  const recombine = (options: DescentOptions, pace: Pace): Entry => entry(() => recombining(arena, options), pace);

  let first: Entry[];
  let second: Entry[];
  if (recombinable && comesInQuantity(problem)) {
    first = [recombine(cut, { share: 1, turn: 18e6 }), descend(finest, { share: 0.1, after: ANOTHER_TURN })];
    second = [descend(cut, { share: 0.1 }), recombine(finest, { share: 1, turn: 10e6, after: 1e6 })];
  } else {
    first = free
      ? [descend(cut, { share: 0.4 }), descend(free, { share: 0.6, after: ANOTHER_TURN })]
      : [descend(cut, { share: 1 })];
    second = [descend(finest, { share: 1 })];
    // Where cost moves in small steps, recombining is far better than descending. Whole sheets are the reverse.
    if (recombinable && (arena.inSections || problem.bins.length > 1 || problem.bins[0].kind === 'strip')) {
      first.push(recombine(finest, { share: freeStrip ? 1 : 3, turn: 7e6, after: 6e6 }));
      second.push(recombine(finest, { share: 10, turn: 7e6, after: ANOTHER_TURN }));
    } else if (recombinable && problem.items.length <= LATE_RECOMBINING.mostItems) {
      second.push(recombine(finest, LATE_RECOMBINING));
    }
  }
  if (freeStrip && pieces <= MOST_PIECES_ON_A_SKYLINE) {
    const skyline = entry(() => skylining(arena), { share: 2 });
    first.unshift(skyline);
    if (pieces > MOST_PIECES_IN_A_BEAM) second.unshift(skyline);
    else for (const team of [first, second]) team.push(entry(() => new Beaming(arena, onShorterStrip), { share: 6 }));
  }
  if (arena.best().missingPieces > 0) {
    first.unshift(entry(() => new Rationing(arena, cut.makeSheet), { share: 3 }));
    second.unshift(entry(() => new Rationing(arena, finest.makeSheet), { share: 3 }));
  }
  /** Its share is relative to the team as it stands. */
  const join = (team: Entry[], options: DescentOptions, relativeShare: number): void => {
    const pace = { share: relativeShare * shareOf(team), after: ANOTHER_TURN };
    team.push(descend(options, pace));
    if (arena.best().missingPieces > 0) team.push(entry(() => new Rationing(arena, options.makeSheet), pace));
  };
  if (spaced) join(second, spaced, SPACED_SHARE);
  if (pinned) join(first, pinned, PINNED_SHARE);
  const teams = { first, second };
  const shares = { first: shareOf(first), second: shareOf(second) };
  for (const { team, share, make } of specialistsFor(arena, shape, teamFor)) {
    teams[team].push(entry(make, { share: share * shares[team], after: SPECIALISTS_AFTER }));
  }
  if (reeled) {
    const unreel = (): Tactic => unreeling(arena, teamFor);
    second.push(entry(unreel, { share: UNREELED_SHARE * shareOf(second), after: ANOTHER_TURN }));
  }
  return [first, second];
}

/** The team with a share for the bound. */
export function withProver(arena: Arena, team: readonly Entry[]): Entry[] {
  const prover = { make: (): Tactic => proving(arena), share: PROVER_SHARE * shareOf(team), turn: 15e6, after: 2e6 };
  const isQuick = comesInQuantity(arena.problem) && arena.problem.items.length <= QUICK_PROOF.mostItems;
  return isQuick ? [{ ...prover, turn: QUICK_PROOF.turn }, ...team] : [...team, prover];
}
