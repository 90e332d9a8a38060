import { describe, expect, it } from 'vitest';
import { refusalInWords } from '../../../src-shared/plan/method-words.ts';
import { cargoOf } from '../../../src-solver/model/cargo.ts';
import { axisModel } from '../../../src-solver/survey/exact/axis-model.ts';
import { fitByCornerPoints } from '../../../src-solver/survey/exact/corner-points.ts';
import { branchOnSheets } from '../../../src-solver/survey/exact/exact-sheets.ts';
import { gridModel } from '../../../src-solver/survey/exact/grid-model.ts';
import { fitLeftmostDownward } from '../../../src-solver/survey/exact/leftmost-downward.ts';
import { fitByPackingClasses } from '../../../src-solver/survey/exact/packing-classes.ts';
import { lagrangianBound } from '../../../src-solver/survey/exact/sheet-model.ts';
import { rectangleOf } from '../../../src-solver/model/layout.ts';
import type { Problem } from '../../../src-solver/model/problem.ts';
import { Random } from '../../../src-solver/model/random.ts';
import { Stop } from '../../../src-solver/model/stop.ts';
import { layoutFaults } from '../../../src-solver/model/verify-layout.ts';
import { EXACT_METHODS } from '../../../src-solver/portfolio/exact-methods.ts';
import { Incumbent } from '../../../src-solver/portfolio/incumbent.ts';
import { mostValueInOneBin, optimalCost } from '../oracle.ts';
import { FREE, GUILLOTINE, item, LEVELS, problemOf, sheet, strip } from '../problems.ts';
import { ALL_RULES, enlarged, tinyProblems } from '../tiny-problems.ts';
import type { Stock } from '../tiny-problems.ts';

const CASES = Number(process.env.KERFLINE_CASES ?? 16);
const STOCKS: Stock[] = ['sheet', 'strip'];
const named = (name: string) => EXACT_METHODS.find((method) => method.name === name)!;

const contextFor = (problem: Problem, work: number) => ({
  stop: new Stop({ work }),
  random: new Random(1),
  listener: new Incumbent(problem),
  lane: { index: 0, count: 1 },
});

const optima = new Map<string, number>();

function optimumOf(problem: Problem) {
  const key = JSON.stringify(problem);
  if (!optima.has(key)) optima.set(key, optimalCost(problem));
  return optima.get(key)!;
}

/** Runs with no bound to start from and no early end, so that every result is the method's own. */
async function run(name: string, problem: Problem, work = 2e9) {
  expect(named(name).refusal(problem)).toBeUndefined();
  const context = contextFor(problem, work);
  await named(name).run(problem, context);
  return { ...context.listener.rank!, bound: context.listener.bestBound() };
}

/** Five pieces that fill a 5 × 5 sheet only as a pinwheel. */
const PINWHEEL = [item(3, 2, 2), item(2, 3, 2), item(1, 1)];

describe.each([
  ['corner points', fitByCornerPoints],
  ['left-most downward positions', fitLeftmostDownward],
  ['packing classes', fitByPackingClasses],
])('the search of one bin by %s', (_, search) => {
  it('packs the shortest strip, and rules out a shorter one', () => {
    for (const problem of [problemOf(PINWHEEL, strip(5)), ...tinyProblems(2 * CASES, { stock: 'strip' })]) {
      const [length, { width }] = [optimumOf(problem), problem.bins[0]];
      const placements = search(cargoOf(problem.items, { length, width }), new Stop({}));
      if (!Array.isArray(placements)) return expect.fail(`${placements}: ${JSON.stringify(problem)}`);
      expect(placements).toHaveLength(problem.items.reduce((sum, { quantity }) => sum + quantity, 0));
      expect(layoutFaults({ ...problem, bins: [sheet(length, width)] }, [{ bin: 0, count: 1, placements }])).toEqual(
        [],
      );
      const shorter = cargoOf(problem.items, { length: length - 1, width });
      if (shorter.pieces.length === problem.items.length) expect(search(shorter, new Stop({}))).toBe('impossible');
    }
  });

  it('leads the outer search from a sheet for each piece to the proven optimum, at any size', () => {
    for (const small of [
      problemOf(PINWHEEL, sheet(5, 5)),
      ...tinyProblems(2 * CASES, { stock: 'sheet', mostPieces: 7 }),
    ]) {
      for (const problem of [small, enlarged(small)]) {
        const context = contextFor(problem, Infinity);
        context.listener.layout(
          cargoOf(problem.items, problem.bins[0]).pieces.map(({ item, quantity, ways: [{ rotated }] }) => ({
            bin: 0,
            count: quantity,
            placements: [{ item, x: 0, y: 0, rotated }],
          })),
        );
        branchOnSheets(problem, context, search);
        const result = [context.listener.rank!.cost, context.listener.bestBound()];
        expect(result, JSON.stringify(problem)).toEqual([optimumOf(small), optimumOf(small)]);
      }
    }
  });

  it('claims nothing when it is stopped', () => {
    expect(search(cargoOf(PINWHEEL, sheet(5, 5)), new Stop({ work: 1 }))).toBe('unknown');
  });
});

