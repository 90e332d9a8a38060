import { describe, expect, it } from 'vitest';
import { refusalInWords } from '../../../src-shared/plan/method-words.ts';
import { kenyonRemila } from '../../../src-solver/survey/levels/kenyon-remila.ts';
import { packStrip, pieceLists } from '../../../src-solver/survey/levels/pack-problem.ts';
import { bottomLeft } from '../../../src-solver/survey/placement/bottom-left.ts';
import { missingCopies, usedLength } from '../../../src-solver/model/layout.ts';
import type { Problem } from '../../../src-solver/model/problem.ts';
import { Random } from '../../../src-solver/model/random.ts';
import { Stop } from '../../../src-solver/model/stop.ts';
import { layoutFaults } from '../../../src-solver/model/verify-layout.ts';
import { HEURISTIC_METHODS } from '../../../src-solver/portfolio/heuristic-methods.ts';
import { Incumbent } from '../../../src-solver/portfolio/incumbent.ts';
import { solve } from '../../../src-solver/portfolio/solve.ts';
import { optimalCost } from '../oracle.ts';
import { FREE, GUILLOTINE, item, LEVELS, problemOf, sheet, strip } from '../problems.ts';

const named = (name: string) => HEURISTIC_METHODS.find((method) => method.name === name)!;
const costOf = async (name: string, problem: Problem, work = 1e9) => (await solve(problem, named(name), { work })).cost;

const itemsOf = (random: Random, count: number, longest: number, widest: number) =>
  Array.from({ length: count }, () => item(1 + random.below(longest), 1 + random.below(widest)));

const RULES = [
  FREE,
  FREE,
  GUILLOTINE,
  LEVELS,
  { ...LEVELS, firstAxis: 'y' },
  { ...GUILLOTINE, stages: 3 },
  { ...GUILLOTINE, stages: 3, firstAxis: 'y' },
  { ...GUILLOTINE, stages: 4, firstAxis: 'x' },
  { ...GUILLOTINE, stages: 5, firstAxis: 'y' },
] as const;

/** Quantities, parts that fit only when turned, and sometimes sizes in nanometres. */
function orderLike(random: Random): Problem {
  const scale = random.below(3) === 0 ? 50_000_003 : 1;
  const [length, width] = [(20 + random.below(40)) * scale, (20 + random.below(40)) * scale];
  const items = Array.from({ length: 1 + random.below(14) }, () => {
    const share = 1 + random.below(3);
    const sides = [length, width].map((side) => Math.ceil(((1 - random.next()) * side) / share));
    const rotatable = random.below(2) === 0;
    if (rotatable && random.below(2) === 0) sides.reverse();
    return item(sides[0], sides[1], 1 + random.below(5), rotatable);
  });
  const bins = [sheet(length, width), strip(width), strip(width, { length, quantity: Infinity })];
  return problemOf(items, bins[random.below(3)], RULES[random.below(RULES.length)]);
}

