/** Checks on bare rectangles. The verifier shares no code with the packers or with the cut tree. */
import type { Axis, Rectangle } from '../problem.ts';

const start = (box: Rectangle, axis: Axis): number => (axis === 'x' ? box.x : box.y);
const end = (box: Rectangle, axis: Axis): number => (axis === 'x' ? box.x + box.length : box.y + box.width);

/** Two rectangles that are less than `gap` apart, as indices. A sweep along x, in O(n log n). */
export function findTooClose(boxes: readonly Rectangle[], gap: number): [number, number] | undefined {
  const order = boxes.map((_, index) => index).sort((a, b) => boxes[a].x - boxes[b].x);
  // The latest rectangle seen at each height, sorted by y. No two of them share a height.
  const front: number[] = [];
  for (const index of order) {
    const box = boxes[index];
    let low = 0;
    for (let high = front.length; low < high;) {
      const middle = (low + high) >> 1;
      if (end(boxes[front[middle]], 'y') + gap <= box.y) low = middle + 1;
      else high = middle;
    }
    let past = low;
    for (; past < front.length && boxes[front[past]].y < end(box, 'y') + gap; past++) {
      if (end(boxes[front[past]], 'x') + gap > box.x) return [front[past], index];
    }
    front.splice(low, past - low, index);
  }
  return undefined;
}

/** The rounds of edge-to-edge cuts that leave each rectangle alone; Infinity where no such cuts exist. */
function countStages(boxes: readonly Rectangle[], firstAxis: Axis, gap: number): number {
  let crowded: Rectangle[][] = boxes.length > 1 ? [[...boxes]] : [];
  let rounds = 0;
  for (let axis = firstAxis; crowded.length > 0; axis = axis === 'x' ? 'y' : 'x') {
    const next: Rectangle[][] = [];
    for (const piece of crowded) {
      piece.sort((a, b) => start(a, axis) - start(b, axis));
      let first = 0;
      let clearFrom = -Infinity;
      for (let index = 0; index <= piece.length; index++) {
        if (index === piece.length || start(piece[index], axis) >= clearFrom) {
          // Only the first round may find nothing to cut: later pieces are already whole the other way.
          if (index - first === piece.length && piece.length > 1 && rounds > 0) return Infinity;
          if (index - first > 1) next.push(piece.slice(first, index));
          first = index;
        }
        if (index < piece.length) clearFrom = Math.max(clearFrom, end(piece[index], axis) + gap);
      }
    }
    crowded = next;
    rounds++;
  }
  return rounds;
}

/** The stages of edge-to-edge cuts that part these rectangles, if above the limit; Infinity where none do. */
export function stagesBeyond(
  boxes: readonly Rectangle[],
  firstAxis: Axis | 'any',
  limit: number,
  gap: number,
): number | undefined {
  let fewest = Infinity;
  for (const axis of firstAxis === 'any' ? (['x', 'y'] as const) : [firstAxis]) {
    fewest = Math.min(fewest, countStages(boxes, axis, gap));
    if (fewest === Infinity) return fewest;
    if (fewest <= limit) return undefined;
  }
  return fewest;
}
