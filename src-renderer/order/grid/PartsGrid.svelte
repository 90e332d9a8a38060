<script lang="ts">
  import { flushSync, untrack } from 'svelte';
  import { t } from '../../../src-shared/language/translate.ts';
  import { runCommand } from '../../commands/commands.svelte.ts';
  import { rowWindow } from '../../components/row-window.ts';
  import CellEditor from './CellEditor.svelte';
  import CellLayer from './CellLayer.svelte';
  import { copyCells, pasteCells } from './clipboard.ts';
  import FaultCallout from './FaultCallout.svelte';
  import { gridKeys } from './grid-keys.ts';
  import { ROW_HEIGHT, ROW_NUMBER_WIDTH, type GridModel } from './grid-model.svelte.ts';
  import GridHeader from './GridHeader.svelte';
  import GridRow from './GridRow.svelte';
  import { single, wholeRows, type Cell } from './selection.ts';

  interface Props {
    grid: GridModel;
    litRow?: number;
    onhover: (row: number | undefined) => void;
    onnewmaterial: (name: string | undefined) => void;
  }

  const { grid, litRow, onhover, onnewmaterial }: Props = $props();

  let scroller: HTMLElement;
  let table: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  /** The text that the open cell started with. */
  let editing: string | undefined = $state();
  let dragging: 'cells' | 'rows' | undefined;

  const active = $derived(grid.selection.active);
  const rows = $derived(rowWindow(scrollTop, height, ROW_HEIGHT, grid.bounds.rows));
  const template = $derived(
    grid.columns.map((column) => `minmax(${grid.widthOf(column)}px, ${column.grows ? '1fr' : '0px'})`).join(' '),
  );

  export function focus(): void {
    table.focus({ preventScroll: true });
  }

  function edit(keepText: boolean): void {
    if (grid.editor.readOnly || !grid.activeColumn.write) return;
    if (grid.activeColumn.id === 'edges') return runCommand('edit-edges');
    grid.select(single(active));
    editing = keepText ? grid.activeText : '';
    flushSync();
  }

  const onkeydown = $derived(gridKeys(grid, { edit }));

  function finishEditing(text: string | undefined, event?: KeyboardEvent): void {
    if (editing === undefined) return;
    editing = undefined;
    if (scroller.contains(document.activeElement)) focus();
    if (text !== undefined) grid.type(text);
    if (event) onkeydown(event);
  }

  /** The name goes into its cell first, where it stays if the dialog is cancelled. */
  function addMaterial(name: string | undefined): void {
    finishEditing(name);
    onnewmaterial(name);
  }

  /** On a row's number the column is absent. */
  function cellAt({ target }: MouseEvent): { row: number; column?: number } | undefined {
    const index = (name: string): number | undefined => {
      const value = (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
      return value ? Number(value) : undefined;
    };
    const row = index('row');
    return row === undefined ? undefined : { row, column: index('column') };
  }

  function stretchTo(row: number, column = 0): void {
    const rowsOnly = dragging === 'rows';
    grid.select(
      rowsOnly ? wholeRows(active.row, row, grid.columns.length) : { active, corner: { row, column } },
      false,
    );
  }

  function onmousedown(event: MouseEvent): void {
    const hit = cellAt(event);
    if (!hit) return;
    event.preventDefault();
    focus();
    // The menu of the right button acts on the selection that it is opened in.
    if (event.button !== 0 && hit.row >= grid.range.top && hit.row <= grid.range.bottom) return;
    const again = hit.row === active.row && hit.column === active.column;
    grid.lastTyped = undefined;
    dragging = hit.column === undefined ? 'rows' : 'cells';
    if (!event.shiftKey) grid.select(single({ row: hit.row, column: hit.column ?? 0 }), false);
    stretchTo(hit.row, hit.column);
    if (again && (event.detail === 2 || grid.activeColumn.choices)) edit(true);
  }

  function onmousemove(event: MouseEvent): void {
    const hit = cellAt(event);
    onhover(hit?.row);
    if (event.buttons !== 1) dragging = undefined;
    if (dragging && hit && editing === undefined) stretchTo(hit.row, hit.column);
  }

  function reveal({ row, column }: Cell): void {
    const top = row * ROW_HEIGHT;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + 2 * ROW_HEIGHT - scroller.clientHeight));
    scrollTop = scroller.scrollTop;
    const { offsetLeft, offsetWidth } = table.querySelectorAll<HTMLElement>('[role=columnheader]')[column + 1];
    const least = offsetLeft + offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(offsetLeft - ROW_NUMBER_WIDTH, Math.max(scroller.scrollLeft, least));
  }

  function whenFocused(action: (grid: GridModel, event: ClipboardEvent) => void): (event: ClipboardEvent) => void {
    return (event) => document.activeElement === table && action(grid, event);
  }

  $effect(() => {
    grid.pageRows = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
  });
  $effect(() => {
    if (grid.reveals > 0) untrack(() => reveal(grid.selection.corner));
  });
</script>

<svelte:document oncopy={whenFocused(copyCells)} oncut={whenFocused(copyCells)} onpaste={whenFocused(pasteCells)} />

<div
  class="scroller"
  style:--columns="{ROW_NUMBER_WIDTH}px {template}"
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = scroller.scrollTop)}
>
  <div class="sheet" style:min-width="{grid.width}px">
    <div
      class="table"
      role="grid"
      tabindex="0"
      aria-label={t('Parts')}
      aria-multiselectable="true"
      aria-readonly={grid.editor.readOnly}
      aria-rowcount={grid.bounds.rows + 1}
      aria-activedescendant={rows.includes(active.row) ? `cell-${active.row}-${active.column}` : undefined}
      bind:this={table}
      {onkeydown}
      {onmousedown}
      {onmousemove}
      onmouseleave={() => onhover(undefined)}
    >
      <GridHeader {grid} />
      <div class="body" role="rowgroup" style:height="{grid.bounds.rows * ROW_HEIGHT}px">
        {#each rows as row (row)}
          <GridRow {grid} {row} lit={row === litRow} />
        {/each}
      </div>
    </div>

    {#if editing === undefined || !grid.activeColumn.choices}
      <FaultCallout {grid} {scrollTop} {height} oncreate={onnewmaterial} />
    {/if}
    {#if editing !== undefined}
      <CellLayer row={active.row} columns={String(active.column + 2)}>
        <CellEditor
          column={grid.activeColumn}
          row={active.row}
          initial={editing}
          choices={grid.activeColumn.choices?.(grid.context)}
          oncreate={grid.activeColumn.id === 'material' ? addMaterial : undefined}
          upward={active.row * ROW_HEIGHT - scrollTop > height / 2}
          onfinish={finishEditing}
        />
      </CellLayer>
    {/if}
  </div>
</div>

<style>
  .scroller {
    --cursor: var(--border-strong);
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    isolation: isolate;
  }

  .scroller:focus-within {
    --cursor: var(--accent);
  }

  .sheet,
  .body {
    position: relative;
  }

  .table {
    outline: none;
    user-select: none;
  }
</style>
