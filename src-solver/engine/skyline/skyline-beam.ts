/**
 * Beam search over skylines, one piece a step, in boxes that leave a known amount of waste, one after another.
 * Each step fills a corner of a valley. The beam favours little waste, few steps in the skyline,
 * and large pieces early.
 */
import type { Placement } from '../../model/layout.ts';
import { areaOf, pieceCount, type Size, turned } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Stop } from '../../model/stop.ts';
import { itemOf, placementOf, wayOf } from '../piece.ts';
import type { Catalogue } from '../sheets/catalogue.ts';
import type { BeamStyle } from './beam-style.ts';
import { Shortlist } from './shortlist.ts';
import { Skylines } from './skylines.ts';

const MOST_SEGMENTS = 30;

/** A move is a piece and the end of the valley that it stands at. */
const moveOf = (piece: number, onLeft: boolean): number => 2 * piece + Number(onLeft);
const pieceOfMove = (move: number): number => move >> 1;
const isOnLeft = (move: number): boolean => (move & 1) === 1;

/** For each step and packing: the packing that it grew from, and the piece that it added with its corner. */
interface Trail {
  readonly parents: Int32Array;
  readonly pieces: Int32Array;
  readonly floors: Float64Array;
  readonly starts: Float64Array;
  readonly boxes: Uint16Array;
}

/** The partial packings after some number of steps. */
class Generation {
  readonly skylines: Skylines;
  /** For each packing, the copies left of each item. */
  readonly left: Uint16Array;
  readonly scores: Float64Array;
  readonly wastes: Float64Array;
  readonly valleys: Int32Array;
  /** The box that it is filling. */
  readonly boxes: Uint16Array;
  /** Of the items placed. */
  readonly areas: Float64Array;
  count: number = 0;

  constructor(width: number, items: number) {
    this.skylines = new Skylines(width, MOST_SEGMENTS);
    this.left = new Uint16Array(width * items);
    this.scores = new Float64Array(width);
    this.wastes = new Float64Array(width);
    this.valleys = new Int32Array(width);
    this.boxes = new Uint16Array(width);
    this.areas = new Float64Array(width);
  }
}

export class SkylineBeam {
  /** How far the last run got: the most area that any packing held. */
  mostPlaced: number = 0;

  private readonly catalogue: Catalogue;
  private readonly width: number;
  private readonly items: number;
  private readonly steps: number;
  /** By piece, and the pieces narrowest first. */
  private readonly heights: Float64Array;
  private readonly breadths: Float64Array;
  private readonly narrowFirst: Int32Array;
  private readonly shortFirst: Int32Array;
  private readonly merits: Float64Array;
  private readonly style: BeamStyle;
  private readonly shortlist: Shortlist;
  private current: Generation;
  private next: Generation;
  private readonly trail: Trail;
  private work: number = 0;
  /** Of each box, as the style builds: `length` is the height of its lid. */
  private boxes: readonly Size[] = [];
  private spare: number = 0;
  private readonly wasteWeight: number;
  private readonly wallWeight: number;

  constructor(catalogue: Catalogue, width: number, style: BeamStyle, random: Random) {
    const { transposed } = style;
    this.style = style;
    const { problem, ways, areas, perArea } = catalogue;
    this.catalogue = catalogue;
    this.width = width;
    this.items = problem.items.length;
    this.steps = pieceCount(problem);
    const heights = (this.heights = transposed ? catalogue.widths : catalogue.lengths);
    const breadths = (this.breadths = transposed ? catalogue.lengths : catalogue.widths);
    const pieces = Int32Array.from(heights.keys()).filter((piece) => wayOf(piece) < ways[itemOf(piece)]);
    this.narrowFirst = pieces.toSorted((a, b) => breadths[a] - breadths[b]);
    this.shortFirst = pieces.toSorted((a, b) => heights[a] - heights[b]);
    const perSide = Math.sqrt(perArea);
    this.merits = heights.map((height, piece) => {
      const sides = (style.height * height + style.breadth * breadths[piece]) * perSide;
      return sides + style.area * areas[itemOf(piece)] + style.noise * random.next();
    });
    this.wasteWeight = style.waste * perArea;
    this.wallWeight = style.walls * perSide;
    this.shortlist = new Shortlist(width);
    this.current = new Generation(width, this.items);
    this.next = new Generation(width, this.items);
    const records = width * this.steps;
    this.trail = {
      parents: new Int32Array(records),
      pieces: new Int32Array(records),
      floors: new Float64Array(records),
      starts: new Float64Array(records),
      boxes: new Uint16Array(records),
    };
  }

