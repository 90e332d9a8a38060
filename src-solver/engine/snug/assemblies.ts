/**
 * Joins pieces into ever larger rectangles that waste little (after Wang 1983), keeping the best of each count of
 * pieces. Where nearly all of the stock is needed, few of them fill a sheet, and a plan must be made of those.
 */
import { areaOf, type Problem, type Size } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Stop } from '../../model/stop.ts';
import { Candidates } from '../candidates.ts';
import { AssemblyStore, type Pinwheel, PINWHEEL } from './assembly-store.ts';
import { PinwheelSearch } from './pinwheels.ts';
import { SideIndex } from './side-index.ts';

const MOST_PIECES = 28;
/** An assembly may waste its share of the slack and this much more, by the root of its size, as chance would spread it. */
const SPREAD = 0.6;
/** Of two that are joined, the shorter is taken to be at least this share of both. It bounds the sides that are compared. */
const LEAST_SHARE = 0.5;
/** A large assembly that reaches across no sheet seldom ends in a filling, so its waste counts more by its area. */
const ISLAND_PENALTY = 1;
/** Fillings that are kept, for each assembly that a count of pieces keeps. */
const FILLINGS_PER_WIDTH = 6;
/** The parts of pinwheels, for each unit of width, and their most pieces: of those that fill a sheet, and of the rest. */
const PINWHEEL_PARTS = { sheet: { share: 2, pieces: 8 }, any: { share: 0.7, pieces: 4 } };
/** Bounds the memory. */
const MOST_PINWHEELS = 300_000;
/** Against a pinwheel's part, for each join in it, beside its waste. */
const PART_PENALTY = 0.3;
/** In shares of the slack, how far the sides in a pinwheel may differ. */
const PINWHEEL_TOLERANCE = { sheet: 1.3, any: 0.7 };

export interface Filling {
  readonly assembly: number;
  readonly bin: number;
  readonly waste: number;
}

export interface Leeway {
  /** No sheet of a better layout wastes more. */
  readonly slack: number;
  /** What such a layout wastes for each unit of the parts' area. */
  readonly share: number;
}

export class Assemblies {
  readonly store: AssemblyStore;
  /** Least waste first. */
  readonly fillings: Filling[] = [];
  private readonly problem: Problem;
  private readonly width: number;
  private readonly leeway: Leeway;
  private readonly sheetArea: number;
  private readonly smallest: [number, number];
  private readonly largest: [number, number];
  /** By count of pieces and by axis: sorted by the side that a join on that axis must match. */
  private readonly levels: [SideIndex, SideIndex][] = [];
  private readonly piecesIn: Uint8Array;
  /** By count of pieces. */
  private readonly joins: Candidates[] = [];
  private readonly fills: Candidates[];

  constructor(problem: Problem, leeway: Leeway, width: number) {
    const { items, bins } = problem;
    const room = 2 * items.length + (MOST_PIECES + FILLINGS_PER_WIDTH * bins.length) * width;
    this.problem = problem;
    this.leeway = leeway;
    this.sheetArea = Math.max(...bins.map(areaOf));
    this.width = width;
    this.store = new AssemblyStore(problem, room);
    this.piecesIn = new Uint8Array(room);
    const wanted = items.filter(({ quantity }) => quantity > 0);
    const least = (own: 'length' | 'width'): number =>
      Math.min(...wanted.map((item) => (item.rotatable ? Math.min(item.length, item.width) : item[own])));
    this.smallest = [least('length'), least('width')];
    this.largest = [Math.max(...bins.map(({ length }) => length)), Math.max(...bins.map(({ width }) => width))];
    this.fills = bins.map(() => new Candidates(FILLINGS_PER_WIDTH * width));
  }

