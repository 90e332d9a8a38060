/** Each pattern as a DXF for CAD and CAM: true size, closed outlines, the origin at the bottom left. */
import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { cutLine } from '../../../src-shared/drawing/cut-marks.ts';
import { wholeStock } from '../../../src-shared/drawing/draw-pattern.ts';
import { offcutMarks, pieceName, type MarkedPattern } from '../../../src-shared/drawing/marked-pattern.ts';
import { estimateText } from '../../../src-shared/drawing/shapes.ts';
import type { Area, Job } from '../../../src-shared/job/job.ts';
import { ENGLISH, inLanguage } from '../../../src-shared/language/language.ts';
import { fromNanometres } from '../../../src-shared/length/units.ts';
import type { Plan } from '../../../src-shared/plan/plan.ts';
import { sizeText } from '../../../src-shared/summary/display.ts';
import { patternFiles, type TextFile } from '../pattern-files.ts';

const LAYERS = {
  SHEET: Colors.White,
  PARTS: Colors.Green,
  CUTS: Colors.Red,
  LABELS: Colors.Yellow,
  OFFCUTS: Colors.Cyan,
  DEFECTS: Colors.Magenta,
};
type Layer = keyof typeof LAYERS;

/** A value holds 255 characters at most. */
const LONGEST_LABEL = 60;

/** A line break would end the value, and CAD programs act on `%%`, `%<`, `^` and backslash codes. */
const asPlainText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/%(?=[%<])/g, '% ')
    .replace(/\\(?=[A-Za-z])/g, '\\ ')
    .replaceAll('^', '^ ');

function patternDxf(marked: MarkedPattern, job: Job): string {
  const unit = job.unit === 'in' ? 'in' : 'mm';
  const across = (x: number): number => fromNanometres(x, unit);
  const up = (y: number): number => fromNanometres(marked.pattern.width - y, unit);
  const dxf = new DxfWriter();
  dxf.setUnits(unit === 'in' ? Units.Inches : Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: unit === 'in' ? 0 : 1 });
  for (const [name, colour] of Object.entries(LAYERS)) dxf.addLayer(name, colour);

  const outline = (layerName: Layer, { x, y, length, width }: Area): void => {
    const corners = [
      [x, y + width],
      [x + length, y + width],
      [x + length, y],
      [x, y],
    ];
    const vertices = corners.map(([cornerX, cornerY]) => ({ point: point2d(across(cornerX), up(cornerY)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName });
  };
  const label = (area: Area, name: string, size: string): void => {
    const text = `${[...name].slice(0, LONGEST_LABEL).join('')} ${size.replace('×', 'x')}`;
    const [long, short] = [Math.max(area.length, area.width), Math.min(area.length, area.width)];
    const height = Math.min(short / 3, (0.65 * long) / estimateText(text, { size: 1 }), marked.pattern.width / 50);
    const middle = point3d(across(area.x + area.length / 2), up(area.y + area.width / 2));
    dxf.addText(middle, across(Math.ceil(height)), asPlainText(text), {
      layerName: 'LABELS',
      rotation: area.width > area.length ? 90 : 0,
      horizontalAlignment: 1,
      verticalAlignment: 2,
      secondAlignmentPoint: middle,
    });
  };

  outline('SHEET', wholeStock(marked));
  for (const defect of marked.stock.defects) outline('DEFECTS', defect);
  for (const piece of marked.pieces) {
    outline('PARTS', piece);
    label(piece, pieceName(piece), sizeText(piece.part, job));
  }
  for (const offcut of marked.offcuts) {
    outline('OFFCUTS', offcut);
    label(offcut, offcutMarks(offcut), sizeText(offcut, job));
  }
  for (const cut of marked.pattern.cuts ?? []) {
    const line = cutLine(cut, marked.material.kerf, { window: wholeStock(marked), scale: 1 });
    if (!line) continue;
    dxf.addLine(point3d(across(line.x1), up(line.y1)), point3d(across(line.x2), up(line.y2)), { layerName: 'CUTS' });
  }
  return dxf.stringify();
}

/** For programs, so the same in every language. */
export const dxfFiles = (job: Job, plan: Plan): TextFile[] =>
  inLanguage(ENGLISH, () => patternFiles(job, plan, 'dxf', (marked) => patternDxf(marked, job)));
