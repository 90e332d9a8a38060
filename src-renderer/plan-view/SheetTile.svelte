<script lang="ts">
  import { withCuts } from '../../src-shared/drawing/cut-marks.ts';
  import { drawPattern, project } from '../../src-shared/drawing/draw-pattern.ts';
  import { sheetTitle, type Piece } from '../../src-shared/drawing/marked-pattern.ts';
  import type { Shape } from '../../src-shared/drawing/shapes.ts';
  import { drawFrame } from '../../src-shared/drawing/stock-frame.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import { sawSteps } from '../../src-shared/sawing/saw-steps.ts';
  import { type Display } from '../../src-shared/summary/display.ts';
  import type { HandEditor } from './hand-editor.svelte.ts';
  import { SCREEN_LETTERING, type Tile } from './plan-layout.ts';
  import Shapes, { type PieceLook } from './Shapes.svelte';

  interface Props {
    tile: Tile;
    display: Display;
    editor: HandEditor;
    /** The number of the part whose pieces light up. */
    lit?: number;
    /** The other parts fade, so that the lit ones are found at a glance. */
    fade: boolean;
    showCuts: boolean;
  }

  const { tile, display, editor, lit, fade, showCuts }: Props = $props();
  const marked = $derived(tile.marked);
  const viewport = $derived(tile.viewport);
  /** Narrower than this, a drawing has no room for the sizes round it. */
  const FRAMED_FROM = 240;

  const shapes = $derived.by((): Shape[] => {
    const drawing = drawPattern(marked, viewport, SCREEN_LETTERING, display);
    const cuts = showCuts ? sawSteps(marked).map(({ cut }) => cut) : [];
    return [
      ...withCuts(cuts, marked.material.kerf, drawing, SCREEN_LETTERING),
      ...(tile.length >= FRAMED_FROM ? drawFrame(marked, viewport, SCREEN_LETTERING, display) : []),
    ];
  });

  const inMaterial = $derived(editor.selected?.material === marked.materialIndex);
  const selected = $derived(
    inMaterial && editor.selected?.pattern === marked.patternIndex ? editor.selected.index : undefined,
  );
  const outline = $derived(selected === undefined ? undefined : project(marked.pieces[selected], viewport));
  const ghost = $derived.by(() => {
    const area = inMaterial && editor.held?.pattern === marked.patternIndex ? editor.heldArea : undefined;
    if (!area) return undefined;
    // The last stretch of a roll also shows a piece held beyond its end.
    const isLast = viewport.window.x + viewport.window.length === marked.pattern.length;
    const window = { ...viewport.window, length: viewport.window.length + (isLast ? 2 * area.length : 0) };
    return project(area, { ...viewport, window });
  });

  function lookOf(piece: Piece): PieceLook {
    if (piece.index === selected) return editor.held ? 'done' : 'selected';
    if (lit === undefined || editor.held) return undefined;
    return piece.number === lit ? 'lit' : fade ? 'faded' : undefined;
  }
</script>

<svg
  width={tile.length}
  height={tile.width}
  style:left="{tile.x}px"
  style:top="{tile.y}px"
  role="img"
  aria-label={t('{sheets}, {material}: {count, plural, one {# piece} other {# pieces}}', {
    sheets: sheetTitle(marked),
    material: marked.material.name,
    count: marked.pieces.length,
  })}
  data-tile={tile.key}
  class={{ movable: editor.editable && !marked.pattern.locked && marked.cut.length === 0 }}
>
  <Shapes {shapes} {lookOf} />
  {#if outline && !editor.held}
    <rect class="selection" x={outline.x} y={outline.y} width={outline.length} height={outline.width} />
  {/if}
  {#if ghost}
    <rect
      class={['ghost', { illegal: editor.fault }]}
      x={ghost.x}
      y={ghost.y}
      width={ghost.length}
      height={ghost.width}
    />
  {/if}
</svg>

<style>
  svg {
    position: absolute;
    overflow: visible;
  }

  .movable {
    --piece-cursor: move;
  }

  rect {
    stroke-width: 2.5;
    pointer-events: none;
  }

  .selection {
    fill: none;
    stroke: var(--accent);
  }

  .ghost {
    fill: var(--success);
    fill-opacity: 0.3;
    stroke: var(--success);
  }

  .illegal {
    fill: var(--danger);
    stroke: var(--danger);
    stroke-dasharray: 6 4;
  }
</style>
