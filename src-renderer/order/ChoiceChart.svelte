<!-- The choices as points: stock from left to right, time from the bottom up. The list beside it has the figures. -->
<script lang="ts">
  import type { SVGAttributes } from 'svelte/elements';
  import { estimateText } from '../../src-shared/drawing/shapes.ts';
  import { tc } from '../../src-shared/language/translate.ts';

  interface Point {
    stock: number;
    seconds: number;
  }

  interface Props {
    points: Point[];
    chosen: number;
    onchoose: (index: number) => void;
  }

  const { points, chosen, onchoose }: Props = $props();
  const BOX = { width: 132, height: 84, left: 28, right: 12, top: 10, bottom: 26 };

  /** From 0 to 1 within the points' range. */
  function shareOf(point: Point, key: keyof Point): number {
    const values = points.map((each) => each[key]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return most > least ? (point[key] - least) / (most - least) : 0.5;
  }

  const stockAxis = $derived(tc('axis of a small chart', 'more stock'));
  const timeAxis = $derived(tc('axis of a small chart', 'more time'));

  /** A caption that is longer than its axis is set narrower. */
  const squeezed = (caption: string, room: number): SVGAttributes<SVGTextElement> =>
    estimateText(`${caption} →`, { size: 10 }) > room ? { textLength: room, lengthAdjust: 'spacingAndGlyphs' } : {};

  const places = $derived(
    points.map((point) => ({
      x: BOX.left + shareOf(point, 'stock') * (BOX.width - BOX.left - BOX.right),
      y: BOX.top + (1 - shareOf(point, 'seconds')) * (BOX.height - BOX.top - BOX.bottom),
    })),
  );
</script>

<svg viewBox="0 0 {BOX.width} {BOX.height}" width={BOX.width} height={BOX.height} aria-hidden="true">
  <path class="axes" d="M 15 2 V {BOX.height - 14} H {BOX.width - 2}" />
  <text class="axis" x={BOX.width / 2 + 7} y={BOX.height - 3} {...squeezed(stockAxis, BOX.width - 14)}>
    {stockAxis} →
  </text>
  <text class="axis" transform="translate(10 {BOX.height / 2 - 4}) rotate(-90)" {...squeezed(timeAxis, BOX.height - 8)}>
    {timeAxis} →
  </text>
  <polyline points={places.map(({ x, y }) => `${x},${y}`).join(' ')} />
  {#each places as { x, y }, index (index)}
    <g class={{ chosen: index === chosen }} role="presentation" onclick={() => onchoose(index)}>
      <circle cx={x} cy={y} r="8" />
      <text {x} y={y + 3.5}>{index + 1}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    flex: none;
  }

  .axes,
  polyline {
    fill: none;
    stroke: var(--border-strong);
  }

  polyline {
    stroke-dasharray: 2 2;
  }

  text {
    fill: var(--text);
    font-size: 10px;
    text-anchor: middle;
  }

  .axis {
    fill: var(--text-muted);
  }

  g {
    cursor: pointer;
  }

  circle {
    fill: var(--surface);
    stroke: var(--text-muted);
  }

  .chosen circle {
    fill: var(--accent);
    stroke: var(--accent);
  }

  .chosen text {
    fill: var(--on-accent);
  }
</style>
