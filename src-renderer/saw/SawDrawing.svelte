<!-- The sheet as it stands: the piece on the table lit, the cut in red, the fence in blue, finished parts grey. -->
<script lang="ts">
  import { endOn } from '../../src-shared/drawing/areas.ts';
  import type { Lettering } from '../../src-shared/drawing/box-labels.ts';
  import { cutLine } from '../../src-shared/drawing/cut-marks.ts';
  import { drawPattern, project } from '../../src-shared/drawing/draw-pattern.ts';
  import { sheetTitle, type MarkedPattern, type Piece } from '../../src-shared/drawing/marked-pattern.ts';
  import { estimateText, type LineShape } from '../../src-shared/drawing/shapes.ts';
  import { drawFrame, frameMargin } from '../../src-shared/drawing/stock-frame.ts';
  import type { Area } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Task } from '../../src-shared/sawing/saw-walk.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import Shapes, { type PieceLook } from '../plan-view/Shapes.svelte';
  import { sawViewport } from './saw-viewport.ts';

  interface Props {
    marked: MarkedPattern;
    done: Task[];
    task?: Task;
    display: Display;
  }

  const { marked, done, task, display }: Props = $props();
  let [length, width] = $state([0, 0]);
  const lettering: Lettering = $derived({ size: Math.max(15, length / 55), smallest: 11, measure: estimateText });

  const margin = $derived(frameMargin(lettering));

  const piecesOf = (tasks: Task[]): Piece[] =>
    tasks.flatMap(({ outcomes }) => outcomes.flatMap((outcome) => (outcome.kind === 'part' ? outcome.piece : [])));

  const finished = $derived(new Set(piecesOf(done)));
  const coming = $derived(piecesOf(task ? [task] : []));
  const step = $derived(task?.step);
  const focus = $derived.by((): Area | undefined => {
    const outcome = task?.outcomes[0];
    if (outcome && outcome.kind !== 'strip') return outcome.kind === 'part' ? outcome.piece : outcome.offcut;
    return step?.kept;
  });
  const viewport = $derived(
    sawViewport(marked, focus, { length: Math.max(length - margin, 1), width: Math.max(width - margin, 1) }),
  );
  const size = $derived({
    length: viewport.window.length * viewport.scale,
    width: viewport.window.width * viewport.scale,
  });
  const shapes = $derived([
    ...drawPattern(marked, viewport, lettering, display).shapes,
    ...(viewport.window.width === marked.pattern.width ? drawFrame(marked, viewport, lettering, display) : []),
  ]);
  const onTable = $derived.by(() => {
    const area = step?.workpiece ?? focus;
    return area && project(area, viewport);
  });
  const cut = $derived(step && cutLine(step.cut, marked.material.kerf, viewport));
  const fence = $derived.by((): LineShape | undefined => {
    if (step?.setting !== 'fence') return undefined;
    const { axis } = step.cut;
    const at = step.edge === 'left' || step.edge === 'top' ? step.workpiece[axis] : endOn(step.workpiece, axis);
    return cutLine({ ...step.cut, at }, 0, viewport);
  });

  const lookOf = (piece: Piece): PieceLook =>
    finished.has(piece) ? 'done' : coming.includes(piece) ? 'lit' : undefined;
  const outline = ({ x, y, length, width }: Area): string => `M${x} ${y}h${length}v${width}h${-length}z`;
</script>

<div class="frame" bind:clientWidth={length} bind:clientHeight={width}>
  <svg
    style:inset="{margin}px 0 0 {margin}px"
    width={size.length}
    height={size.width}
    role="img"
    aria-label={t('{sheet}: the next cut is marked', { sheet: sheetTitle(marked) })}
  >
    <Shapes {shapes} {lookOf} />
    {#if onTable}
      <path class="elsewhere" d="{outline({ x: 0, y: 0, ...size })} {outline(onTable)}" />
      <path class="workpiece" d={outline(onTable)} />
    {/if}
    {#if fence}<line class="fence" x1={fence.x1} y1={fence.y1} x2={fence.x2} y2={fence.y2} />{/if}
    {#if cut}<line class="next-cut" x1={cut.x1} y1={cut.y1} x2={cut.x2} y2={cut.y2} />{/if}
  </svg>
</div>

<style>
  .frame {
    position: relative;
    height: 100%;
  }

  svg {
    position: absolute;
    margin: auto;
    overflow: visible;
  }

  .elsewhere {
    fill: var(--bg);
    fill-opacity: 0.66;
    fill-rule: evenodd;
  }

  .workpiece {
    fill: none;
    stroke: var(--text);
    stroke-width: 2;
  }

  .fence {
    stroke: var(--accent);
    stroke-width: 7;
  }

  .next-cut {
    stroke: light-dark(#d81e12, #ff6b5e);
    stroke-width: 5;
    stroke-dasharray: 16 6;
  }
</style>