  /** Every piece placed, by box, or undefined where the beam dies out or the stop comes. */
  fit(boxes: readonly Size[], stop: Stop): Placement[][] | undefined {
    const { items } = this.catalogue.problem;
    const { current, shortlist, style } = this;
    this.boxes = boxes.map(({ length, width }) => (style.transposed ? turned({ length, width }) : { length, width }));
    this.spare =
      boxes.reduce((sum, box) => sum + areaOf(box), 0) -
      items.reduce((sum, item) => sum + item.quantity * areaOf(item), 0);
    current.count = 1;
    this.mostPlaced = current.areas[0] = current.scores[0] = current.wastes[0] = current.boxes[0] = 0;
    current.skylines.flatten(0, this.boxes[0].width);
    items.forEach(({ quantity }, item) => (current.left[item] = quantity));
    for (let step = 0; step < this.steps; step++) {
      shortlist.clear();
      for (let packing = 0; packing < this.current.count; packing++) {
        this.work = 0;
        this.expand(packing);
        if (stop.spend(this.work)) return undefined;
      }
      shortlist.prune();
      if (shortlist.count === 0) return undefined;
      this.advance(step);
      stop.spend(shortlist.count * (30 + (this.items >> 4)));
    }
    return this.placements();
  }

  /** Lists the packing's children. A valley that takes nothing is given up as waste. */
  private expand(packing: number): void {
    const { skylines, scores, wastes, valleys, boxes } = this.current;
    for (;;) {
      const lid = this.boxes[boxes[packing]].length;
      const isLast = boxes[packing] === this.boxes.length - 1;
      const valley = (valleys[packing] = this.style.lowestFirst
        ? skylines.lowest(packing)
        : skylines.narrowestValley(packing, lid));
      this.work += 10;
      const isFull = valley < 0 || skylines.levels[valley] === lid;
      if (isLast && (isFull || this.isTooTall(packing, lid))) return;
      if (isFull) {
        skylines.flatten(packing, this.boxes[++boxes[packing]].width);
        continue;
      }
      const floor = skylines.levels[valley];
      const span = skylines.ends[valley] - skylines.startOf(packing, valley);
      const left = skylines.leftOf(packing, valley, lid) - floor;
      const right = skylines.rightOf(packing, valley, lid) - floor;
      if (this.tryPieces(packing, span, lid - floor, left, right)) return;
      const rise = Math.min(left, right);
      if ((wastes[packing] += rise * span) > this.spare) return;
      scores[packing] += rise * span * this.wasteWeight - 2 * rise * this.wallWeight - (left === right ? 2 : 1);
      skylines.fill(packing, valley, floor + rise);
    }
  }

  /** Whether the tallest piece left finds no stretch of the skyline that is low and broad enough. */
  private isTooTall(packing: number, lid: number): boolean {
    const { skylines, left } = this.current;
    const { shortFirst } = this;
    let at = shortFirst.length - 1;
    while (left[packing * this.items + itemOf(shortFirst[at])] === 0) at--;
    const piece = shortFirst[at];
    return (
      this.catalogue.ways[itemOf(piece)] === 1 &&
      skylines.broadestAtMost(packing, lid - this.heights[piece]) < this.breadths[piece]
    );
  }