describe.each(HEURISTIC_METHODS)('$name', (method) => {
  const bin = method.appliesTo.includes('roll') ? strip(100) : sheet(100, 100);

  it('places every piece soundly wherever it does not refuse', async () => {
    const random = new Random(11);
    for (let taken = 0; taken < 40;) {
      const problem = orderLike(random);
      if (method.refusal(problem)) continue;
      const { layout, complete } = await solve(problem, method, { work: 300_000, seed: taken++ });
      expect(layoutFaults(problem, layout)).toEqual([]);
      expect(complete).toBe(true);
    }
  });

  it('gives a whole layout, with little more work, when stopped early on a large problem', async () => {
    const problem = problemOf(itemsOf(new Random(12), 1500, 60, 60), bin);
    const [stop, listener] = [new Stop({ work: 50_000 }), new Incumbent(problem)];
    await method.run(problem, { stop, listener, random: new Random(1), lane: { index: 0, count: 1 } });
    expect(listener.rank?.missingPieces).toBe(0);
    expect(stop.work).toBeLessThan(1_500_000);
  });

  it('leaves the less valuable part out when stock is short', async () => {
    const items = [item(90, 90), { ...item(80, 80), value: 1e6 }];
    const problem = problemOf(items, { ...bin, length: 100, quantity: 1 });
    const { layout } = await solve(problem, method, { work: 100_000 });
    expect(missingCopies(problem, layout)).toEqual([1, 0]);
  });

  it('turns parts where that saves material', async () => {
    // Steinberg piles pieces of exactly half the width.
    const { cost } = await solve(problemOf([item(method.name === 'steinberg' ? 49 : 50, 60, 2, true)], bin), method, {
      work: 1e6,
    });
    expect(cost).toBe(bin.kind === 'strip' ? 60 : 1);
  });

  it('refuses defects, a gap rule, mixed stock and the other kind of stock', () => {
    const refusal = (bins, rules = FREE) => method.refusal(problemOf([item(5, 5)], bins, rules));
    expect(refusal(bin)).toBeUndefined();
    expect(refusalInWords(refusal({ ...bin, defects: [{ x: 1, y: 1, length: 1, width: 1 }] })!)).toMatch(/defects/);
    expect(refusalInWords(refusal(bin, { ...GUILLOTINE, minGap: 9 })!)).toMatch(/minimum waste/);
    expect(refusalInWords(refusal([bin, bin])!)).toMatch(/of one (size|width)/);
    expect(refusalInWords(refusal(bin.kind === 'strip' ? sheet(100, 100) : strip(100))!)).toMatch(/it packs/);
    expect(refusal(bin, GUILLOTINE) !== undefined).toBe(method.appliesTo.includes('free cuts'));
  });
});

it.each(['bl', 'up-down', 'fbl', 'ad', 'fc', 'kp'])('%s says when it has finished in plain levels', async (name) => {
  const bin = named(name).appliesTo.includes('roll') ? strip(100) : sheet(100, 100);
  const notesOn = async (count: number) => {
    const problem = problemOf(itemsOf(new Random(13), count, 60, 60), bin);
    const [stop, listener] = [new Stop({ work: 1 }), new Incumbent(problem)];
    await named(name).run(problem, { stop, listener, random: new Random(1), lane: { index: 0, count: 1 } });
    return listener.notes;
  };
  expect(await notesOn(name === 'up-down' ? 30_000 : 6000)).toEqual({ finishedInLevels: true });
  expect(await notesOn(20)).toEqual({ finishedInLevels: false });
});

it('says nothing of levels where an earlier, whole run is the one that is kept', () => {
  const problem = problemOf([item(10, 90, 1, true)], strip(100));
  let [runs, heard] = [0, false];
  const stoppedInSecondRun = (pieces, width, stop, onLevels) => {
    if (++runs === 2) onLevels();
    return bottomLeft(pieces, width, stop);
  };
  packStrip(problem, stoppedInSecondRun, new Stop({}), () => (heard = true));
  expect([runs, heard]).toEqual([2, false]);
});

it('refuses levels on a roll where the stages do not reach', () => {
  const onRoll = (rules) => problemOf([item(5, 5)], strip(10), rules);
  expect(refusalInWords(named('ffdh').refusal(onRoll({ ...LEVELS, firstAxis: 'y' }))!)).toMatch(
    /allows 2, starting with a rip/,
  );
  expect(refusalInWords(named('kenyon-remila').refusal(onRoll(LEVELS))!)).toMatch(/takes 4 stages/);
});

it('lays levels along the sheet where any first cut is allowed and that is better', async () => {
  const items = [item(10, 4), item(5, 6, 2)];
  expect(await costOf('hff', problemOf(items, sheet(10, 10), LEVELS))).toBe(2);
  expect(await costOf('hff', problemOf(items, sheet(10, 10), { ...LEVELS, firstAxis: 'any' }))).toBe(1);
});

