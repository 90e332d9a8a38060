import type { Stop } from '../../model/stop.ts';
import { type Basket, basketsBelow, partsArea } from '../snug/baskets.ts';
import { Peeling } from '../snug/peeling.ts';
import type { Arena, Tactic } from './arena.ts';

/** With more to spare than this share of the parts' area, far too many assemblies would do. */
const MOST_SLACK = 0.06;
const MOST_BASKETS = 6;

/** For sheets that a better layout would have to fill almost wholly. */
export function assembling(arena: Arena): Tactic {
  const { problem, random } = arena;
  const area = partsArea(problem);
  const snugBelow = (cost: number): Basket[] =>
    basketsBelow(problem, cost, random).filter((basket) => basket.area <= (1 + MOST_SLACK) * area);
  let peeling = new Peeling(problem, random);
  let [goal, bound] = [NaN, NaN];

  function followArena(): void {
    const latest = arena.goal();
    if (latest !== goal) {
      [goal, bound, peeling] = [latest, NaN, new Peeling(problem, random)];
      const roomiest = snugBelow(goal).slice(0, MOST_BASKETS);
      // One size of sheet has one roomiest basket, so the next smaller one stands in for the others.
      const smaller = problem.bins.length === 1 ? roomiest.flatMap(({ cost }) => snugBelow(cost)) : [];
      peeling.addBaskets([...roomiest, ...smaller.filter(({ cost }) => cost >= arena.bound())]);
    }
    if (bound === arena.bound()) return;
    bound = arena.bound();
    // Little room to spare prunes hard, so the bound can be easier to reach than a cost just below the best.
    peeling.addBaskets(snugBelow(Math.min(goal, bound + 1)).filter(({ cost }) => cost === bound));
  }

  return {
    turn(work: number, stop: Stop): boolean {
      followArena();
      for (const end = stop.work + work; !peeling.isExhausted && stop.work < end && !stop.reached();) {
        const found = peeling.step(stop);
        if (found && arena.offer(found)) break;
      }
      return true;
    },
  };
}
