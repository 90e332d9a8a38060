import type { Stop } from '../../model/stop.ts';
import { SkylineSearch } from '../skyline/skyline-search.ts';
import type { Arena, Tactic } from './arena.ts';

/** Shortens a lone strip with free cuts, by a skyline search in a box just shorter than the best. */
export function skylining(arena: Arena): Tactic {
  const { problem, catalogue, random, tuning } = arena;
  const copies = Int32Array.from(problem.items.flatMap(({ quantity }, item) => Array<number>(quantity).fill(item)));
  const search = new SkylineSearch(catalogue, copies, tuning.skyline, random);
  return {
    turn(work: number, stop: Stop): boolean {
      const phase = stop.phase(work);
      while (!phase.reached()) {
        const length = Math.min(problem.bins[0].length, arena.goal() - 1);
        const placements = search.fit(length, problem.bins[0].width, phase);
        if (!placements) break;
        arena.offer([{ bin: 0, count: 1, placements }]);
        phase.spend(150 * placements.length);
      }
      return true;
    },
  };
}
