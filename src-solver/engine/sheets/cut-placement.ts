/** From a cut tree's nodes to coordinates. `along` and `across` are the nodes' sizes, as `CutSheet` measures them. */
import type { Placement } from '../../model/layout.ts';
import { isLegalGap, overlaps, type Rectangle, type Rules, type Size } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { placementOf } from '../piece.ts';
import { crossing, X, Y } from './axis-code.ts';
import { type CutNodes, SPLIT } from './cut-nodes.ts';

export interface MeasuredNodes {
  readonly nodes: CutNodes;
  readonly along: Float64Array;
  readonly across: Float64Array;
}

export function childrenOf(nodes: CutNodes, node: number): number[] {
  const children: number[] = [];
  for (let child = node + 1, end = nodes.endOf(node); child < end; child = nodes.endOf(child)) children.push(child);
  return children;
}

export const placementAt = (piece: number, axis: number, position: number, side: number): Placement =>
  axis === X ? placementOf(piece, position, side) : placementOf(piece, side, position);

/** Each row is sorted widest first, which puts equal pieces together and joins the gaps beside them. */
export function placeTight({ nodes, along, across }: MeasuredNodes): Placement[] {
  const { codes } = nodes;
  const placements: Placement[] = [];
  const someCode = (node: number): number => (codes[node] === SPLIT ? codes[node + 1] : codes[node]);
  const widestFirst = (a: number, b: number): number =>
    along[b] - along[a] || across[b] - across[a] || someCode(a) - someCode(b);
  const place = (node: number, axis: number, from: number, side: number): void => {
    let position = from;
    for (const child of childrenOf(nodes, node).sort(widestFirst)) {
      if (codes[child] === SPLIT) place(child, crossing(axis), side, position);
      else placements.push(placementAt(codes[child], axis, position, side));
      position += across[child];
    }
  };
  place(0, nodes.rootAxis, 0, 0);
  return placements;
}

/** How far a placed node reaches, along its own axis and across it. */
interface Reach {
  readonly along: number;
  readonly across: number;
}

/**
 * A piece on a defect is pushed past it, in its own row or else with its row. Undefined when the room runs out.
 * With `random`, each row is laid in a random order.
 */
export function placeAroundDefects(
  { nodes, along, across }: MeasuredNodes,
  space: Size,
  defects: readonly Rectangle[],
  rules: Rules,
  random?: Random,
): Placement[] | undefined {
  const { codes, rootAxis } = nodes;
  const placements: Placement[] = [];
  /** By axis, the nearest far edge of a defect that was in the way. */
  const blockedUntil = [Infinity, Infinity];

  /** Answers as a child does, with the axes swapped. */
  const placeLeaf = (node: number, axis: number, position: number, side: number): Reach | undefined => {
    const placed = placementAt(codes[node], axis, position, side);
    const [length, width] = axis === X ? [along[node], across[node]] : [across[node], along[node]];
    const defect = defects.find((each) => overlaps({ x: placed.x, y: placed.y, length, width }, each));
    if (!defect) {
      placements.push(placed);
      return { along: side + across[node], across: position + along[node] };
    }
    blockedUntil[X] = Math.min(blockedUntil[X], defect.x + defect.length);
    blockedUntil[Y] = Math.min(blockedUntil[Y], defect.y + defect.width);
    return undefined;
  };

  /** A leaf counts as a row of itself, so that it can move both ways. */
  const place = (
    node: number,
    axis: number,
    from: number,
    side: number,
    limit: number,
    sideLimit: number,
  ): Reach | undefined => {
    let position = from;
    let slack = limit - from - along[node];
    let reach = side;
    const row = codes[node] === SPLIT ? childrenOf(nodes, node) : [node];
    random?.shuffle(row);
    for (const child of row) {
      const start = position;
      const end = start + (child === node ? along[node] : across[child]);
      const kept = placements.length;
      let placed: Reach | undefined;
      while (position - start <= slack) {
        placed =
          child === node
            ? placeLeaf(node, axis, position, side)
            : place(child, crossing(axis), side, position, sideLimit, end + slack);
        if (placed) break;
        placements.length = kept;
        const past = Math.max(blockedUntil[axis], position + 1);
        blockedUntil[axis] = Infinity;
        position = isLegalGap(rules, past - start) ? past : start + rules.minGap;
      }
      if (!placed || placed.along > sideLimit || placed.across > end + slack) return undefined;
      reach = Math.max(reach, placed.along);
      position = Math.max(placed.across, position + end - start);
      slack -= position - end;
    }
    return { along: position, across: reach };
  };

  const [limit, sideLimit] = rootAxis === X ? [space.length, space.width] : [space.width, space.length];
  return place(0, rootAxis, 0, 0, limit, sideLimit) && placements;
}
