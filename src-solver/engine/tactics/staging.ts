/** The staged beam, on stock that costs less than the best layout's. It suits few stages, defects and gap rules. */
import { type Layout, missingCopies } from '../../model/layout.ts';
import type { MachineRules } from '../../model/machine.ts';
import type { Problem } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import { layoutFaults } from '../../model/verify-layout.ts';
import { drawSheets } from '../snug/baskets.ts';
import { Backlog } from '../staged/backlog.ts';
import type { Frame } from '../staged/frame.ts';
import { MOST_QUEUES } from '../staged/move.ts';
import { Plant } from '../staged/plant.ts';
import type { Arena, Tactic } from './arena.ts';

const ANY_MACHINE: MachineRules = { stageLimits: [], longestCut: Infinity, lastCut: 'waste' };
const WIDTH = { first: 20, growth: 1.5, most: 20_000 };

export function staging(arena: Arena): Tactic {
  const { whole, random, tuning } = arena;
  const problem: Problem = { ...whole, rules: { ...whole.rules, guillotine: true, machine: ANY_MACHINE } };
  const plant = new Plant(problem, ANY_MACHINE, tuning.staged);
  const backlog = new Backlog(plant, missingCopies(problem, []));
  const queues = backlog.queues({ queues: MOST_QUEUES });
  let width = WIDTH.first;

  function sheetsBelow(goal: number): (readonly Frame[])[] {
    return drawSheets(problem, goal, random).map((bin) => plant.framesOf(bin));
  }

  /** Some way from the best length down to the bound. */
  function stripBelow(goal: number): (readonly Frame[])[] {
    const { cost, costPerLength, length } = problem.bins[0];
    const aim = goal - 1 - (goal - arena.bound()) * random.next() ** 2;
    const [ample] = plant.lengthsOf(0, backlog.area);
    return [plant.framesOf(0, goal < Infinity ? Math.min(length, Math.floor((aim - cost) / costPerLength)) : ample)];
  }

  return {
    turn(work: number, stop: Stop): boolean {
      for (const end = stop.work + work; stop.work < end && !stop.spend(5000) && width <= WIDTH.most;) {
        const goal = arena.goal();
        const course = problem.bins[0].kind === 'strip' ? stripBelow(goal) : sheetsBelow(goal);
        if (course.length === 0) return true;
        const laid = plant.lay(queues, (sheet) => course[sheet] ?? [], { width, noise: random }, stop);
        const layout: Layout = laid?.patterns.map(({ bin, placements }) => ({ bin, count: 1, placements })) ?? [];
        // The plain rules find a pattern's cuts for themselves, and under a gap rule not always those of the beam.
        if (laid?.complete && layoutFaults(whole, layout).length === 0) arena.offer(layout);
        else width *= WIDTH.growth;
      }
      return width <= WIDTH.most;
    },
  };
}
