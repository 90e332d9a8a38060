/** The CUTS lines of each pattern as a tree. They come in pre-order: a row is cut from the last one of a lower phase. */
import type { Material, Part, Stock } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import type { Nanometres } from '../../../src-shared/length/units.ts';
import type { PtxOrder } from './read-order.ts';
import { indexed, referred, type Row, type Rows } from './records.ts';

/** A part that a row's pieces are for. Where several share a row, each has its count of them. */
export interface Claim {
  part: Part;
  left: number;
}

export interface CutNode {
  row: Row<'CUTS'>;
  phase: number;
  /** Its function is 90 and the phase: a trim, waste or an offcut. */
  isMargin: boolean;
  size: Nanometres;
  repeat: number;
  claims: Claim[];
  isOffcut: boolean;
  children: CutNode[];
}

export interface PatternTree {
  row: Row<'PATTERNS'>;
  material: Material;
  stock: Stock;
  type: number;
  run: number;
  nodes: CutNode[];
}

const MARGIN = 90;
/** Waste that is thinner than the blade has a negative size. */
const THINNEST = -100;

function readNode(row: Row<'CUTS'>, { material }: PatternTree, order: PtxOrder): CutNode {
  const code = row.whole('FUNCTION', 0, MARGIN + 9) ?? row.missing('FUNCTION');
  if (code > 9 && code < MARGIN)
    throw row.fault(t('FUNCTION of CUTS must be 0 to 9 or 90 to 99, and is {code}.', { code }));
  const isOffcut = /^X *\d+$/i.test(row.text('PART_INDEX'));
  const named =
    !isOffcut && row.whole('PART_INDEX') ? referred(row, 'PART_INDEX', order.parts, 'PARTS_REQ') : undefined;
  if (named && named.material !== material) {
    throw row.fault(
      t('part {part} is of “{partMaterial}”, and the board of “{boardMaterial}”.', {
        part: named.part.id,
        partMaterial: named.material.name,
        boardMaterial: material.name,
      }),
    );
  }
  return {
    row,
    phase: code % MARGIN,
    isMargin: code >= MARGIN,
    size: row.length('DIMENSION', order.job.unit, THINNEST) ?? row.missing('DIMENSION'),
    repeat: row.whole('QTY_RPT') ?? row.missing('QTY_RPT'),
    claims: named ? [{ part: named.part, left: Infinity }] : [],
    isOffcut,
    children: [],
  };
}

/** A row of no size gives some pieces of the row above it to another part. */
function share(above: CutNode, { claims: [{ part }], row }: CutNode): void {
  above.claims.unshift({ part, left: row.whole('QTY_PARTS') ?? Infinity });
}

export function readPatternTrees(rows: Rows, order: PtxOrder): PatternTree[] {
  const patterns = new Map<string, { tree: PatternTree; path: CutNode[] }>();
  for (const [key, row] of indexed(rows.PATTERNS, 'PTN_INDEX')) {
    const board = referred(row, 'BRD_INDEX', order.boards, 'BOARDS');
    const [type, run] = [row.whole('TYPE') ?? 0, row.whole('QTY_RUN') ?? row.missing('QTY_RUN')];
    patterns.set(key, { tree: { row, ...board, type, run, nodes: [] }, path: [] });
  }
  for (const row of rows.CUTS) {
    const { tree, path } = referred(row, 'PTN_INDEX', patterns, 'PATTERNS');
    const node = readNode(row, tree, order);
    const above = path.at(-1);
    if (node.size === 0 && node.claims.length > 0 && above) {
      share(above, node);
      continue;
    }
    while ((path.at(-1)?.phase ?? -1) >= node.phase) path.pop();
    (path.at(-1)?.children ?? tree.nodes).push(node);
    path.push(node);
  }
  return [...patterns.values()].map(({ tree }) => tree).filter(({ run }) => run > 0);
}
