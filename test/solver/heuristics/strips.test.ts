/** The strip algorithms that the survey cites. Pieces are written as length × width, positions as x, y. */
import { describe, expect, it } from 'vitest';
import { refusalInWords } from '../../../src-shared/plan/method-words.ts';
import { usedLength } from '../../../src-solver/model/layout.ts';
import { Random } from '../../../src-solver/model/random.ts';
import { Stop } from '../../../src-solver/model/stop.ts';
import { layoutFaults } from '../../../src-solver/model/verify-layout.ts';
import { HEURISTIC_METHODS } from '../../../src-solver/portfolio/heuristic-methods.ts';
import { firstFitDecreasingHeight } from '../../../src-solver/survey/levels/first-fit-decreasing-height.ts';
import { totalArea } from '../../../src-solver/survey/levels/pieces.ts';
import { reverseFit } from '../../../src-solver/survey/strips/reverse-fit.ts';
import { sleator } from '../../../src-solver/survey/strips/sleator.ts';
import { split } from '../../../src-solver/survey/strips/split.ts';
import { packByProcedures } from '../../../src-solver/survey/strips/steinberg-procedures.ts';
import { steinberg, steinbergLength } from '../../../src-solver/survey/strips/steinberg.ts';
import { upDown } from '../../../src-solver/survey/strips/up-down.ts';
import { FREE, GUILLOTINE, item, problemOf, strip } from '../problems.ts';
import { piecesOf, written } from './squared-paper.ts';

const never = new Stop({});
const numbered = (sizes) => sizes.map(([length, width], item) => ({ item, length, width, rotated: false }));
const tallestOf = (pieces) => Math.max(...pieces.map(({ length }) => length));

/** The length of a layout that has passed the verifier. */
function lengthBy(packer, pieces, width, rules = FREE) {
  const problem = problemOf(
    pieces.map((piece) => item(piece.length, piece.width)),
    strip(width),
    rules,
  );
  const placements = packer(pieces, width, never);
  expect([placements.length, layoutFaults(problem, [{ bin: 0, count: 1, placements }])]).toEqual([pieces.length, []]);
  return usedLength(problem, placements);
}

/** Jobs that were cut from one rectangle, so that its length is the optimum. Every fourth is in nanometres. */
function* cutJobs(seed, count) {
  const random = new Random(seed);
  for (let job = 0; job < count; job++) {
    const scale = job % 4 === 0 ? 20_000_003 : 1;
    const [optimum, width] = [(8 + random.below(90)) * scale, (8 + random.below(90)) * scale];
    const sizes = [[optimum, width]];
    for (let cuts = 1 + random.below(job % 2 ? 12 : 80); cuts > 0; cuts--) {
      const [size, side] = [sizes[random.below(sizes.length)], random.below(2)];
      const at = Math.floor(random.next() * size[side]);
      if (at === 0) continue;
      sizes.push(size.with(side, at));
      size[side] -= at;
    }
    yield { pieces: numbered(sizes), width, optimum };
  }
}

describe('sleator', () => {
  it('halves the strip above the first level, and fills the lower half', () => {
    expect(written(sleator(piecesOf('2×7 6×4 3×4 2×3 2×2 1×5 1×4'), 10))).toBe('A0,0 B2,0 C2,4 D5,5 E5,8 F7,5 G8,0');
  });

  it('stays within 2·OPT + half the tallest piece', () => {
    for (const { pieces, width, optimum } of cutJobs(1, 300)) {
      expect(lengthBy(sleator, pieces, width)).toBeLessThanOrEqual(2 * optimum + tallestOf(pieces) / 2);
    }
  });
});

describe('split', () => {
  it('splits a lane where a piece fits beside the top one, and else piles on the lowest lane', () => {
    expect(written(split(piecesOf('2×8 5×6 1×4 2×3 3×2 1×1'), 10))).toBe('A0,0 B2,0 C2,6 D3,6 E5,6 F5,8');
  });

  it('stays within 2·OPT + the tallest piece, with edge-to-edge cuts', () => {
    for (const { pieces, width, optimum } of cutJobs(2, 300)) {
      expect(lengthBy(split, pieces, width, GUILLOTINE)).toBeLessThanOrEqual(2 * optimum + tallestOf(pieces));
    }
  });

  it('refuses a limit on the stages', () => {
    const { refusal } = HEURISTIC_METHODS.find(({ name }) => name === 'split')!;
    expect(refusalInWords(refusal(problemOf([item(5, 5)], strip(10), { ...GUILLOTINE, stages: 4 }))!)).toMatch(
      /allows 4/,
    );
  });
});

