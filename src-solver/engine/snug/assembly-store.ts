/** Assemblies in flat arrays. Each is a piece, two assemblies side by side, or five in a pinwheel. */
import type { Placement } from '../../model/layout.ts';
import { areaOf, hasGapRule, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { Tallies } from './tallies.ts';

/** In the place of a join's first assembly. */
const LEAF = -1;
export const PINWHEEL = -2;

/**
 * Clockwise from the top left, and the hub last. Only free cuts can part them.
 *
 *     A A B
 *     D E B
 *     D C C
 */
export type Pinwheel = readonly [number, number, number, number, number];

export class AssemblyStore {
  readonly tallies: Tallies;
  readonly sets: Int32Array;
  readonly areas: Float64Array;
  readonly hashes: Int32Array;
  /** At `2 × assembly`, and the next: along x and along y. */
  readonly sides: Float64Array;
  /** Likewise: the stages that it needs where the first is on x, and on y. */
  readonly stages: Uint8Array;
  /** Those that may yet become assemblies. */
  readonly pinwheels: Pinwheel[] = [];
  readonly minGap: number;
  count: number = 0;
  private readonly problem: Problem;
  /** The two that it joins, the second doubled and with the axis added. A piece has its item and turn so, and a pinwheel its index. */
  private readonly firsts: Int32Array;
  private readonly seconds: Int32Array;

  constructor(problem: Problem, room: number) {
    this.problem = problem;
    this.tallies = new Tallies(problem.items);
    this.sets = new Int32Array(room * this.tallies.words);
    [this.areas, this.sides] = [new Float64Array(room), new Float64Array(2 * room)];
    [this.hashes, this.firsts, this.seconds] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
    this.stages = new Uint8Array(2 * room);
    this.minGap = hasGapRule(problem.rules) ? problem.rules.minGap : 0;
  }

  addPiece(item: number, turn: number, hash: number): number {
    const { length, width, block } = this.problem.items[item];
    const at = this.open(LEAF, 2 * item + turn);
    [this.sides[2 * at + turn], this.sides[2 * at + 1 - turn]] = [length, width];
    if (block) this.stages.set([1, 2], 2 * at);
    [this.areas[at], this.hashes[at]] = [areaOf({ length, width }), hash];
    this.tallies.addOne(this.sets, at * this.tallies.words, item);
    return at;
  }

  /** A join or a pinwheel, in the terms of `firsts` and `seconds`. */
  add(first: number, second: number): number {
    const { sides, stages } = this;
    const at = this.open(first, second);
    if (first === PINWHEEL) {
      const pinwheel = this.pinwheels[second];
      [sides[2 * at], sides[2 * at + 1]] = [this.sideOf(pinwheel, 0), this.sideOf(pinwheel, 1)];
      for (const part of pinwheel) this.absorb(at, part);
      return at;
    }
    const [b, axis] = [second >> 1, second & 1];
    sides[2 * at + axis] = sides[2 * first + axis] + sides[2 * b + axis];
    sides[2 * at + 1 - axis] = this.commonSide(first, b, axis);
    stages[2 * at + axis] = this.stagesAlong(first, b, axis);
    stages[2 * at + 1 - axis] = this.stagesAcross(first, b, axis);
    this.absorb(at, first);
    this.absorb(at, b);
    return at;
  }

  private open(first: number, second: number): number {
    [this.firsts[this.count], this.seconds[this.count]] = [first, second];
    return this.count++;
  }

  private absorb(at: number, part: number): void {
    const { sets } = this;
    const { words } = this.tallies;
    this.areas[at] += this.areas[part];
    this.hashes[at] += this.hashes[part];
    for (let word = 0; word < words; word++) sets[at * words + word] += sets[part * words + word];
  }

  /** Where one side is shorter by a sliver, both get waste that is wide enough. */
  commonSide(a: number, b: number, axis: number): number {
    const one = this.sides[2 * a + 1 - axis];
    const other = this.sides[2 * b + 1 - axis];
    const gap = Math.abs(one - other);
    return Math.max(one, other) + (gap < this.minGap && gap > this.problem.rules.dustGap ? this.minGap : 0);
  }

  /** Of a join, where the first stage parts it. */
  stagesAlong(a: number, b: number, axis: number): number {
    return Math.max(1, this.stages[2 * a + axis], this.stages[2 * b + axis]);
  }

  /** Where the first stage runs the other way. The cuts between a block's pieces may run on through what lies beside it. */
  stagesAcross(a: number, b: number, axis: number): number {
    const usual = this.stagesAlong(a, b, axis) + 1;
    if (axis === 0 || !this.isBlock(a)) return usual;
    const other = this.stages[2 * b];
    return other > 0 && other < this.stages[2 * b + 1] && this.hasCutAt(b, a) ? other + 1 : usual;
  }

  private isBlock(assembly: number): boolean {
    return this.firsts[assembly] === LEAF && this.stages[2 * assembly] > 0;
  }

  /** Whether no piece of `assembly` lies across a cut between the pieces of `block`. */
  private hasCutAt(assembly: number, block: number): boolean {
    const { items } = this.problem;
    const placements = this.placementsOf(assembly);
    let cut = 0;
    return (items[this.seconds[block] >> 1].block ?? []).every(({ length }) => {
      cut += length;
      return placements.every(
        ({ item, x, rotated }) => x >= cut || x + items[item][rotated ? 'width' : 'length'] <= cut,
      );
    });
  }

  sideOf([a, b, c, d, e]: Pinwheel, axis: number): number {
    const { sides } = this;
    return axis === 0
      ? Math.max(Math.max(sides[2 * a], sides[2 * d] + sides[2 * e]) + sides[2 * b], sides[2 * d] + sides[2 * c])
      : Math.max(
          Math.max(sides[2 * b + 1], sides[2 * a + 1] + sides[2 * e + 1]) + sides[2 * c + 1],
          sides[2 * a + 1] + sides[2 * d + 1],
        );
  }

  /** With `random`, the two halves of each join lie in either order. */
  placementsOf(assembly: number, random?: Random, x: number = 0, y: number = 0): Placement[] {
    const { sides } = this;
    const [first, second] = [this.firsts[assembly], this.seconds[assembly]];
    const at = (part: number, dx: number, dy: number): Placement[] => this.placementsOf(part, random, x + dx, y + dy);
    if (first === LEAF) return [{ item: second >> 1, x, y, rotated: (second & 1) === 1 }];
    if (first === PINWHEEL) {
      const [a, b, c, d, e] = this.pinwheels[second];
      const [left, top] = [sides[2 * d], sides[2 * a + 1]];
      const right = Math.max(sides[2 * a], left + sides[2 * e]);
      const bottom = Math.max(sides[2 * b + 1], top + sides[2 * e + 1]);
      return [...at(a, 0, 0), ...at(b, right, 0), ...at(c, left, bottom), ...at(d, 0, top), ...at(e, left, top)];
    }
    const [a, b] = random?.below(2) === 1 ? [second >> 1, first] : [first, second >> 1];
    return [...at(a, 0, 0), ...((second & 1) === 0 ? at(b, sides[2 * a], 0) : at(b, 0, sides[2 * a + 1]))];
  }
}
