/** The searches that take a small job whole, each on its own, on stock that was cut up with little or no waste. */
import { expect, test } from 'vitest';
import { firstLayout } from '../../../src-solver/engine/first-layout.ts';
import { CutSheet } from '../../../src-solver/engine/sheets/cut-sheet.ts';
import { Arena } from '../../../src-solver/engine/tactics/arena.ts';
import { assembling } from '../../../src-solver/engine/tactics/assembling.ts';
import { Beaming, onSheetsBelowBest } from '../../../src-solver/engine/tactics/beaming.ts';
import { lineUp } from '../../../src-solver/engine/tactics/line-up.ts';
import { Overlooking } from '../../../src-solver/engine/tactics/overlooking.ts';
import { Shopping } from '../../../src-solver/engine/tactics/shopping.ts';
import { staging } from '../../../src-solver/engine/tactics/staging.ts';
import { FITTED } from '../../../src-solver/engine/tuning.ts';
import { Random } from '../../../src-solver/model/random.ts';
import { Stop } from '../../../src-solver/model/stop.ts';
import { layoutFaults } from '../../../src-solver/model/verify-layout.ts';
import { Incumbent } from '../../../src-solver/portfolio/incumbent.ts';

const LARGE = { x: 0, y: 0, length: 2000, width: 1000 };
const SMALL = { x: 0, y: 0, length: 1300, width: 900 };
const FREE = { guillotine: false, stages: Infinity, firstAxis: 'any', dustGap: 0, minGap: 0 };
const inStages = (stages) => ({ ...FREE, guillotine: true, stages, firstAxis: 'x' });

const itemOf = ({ length, width }, quantity = 1) => ({ length, width, quantity, rotatable: false, value: 1 });
const binOf = ({ length, width }, more) => ({
  ...{ length, width, kind: 'sheet', quantity: 1, cost: 1, costPerLength: 0, defects: [] },
  ...more,
});
const between = (size, least, most, random) => Math.round(size * (least + (most - least) * random.next()));

function cutUp(cell, stages, random, side = 'length') {
  if (stages === 0) return [cell];
  const first = between(cell[side], 0.25, 0.75, random);
  const [start, other] = side === 'length' ? ['x', 'width'] : ['y', 'length'];
  return [
    { ...cell, [side]: first },
    { ...cell, [start]: cell[start] + first, [side]: cell[side] - first },
  ].flatMap((part) => cutUp(part, stages - 1, random, other));
}

function pinwheelOf({ length, width }, random) {
  const [x1, y1] = [length, width].map((side) => between(side, 0.2, 0.4, random));
  const [x2, y2] = [length, width].map((side) => between(side, 0.6, 0.8, random));
  const sizes = [
    [x2, y1],
    [length - x2, y2],
    [length - x1, width - y2],
    [x1, width - y1],
    [x2 - x1, y2 - y1],
  ];
  return sizes.map(([length, width]) => ({ x: 0, y: 0, length, width }));
}

const twoSheets = (rules, cut) => (random) => ({
  items: [LARGE, SMALL].flatMap((sheet) => cut(sheet, random)).map((cell) => itemOf(cell)),
  bins: [LARGE, SMALL].map((sheet) => binOf(sheet)),
  rules,
});

const pinwheels = (sheet, random) => pinwheelOf(sheet, random).flatMap((cell, at) => cutUp(cell, at % 2, random));

const innerPinwheel = (sheet, random) =>
  cutUp(sheet, 1, random).flatMap((half, at) => (at === 0 ? pinwheelOf(half, random) : cutUp(half, 2, random)));

const repeats = (random) => ({
  items: [40, 15].flatMap((copies) => cutUp(LARGE, 3, random).map((cell) => itemOf(cell, copies))),
  bins: [binOf(LARGE, { quantity: 55 })],
  rules: inStages(3),
});