  /** False where the stop came first. */
  build(random: Random, stop: Stop): boolean {
    const { levels, width, store } = this;
    const { bins, rules } = this.problem;
    this.addPieces(random);
    for (let pieces = 2; pieces <= MOST_PIECES; pieces++) {
      for (let fewer = 1; 2 * fewer <= pieces; fewer++) {
        for (const axis of [0, 1]) {
          if (stop.spend(this.joinAll(levels[fewer][axis], levels[pieces - fewer][axis], axis, pieces))) return false;
        }
      }
      const joins = this.joinsOf(pieces);
      joins.thin(width);
      const first = store.count;
      for (let at = 0; at < joins.count; at++) store.add(joins.parents[at], joins.moves[at]);
      this.addLevel(pieces, first);
      stop.spend(3000 + 100 * joins.count);
      if (rules.guillotine || pieces !== PINWHEEL_PARTS.any.pieces) continue;
      if (!this.pinwheelsOf('any', { length: this.largest[0], width: this.largest[1] }).fillAny(stop)) return false;
    }
    const wholeSheets = rules.guillotine ? [] : bins.filter(({ quantity }) => quantity > 0);
    if (!wholeSheets.every((sheet) => this.pinwheelsOf('sheet', sheet).fillSheet(stop))) return false;
    this.fills.forEach((fills, bin) => {
      fills.thin(FILLINGS_PER_WIDTH * width);
      for (let at = 0; at < fills.count; at++)
        this.fillings.push({ assembly: store.add(fills.parents[at], fills.moves[at]), bin, waste: fills.scores[at] });
    });
    this.fillings.sort((a, b) => a.waste - b.waste);
    return true;
  }

  /** Whether a greater width would have kept more. */
  get isCrowded(): boolean {
    return this.joins.some(({ overflowed }) => overflowed);
  }

  private joinsOf(pieces: number): Candidates {
    return (this.joins[pieces] ??= new Candidates(this.width));
  }

  private addPieces(random: Random): void {
    const { store } = this;
    const { items, bins } = this.problem;
    items.forEach((item, index) => {
      const hash = random.below(2 ** 30) * 3;
      const turns = item.rotatable && item.length !== item.width ? 2 : 1;
      for (let turn = 0; turn < turns && item.quantity > 0; turn++) {
        const assembly = store.addPiece(index, turn, hash);
        bins.forEach((sheet, bin) => {
          const fits = store.sides[2 * assembly] <= sheet.length && store.sides[2 * assembly + 1] <= sheet.width;
          const waste = areaOf(sheet) - areaOf(item);
          if (fits && sheet.quantity > 0 && waste <= this.leeway.slack) this.fillings.push({ assembly, bin, waste });
        });
      }
    });
    this.addLevel(1, 0);
  }

  private addLevel(pieces: number, first: number): void {
    const { sides, count } = this.store;
    const level = Int32Array.from({ length: count - first }, (_, at) => first + at);
    this.piecesIn.fill(pieces, first, count);
    this.levels[pieces] = [new SideIndex(level, sides, 1), new SideIndex(level, sides, 0)];
  }

  private allowance(area: number): number {
    return this.leeway.share * (area + SPREAD * Math.sqrt(area * this.sheetArea)) + 1e-9;
  }

  /** Gives the work. */
  private joinAll(some: SideIndex, others: SideIndex, axis: number, pieces: number): number {
    const { store } = this;
    const { sets, tallies, areas } = store;
    const { words } = tallies;
    const joins = this.joinsOf(pieces);
    let work = others.sides.length > 0 ? 3 * some.sides.length : 0;
    for (let index = 0; index < some.sides.length && others.sides.length > 0; index++) {
      const [a, side, along] = [some.assemblies[index], some.sides[index], some.others[index]];
      const spare = this.allowance(2 * areas[a]) * Math.min(1, joins.threshold) - (side * along - areas[a]);
      if (spare < 0) continue;
      const reach = (side * spare) / (2 * areas[a]) / LEAST_SHARE + store.minGap;
      const room = this.largest[axis] - along;
      for (let at = some === others ? index : others.from(side - reach); others.sides[at] <= side + reach; at++) {
        work++;
        if (others.others[at] > room || !tallies.allowBoth(sets, a * words, others.assemblies[at] * words)) continue;
        this.tryJoin(a, others.assemblies[at], axis, joins);
        work += 5;
      }
    }
    return work;
  }

