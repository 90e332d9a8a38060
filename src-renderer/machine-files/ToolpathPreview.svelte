<!-- One program's toolpath, as the operator sees the table: X to the right, and Y away. -->
<script lang="ts">
  import { sheetTitle } from '../../src-shared/drawing/marked-pattern.ts';
  import type { Area } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { NANOMETRES_PER } from '../../src-shared/length/units.ts';
  import { cornersOf, type Point } from '../../src-shared/routing/outline.ts';
  import type { Router } from '../../src-shared/routing/router.ts';
  import type { SheetsToCut } from '../../src-shared/routing/sheets-to-cut.ts';
  import { onTable, originOnSheet } from '../../src-shared/routing/table.ts';
  import type { Toolpath } from '../../src-shared/routing/toolpath.ts';

  const { marked, router, toolpath }: { marked: SheetsToCut; router: Router; toolpath: Toolpath } = $props();
  const { pattern, pieces } = $derived(marked);
  const place = $derived(onTable(pattern, router));

  /** In millimetres, with y down the screen. */
  function shown(point: Point): Point {
    const { x, y } = place(point);
    return { x: x / NANOMETRES_PER.mm, y: -y / NANOMETRES_PER.mm };
  }

  const line = (points: Point[]): string =>
    `M${points
      .map(shown)
      .map(({ x, y }) => `${x} ${y}`)
      .join('L')}`;
  const boxes = (areas: Area[]): string => areas.map((area) => `${line(cornersOf(area))}Z`).join('');
  const middleOf = ({ x, y, length, width }: Area): Point => shown({ x: x + length / 2, y: y + width / 2 });

  const sheet = $derived({ x: 0, y: 0, length: pattern.length, width: pattern.width });
  const corners = $derived(cornersOf(sheet).map(shown));
  const [left, right, top, bottom] = $derived(
    (['x', 'y'] as const).flatMap((axis) => [Math.min, Math.max].map((end) => end(...corners.map((at) => at[axis])))),
  );
  /** The size of the marks and the lettering. */
  const em = $derived(Math.max(right - left, 1.5 * (bottom - top)) / 50);
  const rapids = $derived(
    toolpath.contours
      .map(({ moves }, index) => {
        const from = index === 0 ? originOnSheet(pattern, router) : toolpath.contours[index - 1].moves.at(-1);
        return from ? line([from, moves[0]]) : '';
      })
      .join(''),
  );
</script>

<svg
  role="img"
  aria-label={t('Toolpath of {sheetTitle}', { sheetTitle: sheetTitle(marked) })}
  viewBox="{left - 2 * em} {top - 2 * em} {right - left + 4 * em} {bottom - top + 4 * em}"
  font-size={em}
>
  <path class="sheet" d={boxes([sheet])} />
  <path class="parts" d={boxes(pieces)} />
  <path class="defects" d={boxes(marked.stock.defects)} />
  <path
    class="cuts"
    stroke-width={router.tool / NANOMETRES_PER.mm}
    d={toolpath.contours.map(({ moves }) => line(moves)).join('')}
  />
  <path class="tabs" d={boxes(toolpath.tabs)} />
  <path class="rapids" d={rapids} />
  {#each toolpath.contours.slice(0, pieces.length) as { piece }, index (index)}
    {@const fit = Math.min(piece.length, piece.width) / NANOMETRES_PER.mm / 1.5}
    {#if fit > em / 2}<text {...middleOf(piece)} font-size={Math.min(em, fit)}>{index + 1}</text>{/if}
  {/each}
  <circle class="origin" r={em / 2.5} />
  <text x={left === 0 ? em : -em} y={top < 0 ? 1.2 * em : -1.2 * em}>X0 Y0</text>
</svg>
<p class="legend muted">
  <span><i class="cut"></i>{tc('legend of a toolpath', 'Cut')}</span>
  <span><i class="rapid"></i>{tc('legend of a toolpath', 'Rapid move')}</span>
  {#if toolpath.tabs.length > 0}<span><i class="tab"></i>{tc('legend of a toolpath', 'Tab')}</span>{/if}
  <span>{t('Numbers give the order. The front of the table is at the bottom.')}</span>
</p>

<style>
  svg {
    flex: 1 1 0;
    width: 100%;
    min-height: 180px;
  }

  path {
    fill: none;
  }

  .sheet {
    fill: var(--surface-sunken);
    stroke: var(--border-strong);
  }

  .parts {
    fill: var(--accent-soft);
  }

  .defects {
    fill: var(--danger);
    fill-opacity: 0.5;
  }

  .cuts {
    stroke: var(--accent);
    stroke-linejoin: round;
  }

  .tabs {
    fill: var(--danger);
    stroke: var(--danger);
  }

  .rapids {
    stroke: var(--text);
    stroke-dasharray: 4 3;
  }

  .sheet,
  .tabs,
  .rapids {
    vector-effect: non-scaling-stroke;
  }

  text,
  .origin {
    fill: var(--text);
    text-anchor: middle;
    dominant-baseline: central;
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-4);
    font-size: var(--text-sm);
  }

  i {
    display: inline-block;
    width: 16px;
    margin-right: var(--space-1);
    vertical-align: middle;
  }

  .cut {
    border-top: 2px solid var(--accent);
  }

  .rapid {
    border-top: 1px dashed var(--text);
  }

  .tab {
    width: 6px;
    border-top: 6px solid var(--danger);
  }
</style>
