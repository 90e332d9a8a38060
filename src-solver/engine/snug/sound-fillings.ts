/** Assemblies know nothing of defects or of slivers at the sheet's edge, so the verifier has the last word on a filling. */
import type { Pattern } from '../../model/layout.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Stop } from '../../model/stop.ts';
import { patternFault } from '../../model/verify-layout.ts';
import type { Filling } from './assemblies.ts';
import type { AssemblyStore } from './assembly-store.ts';

/** Of a filling that is unsound as it was joined. */
const REARRANGEMENTS = 24;
const CHECK_WORK_PER_PIECE = 300;

export class SoundFillings {
  private readonly problem: Problem;
  private readonly store: AssemblyStore;
  private readonly random: Random;
  private readonly stop: Stop;
  private readonly patterns: Map<Filling, Pattern | undefined> = new Map();

  constructor(problem: Problem, store: AssemblyStore, random: Random, stop: Stop) {
    this.problem = problem;
    this.store = store;
    this.random = random;
    this.stop = stop;
  }

  isKnownUnsound(filling: Filling): boolean {
    return this.patterns.has(filling) && !this.patterns.get(filling);
  }

  patternOf(filling: Filling): Pattern | undefined {
    const { problem, patterns, store, random } = this;
    for (let tries = 0; !patterns.has(filling); tries++) {
      const placements = store.placementsOf(filling.assembly, tries > 0 ? random : undefined);
      const pattern = { bin: filling.bin, count: 1, placements };
      this.stop.spend(CHECK_WORK_PER_PIECE * placements.length);
      if (!patternFault(problem, pattern)) patterns.set(filling, pattern);
      else if (tries === REARRANGEMENTS) patterns.set(filling, undefined);
    }
    return patterns.get(filling);
  }
}