  /** Says whether any piece fits. */
  private tryPieces(packing: number, span: number, room: number, left: number, right: number): boolean {
    const { heights, breadths, narrowFirst, shortFirst, merits, shortlist, wasteWeight, wallWeight } = this;
    const { left: copies, scores, wastes, skylines } = this.current;
    const row = packing * this.items;
    let at = 0;
    while (copies[row + itemOf(shortFirst[at])] === 0) at++;
    const shortest = heights[shortFirst[at]];
    for (at = 0; copies[row + itemOf(narrowFirst[at])] === 0;) at++;
    const narrowest = breadths[narrowFirst[at]];
    const spare = this.spare - wastes[packing];
    const base = scores[packing];
    const crowded = skylines.counts[packing] >= MOST_SEGMENTS;
    const high = left > right ? left : right;
    const low = left > right ? right : left;
    let fits = false;
    for (; at < narrowFirst.length; at++) {
      const piece = narrowFirst[at];
      const beside = span - breadths[piece];
      if (beside < 0) break;
      const height = heights[piece];
      if (copies[row + itemOf(piece)] === 0 || height > room) continue;
      fits = true;
      // A piece stands at the higher wall, unless its top is level with the lower one.
      const atLow = height === low && height !== high;
      const wall = atLow ? low : high;
      const other = atLow ? high : low;
      let score = base - merits[piece];
      let walls = Math.abs(wall - height) - wall;
      if (height === wall) score--;
      else if (height === room) score--;
      if (beside > 0) {
        if (crowded) continue;
        score++;
        walls += height;
      } else {
        if (height === other) score--;
        walls += Math.abs(other - height) - other;
      }
      score += walls * wallWeight;
      if (score >= shortlist.cutoff) continue;
      // Slivers that nothing can fill count now, though they are given up only later.
      let slivers = beside < narrowest ? beside * Math.min(height, other) : 0;
      if (room - height < shortest) slivers += (room - height) * breadths[piece];
      if (slivers > spare) continue;
      const judged = score + slivers * wasteWeight;
      if (judged < shortlist.cutoff) shortlist.add(judged, packing, moveOf(piece, atLow !== left > right), score);
    }
    this.work += at + 5;
    return fits;
  }

  private advance(step: number): void {
    const { current, next, shortlist, items, trail } = this;
    next.count = shortlist.count;
    for (let packing = 0; packing < next.count; packing++) {
      const parent = shortlist.parents[packing];
      const piece = pieceOfMove(shortlist.moves[packing]);
      const onLeft = isOnLeft(shortlist.moves[packing]);
      const valley = current.valleys[parent];
      const floor = current.skylines.levels[valley];
      const breadth = this.breadths[piece];
      next.skylines.copy(packing, current.skylines, parent);
      next.skylines.raise(
        packing,
        valley + (packing - parent) * next.skylines.stride,
        breadth,
        floor + this.heights[piece],
        onLeft,
      );
      for (let item = 0; item < items; item++) next.left[packing * items + item] = current.left[parent * items + item];
      next.left[packing * items + itemOf(piece)]--;
      next.scores[packing] = shortlist.carried[packing];
      next.areas[packing] = current.areas[parent] + this.catalogue.areas[itemOf(piece)];
      if (next.areas[packing] > this.mostPlaced) this.mostPlaced = next.areas[packing];
      next.wastes[packing] = current.wastes[parent];
      const record = step * this.width + packing;
      trail.boxes[record] = next.boxes[packing] = current.boxes[parent];
      trail.parents[record] = parent;
      trail.pieces[record] = piece;
      trail.floors[record] = floor;
      trail.starts[record] = onLeft
        ? current.skylines.startOf(parent, valley)
        : current.skylines.ends[valley] - breadth;
    }
    [this.current, this.next] = [next, current];
  }

  /** Of the last packings, the one with the least waste is the likeliest to end short of the lid. */
  private placements(): Placement[][] {
    const { parents, pieces, floors, starts, boxes } = this.trail;
    const { wastes, count } = this.current;
    const { transposed } = this.style;
    const placements = this.boxes.map((): Placement[] => []);
    let packing = wastes.subarray(0, count).reduce((best, waste, at) => (waste < wastes[best] ? at : best), 0);
    for (let step = this.steps - 1; step >= 0; step--) {
      const record = step * this.width + packing;
      const [x, y] = transposed ? [starts[record], floors[record]] : [floors[record], starts[record]];
      placements[boxes[record]].push(placementOf(pieces[record], x, y));
      packing = parents[record];
    }
    return placements;
  }
}
