import { overlaps } from '../../src-solver/model/problem.ts';
import { formatLength } from '../length/format-length.ts';
import type { Nanometres, Unit } from '../length/units.ts';
import { defectsOf } from './defects.ts';
import { type Extent, type Material, type Stock, trimOf } from './job.ts';
import { REASONS, unlessTurned } from './unplaced-reasons.ts';

/** The longest that one pattern can be, trims included; Infinity on an endless roll. */
const longestPattern = (material: Material, stock: Stock): Nanometres =>
  Math.min(stock.length ?? Infinity, (stock.kind === 'roll' ? material.maxPieceLength : undefined) ?? Infinity);

export function trimmedExtent(material: Material, stock: Stock): Extent {
  const { left, right, top, bottom } = trimOf(material, stock);
  return { length: longestPattern(material, stock) - left - right, width: stock.width - top - bottom };
}

export interface Shape extends Extent {
  rotate: boolean;
}

export const waysToLie = ({ length, width, rotate }: Shape): Extent[] =>
  rotate
    ? [
        { length, width },
        { length: width, width: length },
      ]
    : [{ length, width }];

export const fitsBySize = (way: Extent, space: Extent): boolean =>
  way.length <= space.length && way.width <= space.width;

export const fitsStockBySize = (shape: Shape, material: Material, stock: Stock): boolean =>
  waysToLie(shape).some((way) => fitsBySize(way, trimmedExtent(material, stock)));

/** A gap beside a part that the blade does not eat, and that is too narrow to break out. */
export const isSliver = (gap: Nanometres, { cuts, kerf, minWaste }: Material): boolean =>
  cuts === 'guillotine' && gap > kerf && gap - kerf < minWaste;

const NO_NEIGHBOUR: Extent = { length: Infinity, width: Infinity };

/** The least that any part measures along x, and along y. */
export function slimmestOf({ parts }: Material): Extent {
  const slimmest = { ...NO_NEIGHBOUR };
  for (const { length, width, rotate, quantity } of parts) {
    if (quantity === 0) continue;
    slimmest.length = Math.min(slimmest.length, length, rotate ? width : length);
    slimmest.width = Math.min(slimmest.width, width, rotate ? length : width);
  }
  return slimmest;
}

/**
 * False where the shape is too large for the empty stock, or must leave a sliver. It need not where the blade eats
 * half of the gap on each side, where a trim is left on to widen it, or where a `neighbour` may fill it.
 */
export function fitsStock(shape: Shape, material: Material, stock: Stock, neighbour: Extent = NO_NEIGHBOUR): boolean {
  const { kerf } = material;
  const space = trimmedExtent(material, stock);
  const { left, right, top, bottom } = trimOf(material, stock);
  const mayLeave = (gap: Nanometres, trim: Nanometres, filler: Nanometres): boolean =>
    gap <= 2 * kerf || !isSliver(gap + trim, material) || filler + kerf <= gap;
  return waysToLie(shape).some(
    (way) =>
      fitsBySize(way, space) &&
      mayLeave(space.width - way.width, Math.max(top, bottom), neighbour.width) &&
      (stock.kind === 'roll' || mayLeave(space.length - way.length, Math.max(left, right), neighbour.length)),
  );
}

/** Whether the shape has room anywhere on the empty stock without covering a defect. */
export function clearsDefects(shape: Shape, material: Material, stock: Stock): boolean {
  if (stock.defects.length === 0) return true;
  const space = trimmedExtent(material, stock);
  const { left, top } = trimOf(material, stock);
  const defects = defectsOf(material, stock).toSorted((a, b) => a.y - b.y);
  const hasRoomAt = (x: Nanometres, { length, width }: Extent): boolean => {
    if (x < left || x + length > left + space.length) return false;
    let y = top;
    for (const defect of defects) if (overlaps({ x, y, length, width }, defect)) y = defect.y + defect.width;
    return y + width <= top + space.width;
  };
  // Whatever has room can slide left until it meets the trim or a defect.
  const starts = [left, ...defects.map(({ x, length }) => x + length)];
  return waysToLie(shape).some((way) => starts.some((x) => hasRoomAt(x, way)));
}

/** Why a shape fits no stock of the material, in a planner's words. */
export function misfitReason(shape: Shape, material: Material, unit: Unit): string {
  const shown = (length: Nanometres): string => formatLength(length, { unit }, { withUnit: true });
  if (material.stock.length === 0) return REASONS.noStock();
  if (material.stock.some((stock) => fitsStockBySize(shape, material, stock))) {
    return REASONS.leavesSliver(shown(material.minWaste));
  }
  const turnable = { ...shape, rotate: true };
  const fitsTurned = material.stock.some(
    (stock) => fitsStock(turnable, material, stock) && clearsDefects(turnable, material, stock),
  );
  const hinted = (reason: string): string => (fitsTurned ? unlessTurned(reason) : reason);
  if (material.stock.length > 1) {
    return hinted(REASONS.fitsNone(formatLength(shape.length, { unit }), shown(shape.width)));
  }

  const [stock] = material.stock;
  const space = trimmedExtent(material, stock);
  const { left, right, top, bottom } = trimOf(material, stock);
  // A part that may turn is judged lying the same way round as the stock.
  const turn = shape.rotate && shape.length < shape.width !== space.length < space.width;
  const [length, width] = turn ? [shape.width, shape.length] : [shape.length, shape.width];
  const tooLong = length > space.length;
  const [first, second] = tooLong ? [left, right] : [top, bottom];
  const trims = first + second > 0 ? [...new Set([first, second])].map(shown) : [];
  const isRoll = stock.kind === 'roll';
  if (!tooLong) return hinted(REASONS[isRoll ? 'widerThanRoll' : 'widerThanSheet'](shown(width), ...trims));
  const onTable = longestPattern(material, stock) !== stock.length;
  return hinted(
    REASONS[onTable ? 'longerThanTable' : isRoll ? 'longerThanRoll' : 'longerThanSheet'](shown(length), ...trims),
  );
}
