/** What the hatchings and lines of a drawing mean, on as many lines as the words need. */
import type { MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import type { BoxRole, Shape } from '../../../src-shared/drawing/shapes.ts';
import type { Area } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { SMALL, type PageFlow } from './page-flow.ts';
import { paintBox, SPECK } from './paint-shapes.ts';

const LINE_HEIGHT = 12;
const SPACE_BELOW = 6;
const SWATCH_GAP = 4;
const ENTRY_GAP = 12;

interface Entry {
  role: BoxRole;
  text: string;
  /** From the top of the legend. */
  swatch: Area;
}

function layOut(
  flow: PageFlow,
  { pieces, offcuts, stock, material, blocks }: MarkedPattern,
  indent: number,
  { hasCutNumbers, hasOnlySpecks }: { hasCutNumbers: boolean; hasOnlySpecks?: boolean },
): { entries: Entry[]; height: number } {
  const wanted: [BoxRole, string, boolean][] = [
    ['waste', t('Waste'), pieces.length > 0],
    ['offcut', t('Offcut to keep'), offcuts.length > 0],
    ['defect', t('Defect'), stock.defects.length > 0],
    ['margin', tc('the margin round a defect', 'Kept clear'), stock.defects.length > 0 && !!material.defectMargin],
    ['band', t('Banded edge'), pieces.some(({ banded }) => banded.length > 0)],
    ['block', t('Grain-matched block'), blocks.length > 0],
    ['badge', t('Cut number'), hasCutNumbers],
  ];
  const left = flow.left + indent;
  let [x, line] = [left, 0];
  const entries = wanted
    .filter(([, , shown]) => shown)
    .map(([role, text]): Entry => {
      const [length, width] =
        role === 'defect' && hasOnlySpecks ? [6, 6] : [role === 'badge' ? 8.4 : 16, role === 'band' ? 2 : 8.4];
      const room = length + SWATCH_GAP + flow.pen.measure(text, SMALL);
      if (x > left && x + room > flow.right) [x, line] = [left, line + 1];
      const swatch = { x, y: 1 + (line + 0.5) * LINE_HEIGHT - width / 2, length, width };
      x += room + ENTRY_GAP;
      return { role, text, swatch };
    });
  return { entries, height: (line + 1) * LINE_HEIGHT + SPACE_BELOW };
}

/** At most, for use before the drawing is made. */
export const legendHeight = (flow: PageFlow, marked: MarkedPattern, indent: number, hasCutNumbers: boolean): number =>
  layOut(flow, marked, indent, { hasCutNumbers }).height;

export function drawLegend(flow: PageFlow, marked: MarkedPattern, indent: number, shapes: Shape[]): void {
  const { pen } = flow;
  const boxes = (role: BoxRole): Area[] =>
    shapes.flatMap((shape) => (shape.kind === 'box' && shape.role === role ? shape : []));
  const { entries, height } = layOut(flow, marked, indent, {
    hasCutNumbers: boxes('badge').length > 0,
    hasOnlySpecks: boxes('defect').every(({ length, width }) => Math.max(length, width) <= SPECK),
  });
  flow.need(height);
  for (const { role, text, swatch: place } of entries) {
    const swatch = { ...place, y: flow.y + place.y };
    const { x, length } = swatch;
    const middle = swatch.y + swatch.width / 2;
    paintBox(pen, role, swatch);
    if (role === 'waste') pen.boxes([swatch], { line: 0.4 });
    if (role === 'badge') pen.text('1', x + length / 2, middle, { size: 6, bold: true, grey: 1, align: 'centre' });
    pen.text(text, x + length + SWATCH_GAP, middle, SMALL);
  }
  flow.y += height;
}