it('left-most downward positions decide as corner points do, and leave no piece that could slide', () => {
  const random = new Random(7);
  const floats = (problem: Problem, placements) => {
    const boxes = placements.map((placement) => rectangleOf(problem, placement));
    const isFree = (a, x, y) =>
      Math.min(x, y) >= 0 &&
      !boxes.some((b) => b !== a && x < b.x + b.length && b.x < x + a.length && y < b.y + b.width && b.y < y + a.width);
    return boxes.some((box) => isFree(box, box.x - 1, box.y) || isFree(box, box.x, box.y - 1));
  };
  const seen = { impossible: 0, floating: 0 };
  for (let round = 0; round < 400; round++) {
    const items = Array.from({ length: 6 }, () =>
      item(1 + random.below(7), 1 + random.below(7), 1, random.below(4) === 0),
    );
    const problem = problemOf(items, sheet(10, 10));
    const [corners, pushed] = [fitByCornerPoints, fitLeftmostDownward].map((search) =>
      search(cargoOf(items, problem.bins[0]), new Stop({})),
    );
    expect(pushed === 'impossible').toBe(corners === 'impossible');
    if (corners === 'impossible') seen.impossible++;
    else {
      expect(floats(problem, pushed)).toBe(false);
      if (floats(problem, corners)) seen.floating++;
    }
  }
  expect(Math.min(seen.impossible, seen.floating)).toBeGreaterThan(0);
});

describe('position-ilp', () => {
  it('turns some copies of a part and not others', async () => {
    const problem = problemOf([item(3, 2, 4, true), item(1, 1)], sheet(5, 5));
    expect(await run('position-ilp', problem)).toMatchObject({ cost: 1, bound: 1 });
  });

  it.each([sheet(5, 5), strip(5)])(
    'finds the pinwheel that bottom-left misses on a $kind, at any size',
    async (bin) => {
      const small = problemOf(PINWHEEL, bin);
      const optimum = bin.kind === 'sheet' ? 1 : 5;
      expect((await run('position-ilp', small, 1)).cost).toBeGreaterThan(optimum);
      expect(await run('position-ilp', small)).toMatchObject({ cost: optimum, bound: optimum });

      const scale = 200_000_003;
      const items = PINWHEEL.map(({ length, width, quantity }) => item(length * scale, width * scale, quantity));
      const { cost, bound } = await run(
        'position-ilp',
        problemOf(items, { ...bin, length: bin.length * scale, width: 5 * scale }),
      );
      expect(cost).toBe(bin.kind === 'sheet' ? 1 : 5 * scale);
      expect(bound / cost).toSatisfy((share) => share > 0.999 && share <= 1);
    },
  );
});

describe.each(['exact', 'packing-classes', 'position-ilp'])('%s', (name) => {
  it.each(STOCKS)('finds and proves the optimum on a %s', async (stock) => {
    for (const problem of tinyProblems(CASES, { stock })) {
      const optimum = optimumOf(problem);
      const expected = { cost: optimum, bound: optimum, missingPieces: 0 };
      expect(await run(name, problem), JSON.stringify(problem)).toMatchObject(expected);
    }
  });
});

describe('level-ilp', () => {
  it.each(STOCKS)('finds and proves the level optimum on a %s', async (stock) => {
    const rules = stock === 'sheet' ? [LEVELS, { ...LEVELS, firstAxis: 'y' as const }] : [LEVELS];
    for (const problem of tinyProblems(CASES, { stock, rules })) {
      const optimum = optimumOf(problem);
      expect(await run('level-ilp', problem), JSON.stringify(problem)).toMatchObject({ cost: optimum, bound: optimum });
    }
  });

  it('claims no bound where more than levels is allowed', async () => {
    expect(await run('level-ilp', problemOf(PINWHEEL, sheet(5, 5), FREE))).toMatchObject({ cost: 2, bound: 0 });
  });
});