/** Three stages do only if the cut between the block's two pieces runs on between the parts below it. */
function cutThroughBlock(random) {
  const [strip, left, top] = [
    between(1000, 0.5, 0.7, random),
    between(2000, 0.2, 0.3, random),
    between(500, 0.3, 0.6, random),
  ];
  const block = [left, left + 50].map((length) => ({ length, width: top }));
  const below = block.map(({ length }) => ({ length, width: strip - top }));
  const rest = [
    { length: 1950 - 2 * left, width: strip },
    { length: 2000, width: 1000 - strip },
  ];
  return {
    items: [
      { ...itemOf({ length: 2 * left + 50, width: top }), block },
      ...[...below, ...rest].map((cell) => itemOf(cell)),
    ],
    bins: [binOf(LARGE)],
    rules: { ...inStages(3), firstAxis: 'y' },
  };
}

/** One cell is no part, and has a defect nearly as large as itself. */
function aroundDefect(random) {
  const cells = cutUp(LARGE, 3, random);
  const [{ x, y, length, width }] = cells.splice(random.below(cells.length), 1);
  const defects = [{ x: x + 5, y: y + 5, length: length - 10, width: width - 10 }];
  return { items: cells.map((cell) => itemOf(cell)), bins: [binOf(LARGE, { defects })], rules: inStages(3) };
}

/** The two sheets that it was cut from cost 5 together, and any other stock that holds it costs more. */
const priced = (random) => ({
  ...twoSheets(inStages(3), (sheet) => cutUp(sheet, 3, random))(random),
  bins: [binOf({ length: 2100, width: 1900 }, { cost: 6 }), binOf(LARGE, { cost: 3 }), binOf(SMALL, { cost: 2 })].map(
    (bin) => ({ ...bin, quantity: Infinity }),
  ),
});

async function outcomeOf(makeTactic, problem, cost, random) {
  const listener = new Incumbent(problem);
  listener.layout(firstLayout(problem));
  const isReached = () => listener.rank.missingPieces === 0 && listener.rank.cost <= cost;
  const wasShort = !isReached();
  const [tactic, stop] = [makeTactic(new Arena(problem, { listener, random }, FITTED)), new Stop({ work: 4e7 })];
  while (!isReached() && !stop.spend(1000) && (await tactic.turn(1e6, stop)));
  return { wasShort, isReached: isReached(), faults: layoutFaults(problem, listener.best()) };
}

const beaming = (arena) => new Beaming(arena, onSheetsBelowBest);
const overlooking = (arena) => new Overlooking(arena, (flawless) => lineUp(flawless).flat());
const shopping = (arena) => new Shopping(arena, { makeSheet: (of) => new CutSheet(of), temperament: FITTED.sheets });

test.each([
  ['staging', 'sheets of three stages', staging, twoSheets(inStages(3), (sheet, random) => cutUp(sheet, 3, random)), 2],
  [
    'assembling',
    'sheets of four stages',
    assembling,
    twoSheets(inStages(4), (sheet, random) => cutUp(sheet, 4, random)),
    2,
  ],
  ['assembling', 'pinwheels', assembling, twoSheets(FREE, pinwheels), 2],
  ['assembling', 'pinwheels within a sheet', assembling, twoSheets(FREE, innerPinwheel), 2],
  ['assembling', 'repeated sheets', assembling, repeats, 55],
  ['assembling', 'a sheet with a cut through a block', assembling, cutThroughBlock, 1],
  ['beaming', 'pinwheels', beaming, twoSheets(FREE, pinwheelOf), 2],
  ['overlooking', 'a sheet round its defect', overlooking, aroundDefect, 1],
  ['shopping', 'the cheapest of several sheets', shopping, priced, 5],
])('%s puts together %s', async (_tactic, _job, makeTactic, makeProblem, cost) => {
  const outcomes = [];
  for (let seed = 1; seed <= 6; seed++) {
    const random = new Random(seed);
    outcomes.push(await outcomeOf(makeTactic, makeProblem(random), cost, random));
  }
  expect(outcomes.filter(({ wasShort }) => wasShort).length).toBeGreaterThan(2);
  expect(outcomes.map(({ isReached }) => isReached)).not.toContain(false);
  expect(outcomes.flatMap(({ faults }) => faults)).toEqual([]);
});