describe('worst-case guarantees', () => {
  it('hold on strips against the oracle', async () => {
    const random = new Random(21);
    for (let round = 0; round < 60; round++) {
      const problem = problemOf(itemsOf(random, 6, 6, 8), strip(8));
      const [best, tallest] = [optimalCost(problem), Math.max(...problem.items.map(({ length }) => length))];
      const limits = { nfdh: 2 * best + tallest, ffdh: 1.7 * best + tallest, bfdh: 2 * best + tallest, bl: 3 * best };
      for (const [name, limit] of Object.entries(limits)) {
        expect(await costOf(name, problem)).toSatisfy((cost) => best <= cost && cost <= limit);
      }
      expect(await costOf('ffdh', problem)).toBeLessThanOrEqual(await costOf('nfdh', problem));
    }
  });

  // On jobs that the oracle can solve, the additive terms hide everything; these have a known optimum of any size.
  it('hold on large jobs that were cut from whole sheets', async () => {
    const random = new Random(22);
    const cut = (length: number, width: number, depth: number) => {
      if (depth === 0 || length < 2) return [item(length, width)];
      const at = 1 + random.below(length - 1);
      return [at, length - at].flatMap((part) =>
        cut(width, part, depth - 1).map((each) => item(each.width, each.length)),
      );
    };
    for (const depth of [2, 3, 4]) {
      const items = Array.from({ length: 60 }, () => cut(100, 100, depth)).flat();
      const onSheets = problemOf(items, sheet(100, 100));
      expect(await costOf('hnf', onSheets)).toBeLessThanOrEqual(3.382 * 60 + 9);
      expect(await costOf('hff', onSheets)).toBeLessThanOrEqual((17 / 8) * 60 + 5);
      const onStrip = problemOf(items, strip(100));
      expect(await costOf('nfdh', onStrip)).toBeLessThanOrEqual(2 * 6000 + 100);
      expect(await costOf('ffdh', onStrip)).toBeLessThanOrEqual(1.7 * 6000 + 100);
      expect(await costOf('bl', onStrip)).toBeLessThanOrEqual(3 * 6000);
    }
  });

  it('Kenyon–Rémila comes within its ε on the widths that cost FFDH two thirds more', async () => {
    // One of each width fills the strip, but tallest first they come narrowest first.
    const items = [item(102, 15, 3000), item(101, 34, 3000), item(100, 51, 3000)];
    const problem = problemOf(items, strip(100));
    const [atMost, epsilon] = [102 * 3000, 1 / 4];
    const [pieces] = pieceLists(problem);
    const length = usedLength(problem, await kenyonRemila(pieces, 100, epsilon, new Stop({})));
    expect(length).toBeLessThanOrEqual((1 + epsilon) * atMost + (4 * 9 ** 2 + 1) * 102);
    expect(await costOf('ffdh', problem)).toBeGreaterThan(1.6 * atMost);
  });
});

describe('the searches', () => {
  const totalOf = async (name: string, problems: Problem[]) => {
    let total = 0;
    for (const problem of problems) total += await costOf(name, problem, 3e6);
    return total;
  };

  it.each(['annealing', 'genetic'])('%s beats bottom-left', async (name) => {
    const random = new Random(31);
    const problems = Array.from({ length: 4 }, () => problemOf(itemsOf(random, 20, 30, 30), strip(60)));
    expect(await totalOf(name, problems)).toBeLessThan(0.97 * (await totalOf('bl', problems)));
  });

  it.each(['tabu', 'gls'])('%s beats the best constructive method on each job, in total', async (name) => {
    const random = new Random(32);
    const problems = Array.from({ length: 12 }, () => problemOf(itemsOf(random, 40, 80, 80), sheet(100, 100)));
    let constructive = 0;
    for (const problem of problems) {
      constructive += Math.min(
        ...(await Promise.all(['fc', 'kp', 'fbl', 'ad'].map((other) => costOf(other, problem)))),
      );
    }
    expect(await totalOf(name, problems)).toBeLessThan(constructive);
  });

  it.each(['annealing', 'genetic', 'tabu', 'gls'])('%s repeats exactly with a seed', async (name) => {
    const bin = named(name).appliesTo.includes('roll') ? strip(40) : sheet(40, 40);
    const problem = problemOf(itemsOf(new Random(33), 50, 35, 35), bin);
    const run = () => solve(problem, named(name), { work: 1e6, seed: 5 });
    expect(await run()).toEqual(await run());
  });
});