  private tryJoin(a: number, b: number, axis: number, joins: Candidates): void {
    const { store } = this;
    const { sides, areas, hashes } = store;
    const { stages, firstAxis } = this.problem.rules;
    const along = sides[2 * a + axis] + sides[2 * b + axis];
    const across = store.commonSide(a, b, axis);
    const area = areas[a] + areas[b];
    if (along * across - area > this.leeway.slack) return;
    const isFirstAxis = firstAxis !== (axis === 0 ? 'y' : 'x');
    if (stages < Infinity && (isFirstAxis ? store.stagesAlong(a, b, axis) : store.stagesAcross(a, b, axis)) > stages)
      return;
    const hash = (hashes[a] + hashes[b]) | 0;
    this.offer(a, 2 * b + axis, axis === 0 ? along : across, axis === 0 ? across : along, area, hash, joins);
  }

  /** As a filling, and as a part of larger assemblies. Says whether either took it. */
  private offer(
    first: number,
    second: number,
    length: number,
    width: number,
    area: number,
    hash: number,
    joins: Candidates | undefined,
  ): boolean {
    const { smallest } = this;
    const { slack } = this.leeway;
    const { bins } = this.problem;
    let [taken, isIsland, isKept] = [Infinity, true, false];
    for (let bin = 0; bin < bins.length; bin++) {
      const sheet = bins[bin];
      if (length > sheet.length || width > sheet.width || sheet.quantity === 0) continue;
      // What is left beside it is waste too, where no piece is that small.
      const fullLength = sheet.length - length < smallest[0] ? sheet.length : length;
      const fullWidth = sheet.width - width < smallest[1] ? sheet.width : width;
      taken = Math.min(taken, fullLength * fullWidth);
      if (fullLength === sheet.length || fullWidth === sheet.width) isIsland = false;
      const waste = sheet.length * sheet.width - area;
      if (waste > slack || waste >= this.fills[bin].threshold) continue;
      // Under defects or a gap rule one arrangement may fail where another does not.
      const key = this.store.minGap > 0 || sheet.defects.length > 0 ? hash + 31 * length + 7919 * width : hash;
      this.fills[bin].add(waste, first, second, key, FILLINGS_PER_WIDTH * this.width);
      isKept = true;
    }
    if (!joins || taken - area > slack) return isKept;
    const share = (taken - area) / this.allowance(area);
    const score = isIsland ? share + (ISLAND_PENALTY * area) / this.sheetArea : share;
    if (score >= joins.threshold || share > 1) return isKept;
    joins.add(score, first, second, hash + Math.imul(length, 0x2c1b3c6d) + Math.imul(width, 0x297a2d39), this.width);
    return true;
  }

  /** The pieces, and the least wasteful of the small assemblies. */
  private pinwheelsOf(kind: 'sheet' | 'any', sheet: Size): PinwheelSearch {
    const { store, piecesIn } = this;
    const { sides, areas } = store;
    const { share, pieces } = PINWHEEL_PARTS[kind];
    const scoreOf = (part: number): number =>
      (piecesIn[part] - 1) *
      (PART_PENALTY + (sides[2 * part] * sides[2 * part + 1] - areas[part]) / this.allowance(areas[part]));
    const parts = Array.from({ length: store.count }, (_, part) => ({ part, score: scoreOf(part) }))
      .filter(({ part }) => piecesIn[part] <= pieces)
      .sort((a, b) => a.score - b.score)
      .slice(0, Math.max(this.levels[1][0].sides.length, Math.ceil(share * this.width)))
      .map(({ part }) => part);
    const tolerance = PINWHEEL_TOLERANCE[kind] * this.leeway.share;
    return new PinwheelSearch(store, { parts, sheet, tolerance, onFound: (found) => this.tryPinwheel(found, kind) });
  }

  private tryPinwheel(pinwheel: Pinwheel, kind: 'sheet' | 'any'): void {
    const { store } = this;
    if (store.pinwheels.length >= MOST_PINWHEELS) return;
    let [area, hash, pieces] = [0, 0, 0];
    for (const part of pinwheel) {
      area += store.areas[part];
      hash = (hash + store.hashes[part]) | 0;
      pieces += this.piecesIn[part];
    }
    const joins = kind === 'any' ? this.joinsOf(pieces) : undefined;
    const [length, width] = [store.sideOf(pinwheel, 0), store.sideOf(pinwheel, 1)];
    if (this.offer(PINWHEEL, store.pinwheels.length, length, width, area, hash, joins)) store.pinwheels.push(pinwheel);
  }
}
