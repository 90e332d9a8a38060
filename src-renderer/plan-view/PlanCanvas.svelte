<!-- The sheets, to scroll, pan and zoom. Only those in view are built. -->
<script lang="ts">
  import { flushSync, untrack } from 'svelte';
  import { grown, overlaps } from '../../src-shared/drawing/areas.ts';
  import type { MarkedPattern, Piece } from '../../src-shared/drawing/marked-pattern.ts';
  import type { Area } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import type { PlanSummary } from '../../src-shared/summary/plan-summary.ts';
  import { materialHeadline } from '../../src-shared/summary/summary-words.ts';
  import { pressKey } from './editing-keys.ts';
  import type { HandEditor } from './hand-editor.svelte.ts';
  import { layOutPlan, pointOnCanvas, pointOnStock, tileOf, type Point, type Tile } from './plan-layout.ts';
  import { canvasPoint, pieceUnder, startGesture } from './pointer-gestures.ts';
  import SheetTile from './SheetTile.svelte';
  import SheetTitle from './SheetTitle.svelte';
  import { clampZoom, ZOOM_STEP, zoomedIn, zoomedOut } from './zoom.ts';

  interface Props {
    patterns: MarkedPattern[];
    summary: PlanSummary;
    display: Display;
    editor: HandEditor;
    zoom: number;
    lit?: number;
    fade: boolean;
    showCuts: boolean;
    onpoint: (piece: Piece | undefined, marked?: MarkedPattern) => void;
  }

  let { patterns, summary, display, editor, zoom = $bindable(), lit, fade, showCuts, onpoint }: Props = $props();
  const BUILT_BEYOND_VIEW = 300;

  let pane: HTMLElement;
  let [paneLength, paneHeight] = $state([0, 0]);
  let scrolled: Point = $state.raw({ x: 0, y: 0 });

  const layout = $derived(layOutPlan(patterns, { length: paneLength, width: paneHeight }, zoom, display.unit));
  const view: Area = $derived({ ...scrolled, length: paneLength, width: paneHeight });
  const built = $derived(paneLength > 0 ? layout.items.filter((item) => overlaps(item, view, BUILT_BEYOND_VIEW)) : []);

  function nearestTile(point: Point): Tile | undefined {
    const distance = ({ x, y, length, width }: Area): number =>
      Math.hypot(Math.max(x - point.x, 0, point.x - x - length), Math.max(y - point.y, 0, point.y - y - width));
    return built.filter((item) => item.kind === 'tile').sort((a, b) => distance(a) - distance(b))[0];
  }

  const noteScroll = (): void => void (scrolled = { x: pane.scrollLeft, y: pane.scrollTop });

  /** The spot of stock under `anchor`, or in the middle of the pane, stays where it is. */
  export function zoomTo(wanted: number, anchor?: Point): void {
    const before = anchor ?? { x: view.x + view.length / 2, y: view.y + view.width / 2 };
    const [tile, offset] = [nearestTile(before), { x: before.x - view.x, y: before.y - view.y }];
    const atTop = !anchor && view.y === 0 && wanted <= 1;
    flushSync(() => (zoom = clampZoom(wanted)));
    const moved = layout.items.find(({ key }) => key === tile?.key);
    if (tile && moved?.kind === 'tile' && !atTop) {
      const after = pointOnCanvas(moved, pointOnStock(tile, before));
      pane.scrollTo(after.x - offset.x, after.y - offset.y);
    }
    noteScroll();
  }

  export function focus(): void {
    pane.focus();
  }

  function reveal(area: Area): void {
    const { x, y, length, width } = grown(area, 24);
    const within = (start: number, extent: number, from: number, room: number): number =>
      Math.min(start, Math.max(from, start + extent - room));
    pane.scrollTo(within(x, length, view.x, view.length), within(y, width, view.y, view.width));
  }

  function revealSelection(): void {
    const { selected, held, heldArea } = editor;
    if (!selected || !heldArea) return;
    const pattern = held?.pattern ?? selected.pattern;
    if (pattern === 'new') return reveal(layout.items.find(({ key }) => key === `n${selected.material}`) ?? view);
    const tile = tileOf(layout, selected.material, pattern, heldArea.x);
    if (!tile) return;
    const { scale } = tile.viewport;
    reveal({ ...pointOnCanvas(tile, heldArea), length: heldArea.length * scale, width: heldArea.width * scale });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target !== pane || event.ctrlKey || event.metaKey || event.altKey) return;
    const zooms: Partial<Record<string, number>> = {
      '+': zoomedIn(zoom),
      '=': zoomedIn(zoom),
      '-': zoomedOut(zoom),
      0: 1,
    };
    const wanted = zooms[event.key];
    if (wanted) zoomTo(wanted);
    else if (pressKey(event, editor, patterns, nearestTile({ x: view.x, y: view.y + view.width / 3 })?.marked)) {
      flushSync();
      revealSelection();
    } else return;
    event.preventDefault();
  }

  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomTo(zoom * ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 100)), canvasPoint(pane, event));
  }

  function onpointerover(event: PointerEvent): void {
    const hit = pieceUnder(event, layout);
    onpoint(hit?.tile.marked.pieces[hit.index], hit?.tile.marked);
  }

  // A shorter plan can pull the pane back without a scroll event in time for the next frame.
  $effect(() => void (layout && untrack(noteScroll)));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="pane"
  role="application"
  aria-label={t('Sheets of the plan. Enter selects a part.')}
  tabindex="0"
  bind:this={pane}
  bind:clientWidth={paneLength}
  bind:offsetHeight={paneHeight}
  onscroll={noteScroll}
  {onkeydown}
  {onwheel}
>
  <div
    class="canvas"
    role="presentation"
    style:width="{layout.length}px"
    style:height="{layout.width}px"
    onpointerdown={(event) => startGesture(pane, event, editor, () => layout)}
    {onpointerover}
    onpointerleave={() => onpoint(undefined)}
  >
    {#each built as item (item.key)}
      {#if item.kind === 'tile'}
        <SheetTile tile={item} {display} {editor} {lit} {fade} {showCuts} />
      {:else}
        <div class="item" style="left: {item.x}px; top: {item.y}px; width: {item.length}px; height: {item.width}px">
          {#if item.kind === 'title'}
            <SheetTitle marked={item.marked} {display} {editor} />
          {:else if item.kind === 'material'}
            {@const headline = materialHeadline(summary.materials[item.material], display)}
            <h2 class="truncate">{summary.materials[item.material].material.name}</h2>
            <p class="muted truncate" title={headline}>{headline}</p>
          {:else if editor.held && editor.selected?.material === item.material}
            <div class={['new-sheet', { over: editor.held.pattern === 'new' }]}>{t('Drop here for a new sheet')}</div>
          {/if}
        </div>
      {/if}
    {/each}
  </div>
</div>

<style>
  .pane {
    height: 100%;
    overflow: auto;
    scrollbar-gutter: stable;
    outline-offset: -2px;
  }

  .canvas {
    position: relative;
    min-width: 100%;
    min-height: 100%;
    user-select: none;
  }

  .item {
    position: absolute;
  }

  .new-sheet {
    display: grid;
    place-items: center;
    height: 100%;
    border: 1.5px dashed var(--border-strong);
    border-radius: var(--radius);
    color: var(--text-muted);
  }

  .over {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
