/** Dragging on the canvas: a part moves, and anything else pans. */
import { t } from '../../src-shared/language/translate.ts';
import type { HandEditor } from './hand-editor.svelte.ts';
import { itemAt, pointOnStock, type CanvasLayout, type Point, type Tile } from './plan-layout.ts';

const DRAG_FROM_PIXELS = 4;
const SNAP_PIXELS = 12;
/** A part held this near the top or bottom of the pane scrolls it. */
const SCROLL_ZONE = 28;

export function canvasPoint(pane: HTMLElement, { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
  const { left, top } = pane.getBoundingClientRect();
  return { x: clientX - left + pane.scrollLeft, y: clientY - top + pane.scrollTop };
}

/** The piece that an event happened on. */
export function pieceUnder({ target }: Event, { items }: CanvasLayout): { tile: Tile; index: number } | undefined {
  if (!(target instanceof SVGElement) || target.dataset.piece === undefined) return undefined;
  const tile = items.find(({ key }) => key === target.ownerSVGElement?.dataset.tile);
  return tile?.kind === 'tile' ? { tile, index: Number(target.dataset.piece) } : undefined;
}

/** Calls `move` once a frame while the pointer is dragged, and `end` with whether it was let go or called off. */
function follow(
  pane: HTMLElement,
  down: PointerEvent,
  move: (latest: PointerEvent) => void,
  end: (dropped: boolean) => void,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let latest: PointerEvent | undefined;
  const frame = (): void => {
    if (listening.signal.aborted || !latest) return;
    move(latest);
    requestAnimationFrame(frame);
  };
  const finish = (dropped: boolean): void => {
    listening.abort();
    if (!latest) return;
    if (dropped) move(latest);
    end(dropped);
  };
  const track = (event: PointerEvent): void => {
    if (!latest) {
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < DRAG_FROM_PIXELS) return;
      pane.setPointerCapture(event.pointerId);
      requestAnimationFrame(frame);
    }
    latest = event;
  };
  addEventListener('pointermove', track, options);
  addEventListener('pointerup', () => finish(true), options);
  addEventListener('pointercancel', () => finish(false), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && finish(false), options);
}

function pan(pane: HTMLElement, down: PointerEvent): void {
  const { scrollLeft, scrollTop } = pane;
  const move = ({ clientX, clientY }: PointerEvent): void =>
    pane.scrollTo(scrollLeft + down.clientX - clientX, scrollTop + down.clientY - clientY);
  follow(pane, down, move, () => {});
}

function dragPiece(
  pane: HTMLElement,
  down: PointerEvent,
  tile: Tile,
  editor: HandEditor,
  layout: () => CanvasLayout,
): void {
  const area = editor.heldArea;
  if (!area) return;
  const start = pointOnStock(tile, canvasPoint(pane, down));
  const grip = { x: start.x - area.x, y: start.y - area.y };
  let shown = '';
  const move = (event: PointerEvent): void => {
    const { top, bottom } = pane.getBoundingClientRect();
    const beyond = Math.min(event.clientY - top - SCROLL_ZONE, 0) + Math.max(event.clientY - bottom + SCROLL_ZONE, 0);
    pane.scrollBy(0, Math.max(-40, Math.min(40, beyond / 2)));
    const point = canvasPoint(pane, event);
    const turned = editor.held?.turned ?? false;
    const wanted = `${point.x} ${point.y} ${turned}`;
    if (wanted === shown) return;
    shown = wanted;
    const under = itemAt(layout(), point, 0) ?? itemAt(layout(), point, SNAP_PIXELS);
    const { materialIndex } = tile.marked;
    if (under?.kind === 'new-sheet' && under.material === materialIndex && editor.held?.pattern !== 'new')
      editor.holdAt({ pattern: 'new', x: 0, y: 0, turned });
    if (under?.kind !== 'tile') return;
    if (under.marked.materialIndex !== materialIndex) return editor.refuse(t('that sheet is of another material'));
    const { x, y } = pointOnStock(under, point);
    const corner = turned ? { x: x - grip.y, y: y - grip.x } : { x: x - grip.x, y: y - grip.y };
    editor.holdAt(
      { pattern: under.marked.patternIndex, ...corner, turned },
      event.altKey ? 0 : SNAP_PIXELS / under.viewport.scale,
    );
  };
  follow(pane, down, move, (dropped) => (dropped ? editor.held && editor.drop() : editor.select(editor.selected)));
}

export function startGesture(
  pane: HTMLElement,
  down: PointerEvent,
  editor: HandEditor,
  layout: () => CanvasLayout,
): void {
  if (down.button > 1 || (down.target instanceof Element && down.target.closest('button'))) return;
  const hit = down.button === 0 ? pieceUnder(down, layout()) : undefined;
  const marked = hit?.tile.marked;
  if (down.button === 0)
    editor.select(hit && marked && { material: marked.materialIndex, pattern: marked.patternIndex, index: hit.index });
  if (hit && editor.editable) dragPiece(pane, down, hit.tile, editor, layout);
  // A finger scrolls the pane by itself.
  else if (down.pointerType !== 'touch') pan(pane, down);
}