describe('column-generation', () => {
  it('finds the two-stage optimum, and calls it a bound only for two stages', async () => {
    for (const problem of tinyProblems(2 * CASES, { stock: 'sheet', rules: ALL_RULES.slice(1) })) {
      const cost = optimalCost({ ...problem, rules: { ...problem.rules, stages: 2 } });
      const expected = { cost, missingPieces: 0, bound: problem.rules.stages === 2 ? cost : 0 };
      expect(await run('column-generation', problem), JSON.stringify(problem)).toMatchObject(expected);
    }
  });

  it('mixes sizes that first fit keeps apart', async () => {
    // Only 51 + 26 + 23 and 27 + 27 + 23 + 23 leave no waste; best fit decreasing takes 110 sheets.
    const items = [item(51, 10, 60), item(27, 10, 60), item(26, 10, 60), item(23, 10, 120)];
    expect(await run('column-generation', problemOf(items, sheet(100, 10), LEVELS))).toMatchObject({
      cost: 90,
      bound: 90,
    });
  });
});

describe.each([
  ['grid-ilp', gridModel],
  ['axis-ilp', axisModel],
])('%s', (name, build) => {
  const problems = tinyProblems(Math.ceil(CASES / 2), { stock: 'sheet' }).map((problem) => ({
    ...problem,
    bins: [{ ...problem.bins[0], quantity: 1 }],
  }));

  it('places the most valuable parts on the one sheet', async () => {
    for (const problem of [problemOf(PINWHEEL, sheet(5, 5, { quantity: 1 })), ...problems]) {
      const total = problem.items.reduce((sum, { value, quantity }) => sum + value * quantity, 0);
      const { missingValue, missingPieces, bound } = await run(name, problem);
      expect(total - missingValue, JSON.stringify(problem)).toBe(mostValueInOneBin(problem));
      expect(bound).toBe(missingPieces > 0 ? 2 : 0);
    }
  });

  it('has a Lagrangian bound that holds, and is below the value of all parts where many do not fit', () => {
    const boundOf = (problem: Problem) => {
      const model = build(
        cargoOf(problem.items, problem.bins[0]),
        problem.items.map(({ value }) => value),
      )!;
      return lagrangianBound(model, 0, new Stop({}));
    };
    for (const problem of problems) expect(boundOf(problem)).toBeGreaterThan(mostValueInOneBin(problem) - 1e-6);
    expect(boundOf(problemOf([item(6, 6), item(7, 7), item(8, 8)], sheet(10, 10)))).toBeLessThan(110);
  });
});

describe.each(EXACT_METHODS)('$name', ({ name, refusal }) => {
  const random = new Random(5);
  const parts = (count: number, most: number) =>
    Array.from({ length: count }, () => item(1 + random.below(most), 1 + random.below(most)));

  it('has a complete plan when it is stopped at once', async () => {
    expect(await run(name, problemOf(parts(14, 7), sheet(10, 10)), 1)).toMatchObject({ missingPieces: 0 });
  });

  it('uses no more sheets than there are', async () => {
    const problem = problemOf([item(6, 6, 3), item(4, 4, 2)], sheet(10, 10, { quantity: 2 }));
    expect(await run(name, problem)).toMatchObject({ cost: 2, missingPieces: 1 });
  });

  it('refuses a model that is too large, mixed stock and defects', () => {
    const defects = [{ x: 1, y: 1, length: 1, width: 1 }];
    expect(refusalInWords(refusal(problemOf(parts(2_000, 900), sheet(1000, 1000)))!)).toMatch(/at most/);
    expect(refusalInWords(refusal(problemOf(PINWHEEL, [sheet(5, 5), sheet(6, 6)]))!)).toMatch(/one size/);
    expect(refusalInWords(refusal(problemOf(PINWHEEL, sheet(5, 5, { defects })))!)).toMatch(/defects/);
  });

  it('takes guillotine jobs only if it packs in levels', () => {
    const reason = refusal(problemOf(PINWHEEL, sheet(5, 5), GUILLOTINE));
    expect(reason === undefined).toBe(name === 'level-ilp' || name === 'column-generation');
  });
});

it.each(['grid-ilp', 'axis-ilp'])('%s refuses sizes that give too many positions', (name) => {
  const items = [item(101, 57, 8), item(233, 91, 8), item(77, 313, 8)];
  expect(refusalInWords(named(name).refusal(problemOf(items, sheet(2000, 1000)))!)).toMatch(/too many positions/);
});
