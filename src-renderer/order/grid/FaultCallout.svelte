<script lang="ts">
  import { t } from '../../../src-shared/language/translate.ts';
  import CellLayer from './CellLayer.svelte';
  import { ROW_HEIGHT, type GridModel } from './grid-model.svelte.ts';

  /** From this column on, the message grows to the left, where the room is. */
  const LEFTWARD_FROM = 3;

  interface Props {
    grid: GridModel;
    scrollTop: number;
    height: number;
    /** Asks for the material that a row waits for. */
    oncreate: (name: string) => void;
  }

  const { grid, scrollTop, height, oncreate }: Props = $props();
  const { active } = $derived(grid.selection);

  /** The fault of the cell under the cursor, or else of the one just typed. */
  const callout = $derived.by(() => {
    for (const cell of grid.lastTyped ? [active, grid.lastTyped] : [active]) {
      const faults = grid.editor.faultsOf(grid.parts[cell.row] ?? {});
      const fault = faults.find(({ field }) => grid.columns[cell.column]?.fields?.includes(field));
      const wasAsked = cell.row === grid.lastTyped?.row && cell.column === grid.lastTyped.column;
      if (!fault || (fault.missing && !wasAsked)) continue;
      const awaited = fault.field === 'material' ? grid.parts[cell.row].unread?.material : undefined;
      return { ...cell, message: fault.message, awaited };
    }
    return undefined;
  });
</script>

{#if callout}
  {@const { row, column, message, awaited } = callout}
  {@const leftward = column >= LEFTWARD_FROM}
  {@const lines = awaited ? 2 : 1}
  {@const fitsAbove = (row + 1 - lines) * ROW_HEIGHT > scrollTop}
  {@const hidesCursor = active.row > row && active.row <= row + lines}
  {@const above = (hidesCursor && fitsAbove) || (row + 3 + lines) * ROW_HEIGHT > scrollTop + height}
  <CellLayer
    row={hidesCursor && !above ? active.row : row}
    columns={leftward ? `2 / ${column + 3}` : `${column + 2} / -1`}
  >
    <p class={{ above, leftward }} role="alert">
      {message}
      {#if awaited && !grid.editor.readOnly}
        <button class="truncate" onmousedown={(event) => event.preventDefault()} onclick={() => oncreate(awaited)}>
          {t('Create “{material}”…', { material: awaited })}
        </button>
      {/if}
    </p>
  </CellLayer>
{/if}

<style>
  p {
    position: absolute;
    top: calc(100% + 2px);
    width: max-content;
    max-width: calc(100% - var(--space-1));
    padding: 3px var(--space-2);
    border-radius: 4px;
    background: var(--danger);
    box-shadow: var(--shadow-lg);
    color: var(--on-accent);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }

  button {
    display: block;
    max-width: 100%;
    margin: var(--space-1) 0;
    padding: 2px var(--space-2);
    border: none;
    border-radius: 4px;
    background: var(--surface);
    color: var(--text);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
    pointer-events: auto;
  }

  .above {
    top: auto;
    bottom: calc(100% + 2px);
  }

  .leftward {
    right: 0;
  }
</style>
