/**
 * Where a pattern's pieces lie. Programs write trims in three ways: not at all, so that the saw takes them from the
 * material; as a row less its kerf, with waste rows that close each level; or as a row with its kerf.
 */
import { sameSize, type Area } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Nanometres, Unit } from '../../../src-shared/length/units.ts';
import { sizeText } from '../../../src-shared/summary/display.ts';
import type { Axis } from '../../../src-solver/model/problem.ts';
import type { Claim, CutNode, PatternTree } from './cut-tree.ts';

/** A part, an offcut, or a piece that holds some. Waste is what lies between them. */
export interface Laid {
  area: Area;
  axis: Axis;
  phase: number;
  claims: Claim[];
  children: Laid[];
}

const LAST_PLAIN_TYPE = 4;
const MOST_PIECES = 100_000;

export const EXTENT = { x: 'length', y: 'width' } as const;

const isEmpty = ({ claims, isOffcut, children }: CutNode): boolean =>
  claims.length === 0 && !isOffcut && children.every(isEmpty);

const hasClosingWaste = (nodes: CutNode[]): boolean =>
  nodes.some((node, index) => (index > 0 && node.isMargin && !node.isOffcut) || hasClosingWaste(node.children));

/** Throws an InputError that names the line at which the pattern stops making sense. */
export function layPattern({ row, material, stock, type, nodes }: PatternTree, unit: Unit): Laid[] {
  if (type > LAST_PLAIN_TYPE)
    throw row.fault(t('TYPE {type} is a grain-matching template, which is not read.', { type }));
  const { kerf, trim } = material;
  const isTurned = type === 1 || type === 3;
  const axisOf = (phase: number): Axis => ((phase % 2 === 1) === isTurned ? 'x' : 'y');
  const fixedTrim = { x: trim.left, y: trim.top };
  const closesLevels = hasClosingWaste(nodes);
  const sheet = { x: 0, y: 0, length: stock.length ?? 0, width: stock.width };
  let pieces = 0;

  function trimOfRow({ size }: CutNode, axis: Axis): Nanometres {
    const hasKerf = size === fixedTrim[axis] || (!closesLevels && size + kerf !== fixedTrim[axis]);
    return hasKerf ? size : size + kerf;
  }

  /** A strip that is named as a part has yet to lose its ends, unless it is the part as it is. */
  function childrenOf(node: CutNode, area: Area): CutNode[] {
    const part = node.claims.at(0)?.part;
    if (node.phase > 1 || !part || sameSize(part, area) || node.children.some((child) => !isEmpty(child)))
      return node.children;
    const size = part.length + part.width - node.size;
    return [{ ...node, phase: node.phase + 1, size, repeat: 1, children: [] }];
  }

  function lay(node: CutNode, area: Area): Laid {
    if (++pieces > MOST_PIECES)
      throw node.row.fault(
        t('the pattern has more than {count, plural, one {# piece} other {# pieces}}.', { count: MOST_PIECES }),
      );
    const children = layRows(childrenOf(node, area), area);
    const claims = children.length > 0 ? [] : node.claims;
    for (const { part } of claims) {
      if (sameSize(part, area) || sameSize(part, { length: area.width, width: area.length })) continue;
      const [wanted, made] = [sizeText(part, { unit }), sizeText(area, { unit })];
      throw node.row.fault(
        t('part {part} is {wantedSize}, and this cut makes it {madeSize}.', {
          part: part.id,
          wantedSize: wanted,
          madeSize: made,
        }),
      );
    }
    return { area, axis: axisOf(node.phase), phase: node.phase, claims, children };
  }

  function layRows(rows: CutNode[], parent: Area): Laid[] {
    const first = rows.at(0);
    if (!first) return [];
    const axis = axisOf(first.phase);
    const end = parent[axis] + parent[EXTENT[axis]];
    const opensWithTrim = first.isMargin && isEmpty(first);
    // A head cut's size is from the edge of the board, and the trim comes off its strips.
    let next = first.phase === 0 ? parent[axis] : Math.max(parent[axis], fixedTrim[axis]);
    if (opensWithTrim) next = parent[axis] + Math.max(0, trimOfRow(first, axis));
    const laid: Laid[] = [];
    for (const node of rows.slice(opensWithTrim ? 1 : 0)) {
      const [repeat, isWaste] = [Math.max(1, node.repeat), isEmpty(node)];
      if (node.phase !== first.phase)
        throw first.row.fault(t('no row of phase {phase} comes before this cut.', { phase: node.phase }));
      if (!isWaste && node.size <= 0) throw node.row.fault(t('a piece has no size.'));
      if (!isWaste && next + repeat * (node.size + kerf) - kerf > end) {
        throw node.row.fault(t('this cut lies beyond the piece that it is cut from.'));
      }
      for (let copy = 0; copy < repeat && !isWaste; copy++) {
        laid.push(lay(node, { ...parent, [axis]: next + copy * (node.size + kerf), [EXTENT[axis]]: node.size }));
      }
      next += repeat * Math.max(0, node.size + kerf);
    }
    return laid;
  }

  // Without a head cut, a row of phase 0 only stands for the board.
  const isWholeBoard = nodes.length === 1 && nodes[0].phase === 0 && nodes[0].repeat <= 1 && type !== 2 && type !== 3;
  const laid = layRows(isWholeBoard ? nodes[0].children : nodes, sheet);
  if (laid.length === 0) throw row.fault(t('the pattern has no cut that gives a part.'));
  return laid;
}

export const leavesOf = (laid: Laid[]): Laid[] =>
  laid.flatMap((each) => (each.children.length > 0 ? leavesOf(each.children) : each));