describe('reverse-fit', () => {
  it('lowers the reverse level until it touches, and goes on beside what stands out', () => {
    expect(written(reverseFit(piecesOf('9×3 4×4 3×3 3×2 2×3 1×5'), 10))).toBe('A0,0 B0,3 C0,7 D3,8 E4,5 F6,3');
  });

  it('releases the last piece where the contact is in the left half', () => {
    // E rests on B and slides left, while D sinks by 1.
    expect(written(reverseFit(piecesOf('9×1 6×3 4×5 3×3 2×4 1×4'), 10))).toBe('A0,0 B0,1 C0,4 D4,7 E6,1 F7,5');
    // On a taller B, D sinks past E, which then opens the third level.
    expect(written(reverseFit(piecesOf('9×1 8×3 4×5 3×3 2×4 1×4'), 10))).toBe('A0,0 B0,1 C0,4 D4,7 E7,4 F9,0');
  });

  it('stays within 2·OPT', () => {
    // These fit a length of 200, and take 430 if the first level closes along with the reverse level.
    const hard = piecesOf('100×53 2×57 1×57 100×41 100×8 100×1 100×1 97×50 97×2 97×1 93×4 34×39 33×39 33×39 4×4');
    expect(lengthBy(reverseFit, hard.toReversed(), 100)).toBeLessThanOrEqual(400);
    for (const { pieces, width, optimum } of cutJobs(3, 600)) {
      expect(lengthBy(reverseFit, pieces, width)).toBeLessThanOrEqual(2 * optimum);
    }
  });
});

describe('up-down', () => {
  it('hangs a column from the top of the first region, and puts narrow pieces between', () => {
    expect(written(upDown(piecesOf('2×18 6×11 3×8 4×7 2×6 2×2 1×1'), 20, never))).toBe(
      'A0,0 B2,0 C5,12 D8,0 E3,14 F0,18 G2,11',
    );
  });

  it('stays within 5/4·OPT + 53/8·tallest, on jobs so long that FFDH does not', () => {
    // One of each width fills the strip, but tallest first they come narrowest first.
    const hard = numbered(
      [
        [102, 15],
        [101, 34],
        [100, 51],
      ].flatMap((size) => new Array(200).fill(size)),
    );
    const limit = (5 / 4) * 200 * 102 + (53 / 8) * 102;
    expect(lengthBy(upDown, hard, 100)).toBeLessThanOrEqual(limit);
    expect(lengthBy(firstFitDecreasingHeight, hard, 100)).toBeGreaterThan(limit);

    const random = new Random(4);
    for (let job = 0; job < 40; job++) {
      // A few rows that fill the width, each repeated, so that the optimum is far above the tallest piece.
      const rows = Array.from({ length: 1 + random.below(4) }, () => {
        const [length, row] = [5 + random.below(6), []];
        for (let left = 120; left > 0; left -= row.at(-1)[1]) row.push([length, Math.min(left, 10 + random.below(60))]);
        return new Array(60).fill(row).flat();
      });
      const pieces = numbered(rows.flat());
      expect(lengthBy(upDown, pieces, 120)).toBeLessThanOrEqual((5 / 4) * (totalArea(pieces) / 120) + (53 / 8) * 10);
    }
  });
});

describe('steinberg', () => {
  it('packs the box of the theorem before any piece is dropped', () => {
    const random = new Random(5);
    for (let job = 0; job < 3000; job++) {
      const [width, share] = [8 + random.below(40), 1 + random.below(3)];
      const size = () => [4 + random.below(12), Math.ceil(((1 - random.next()) * width) / share)];
      const pieces = numbered(Array.from({ length: 1 + random.below(14) }, size));
      const length = steinbergLength(pieces, width);
      const boxes = packByProcedures(pieces, { length, width }).map(({ piece, x, y }) => ({
        x,
        y,
        endX: x + piece.length - 1e-9,
        endY: y + piece.width - 1e-9,
      }));
      const faults = boxes.filter(
        (a) =>
          Math.min(a.x, a.y) < -1e-9 ||
          a.endX > length ||
          a.endY > width ||
          boxes.some((b) => a !== b && a.x < b.endX && b.x < a.endX && a.y < b.endY && b.y < a.endY),
      );
      expect([boxes.length, faults]).toEqual([pieces.length, []]);
    }
  });

  it('stays within 2·OPT', () => {
    for (const { pieces, width, optimum } of cutJobs(6, 300)) {
      expect(steinbergLength(pieces, width)).toBeLessThanOrEqual(2 * optimum * (1 + 1e-12));
      expect(lengthBy(steinberg, pieces, width)).toBeLessThanOrEqual(Math.ceil(steinbergLength(pieces, width)));
    }
  });
});
