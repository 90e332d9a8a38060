/** What stands round a drawing: the stock's sizes and its grain arrow. */
import type { Material } from '../job/job.ts';
import { t, tc } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import type { Unit } from '../length/units.ts';
import type { Display } from '../summary/display.ts';
import { endOn } from './areas.ts';
import type { Lettering } from './box-labels.ts';
import type { Viewport } from './draw-pattern.ts';
import type { MarkedPattern } from './marked-pattern.ts';
import type { LineShape, Shape } from './shapes.ts';

/** Where a stretch begins and ends only helps to find it: to the millimetre or the eighth. */
const ROUGH: Record<Unit, number> = { mm: 0, cm: 1, m: 3, in: 8 };

/** The room that the frame takes above the drawing and to its left. */
export const frameMargin = ({ size }: Pick<Lettering, 'size'>): number => 1.9 * size;

/** Where a job file does not say, a part that must not be turned is the only sign of a grain. */
const hasGrain = ({ grain, parts }: Material): boolean => grain ?? parts.some(({ rotate }) => !rotate);

const stroke = (x1: number, y1: number, x2: number, y2: number): LineShape => ({
  kind: 'line',
  role: 'rule',
  x1,
  y1,
  x2,
  y2,
});

function doubleArrow(from: number, to: number, y: number, head: number): Shape[] {
  const barbs = (tip: number, back: number): Shape[] =>
    [-1, 1].map((side) => stroke(tip, y, back, y + (side * head) / 2));
  return [stroke(from, y, to, y), ...barbs(from, from + head), ...barbs(to, to - head)];
}

/** A torn edge: the roll goes on in another stretch. */
function breakLine(x: number, height: number, tooth: number): Shape[] {
  const teeth = Math.max(2, Math.round(height / tooth));
  const at = (index: number): [number, number] => [x + (index % 2 ? tooth : -tooth) / 4, (height * index) / teeth];
  return [
    { kind: 'box', role: 'backing', x: x - 1, y: 1, length: 2, width: Math.max(0, height - 2) },
    ...Array.from({ length: teeth }, (_, index) => stroke(...at(index), ...at(index + 1))),
  ];
}

/** `raised` lifts the top line, to leave room under it. */
export function drawFrame(
  { pattern, material, stock }: MarkedPattern,
  { window, scale }: Viewport,
  { size, measure }: Lettering,
  display: Display,
  raised: number = 0,
): Shape[] {
  const [length, width] = [window.length * scale, window.width * scale];
  const y = -raised - size;
  const text = (amount: number): string => formatLength(amount, display, { withUnit: true });
  const rough = (amount: number): string =>
    formatLength(amount, { unit: display.unit, precision: ROUGH[display.unit] });
  const along =
    window.length === pattern.length
      ? text(pattern.length)
      : tc('the stretch of a roll that is drawn', '{start} to {end} of {length}', {
          start: rough(window.x),
          end: rough(endOn(window, 'x')),
          length: text(pattern.length),
        });
  const alongLength = measure(along, { size });
  const shapes: Shape[] = [
    { kind: 'text', text: along, size, x: Math.max(length, alongLength) / 2, y },
    { kind: 'text', text: text(pattern.width), size, x: -size, y: width / 2, upright: true },
    ...(window.x > 0 ? breakLine(0, width, size) : []),
    ...(endOn(window, 'x') < pattern.length ? breakLine(length, width, size) : []),
  ];
  if (stock.kind === 'sheet' && !hasGrain(material)) return shapes;
  const word = stock.kind === 'roll' ? t('Along the roll') : t('Grain');
  const wordLength = measure(word, { size });
  const start = Math.max(length - wordLength - 4.5 * size, (Math.max(length, alongLength) + alongLength) / 2 + size);
  const arrowStart = start + wordLength + size / 2;
  return [
    ...shapes,
    { kind: 'text', text: word, size, x: start + wordLength / 2, y },
    ...doubleArrow(arrowStart, arrowStart + 4 * size, y, 0.6 * size),
  ];
}
