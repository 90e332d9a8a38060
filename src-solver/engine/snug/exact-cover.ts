/** Looks for fillings that hold every piece exactly once, taking first the item that the fewest of them hold. */
import type { Pattern } from '../../model/layout.ts';
import type { Problem } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import type { Assemblies, Filling } from './assemblies.ts';
import type { SoundFillings } from './sound-fillings.ts';

export class ExactCover {
  private readonly problem: Problem;
  private readonly assemblies: Assemblies;
  private readonly sound: SoundFillings;
  private readonly stop: Stop;
  private readonly left: Int32Array;
  private readonly binsLeft: number[];
  private readonly chosen: Filling[] = [];
  /** What was taken, where nothing came of it. */
  private readonly deadEnds: Set<number> = new Set();

  constructor(problem: Problem, assemblies: Assemblies, sound: SoundFillings, stop: Stop) {
    this.problem = problem;
    this.assemblies = assemblies;
    this.sound = sound;
    this.stop = stop;
    this.left = assemblies.store.tallies.all.slice();
    this.binsLeft = problem.bins.map(({ quantity }) => quantity);
  }

  /** `slack` is what the bins have beyond the pieces' area. */
  run(slack: number): Pattern[] | undefined {
    return this.extend(this.assemblies.fillings, slack, 0);
  }

  private extend(open: readonly Filling[], slack: number, hash: number): Pattern[] | undefined {
    const { left, binsLeft, chosen, sound, stop } = this;
    const { tallies, sets, hashes } = this.assemblies.store;
    const { words } = tallies;
    if (left.every((word) => word === 0)) {
      const layout = chosen.flatMap((filling) => sound.patternOf(filling) ?? []);
      return layout.length === chosen.length ? layout : undefined;
    }
    if (this.deadEnds.has(hash) || stop.spend(200 + 3 * open.length)) return undefined;
    const usable = open.filter(
      ({ assembly, bin, waste }) => waste <= slack && binsLeft[bin] > 0 && tallies.holds(left, sets, assembly * words),
    );
    const item = this.scarcestIn(usable);
    for (const filling of usable) {
      const { assembly, bin, waste } = filling;
      if (tallies.countOf(sets, assembly * words, item) === 0 || sound.isKnownUnsound(filling)) continue;
      binsLeft[bin]--;
      for (let word = 0; word < words; word++) left[word] -= sets[assembly * words + word];
      chosen.push(filling);
      const found = this.extend(usable, slack - waste, (hash + hashes[assembly] + Math.imul(bin, 0x2c1b3c6d)) | 0);
      chosen.pop();
      for (let word = 0; word < words; word++) left[word] += sets[assembly * words + word];
      binsLeft[bin]++;
      if (found || stop.spend(30) || chosen.some((earlier) => sound.isKnownUnsound(earlier))) return found;
    }
    this.deadEnds.add(hash);
    return undefined;
  }

  private scarcestIn(usable: readonly Filling[]): number {
    const { tallies, sets } = this.assemblies.store;
    let [scarcest, fewest] = [0, Infinity];
    for (let item = 0; item < this.problem.items.length && fewest > 0; item++) {
      if (tallies.countOf(this.left, 0, item) === 0) continue;
      let [holders, at] = [0, 0];
      for (; at < usable.length && holders < fewest; at++)
        if (tallies.countOf(sets, usable[at].assembly * tallies.words, item) > 0) holders++;
      this.stop.spend(2 * at);
      if (holders < fewest) [scarcest, fewest] = [item, holders];
    }
    return scarcest;
  }
}
