<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import FileUp from '@lucide/svelte/icons/file-up';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Rows from '@lucide/svelte/icons/rows-3';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { fixedText } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { NANOMETRES_PER, runningUnit } from '../../src-shared/length/units.ts';
  import { piecesText } from '../../src-shared/summary/display.ts';
  import { commandItem } from '../commands/command-item.ts';
  import { offerCommands } from '../commands/commands.svelte.ts';
  import Button from '../components/Button.svelte';
  import type { MenuItem } from '../components/choices.ts';
  import ContextMenu from '../components/ContextMenu.svelte';
  import Menu from '../components/Menu.svelte';
  import Notice from '../components/Notice.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { importFile } from '../state/import-state.svelte.ts';
  import { openOrder } from '../state/order-actions.ts';
  import NewMaterialDialog from '../stock/NewMaterialDialog.svelte';
  import EdgesDialog from './EdgesDialog.svelte';
  import { COLUMNS } from './grid/columns.ts';
  import type { GridModel } from './grid/grid-model.svelte.ts';
  import PartsGrid from './grid/PartsGrid.svelte';
  import UnitDoubtNotice from './UnitDoubtNotice.svelte';

  interface Props {
    grid: GridModel;
    litRow?: number;
    onhover: (row: number | undefined) => void;
  }

  const { grid, litRow, onhover }: Props = $props();
  const { editor } = $derived(grid);
  const { order, history } = $derived(editor);
  let view: PartsGrid;
  /** A material is being made from a cell, under the name typed there if there is one. */
  let creating: { name?: string } | undefined = $state.raw();
  let editingEdges = $state(false);

  export function focus(): void {
    view.focus();
  }

  const totals = $derived.by(() => {
    const running = runningUnit(order.unit);
    let [pieces, area] = [0, 0];
    for (const { length, width, quantity = 1 } of order.parts) {
      if (!length || !width) continue;
      pieces += quantity;
      area += (quantity * length * width) / NANOMETRES_PER[running] ** 2;
    }
    return `${piecesText(pieces)} · ${fixedText(area, 2)} ${running}²`;
  });

  /** The row that is being typed does not count until it is left, or holds something wrong. */
  const faultCount = $derived(
    editor.faultyRows.filter((row) => row !== grid.selection.active.row || order.parts[row].unread).length,
  );

  function showFault(): void {
    grid.goToFault();
    focus();
  }

  const enabled = (): boolean => !editor.readOnly;
  offerCommands({
    'insert-row': { enabled, run: () => grid.insertRow() },
    'duplicate-rows': { enabled, run: () => grid.duplicateRows() },
    'fill-down': { enabled, run: () => grid.fillDown() },
    'edit-edges': { enabled, run: () => (editingEdges = true) },
    'delete-rows': { enabled, run: () => grid.deleteRows() },
  });

  const rowItems: MenuItem[] = $derived([
    ...(['insert-row', 'duplicate-rows', 'fill-down', 'edit-edges'] as const).map(commandItem),
    'separator',
    commandItem('delete-rows'),
  ]);

  const columnItems: MenuItem[] = $derived(
    COLUMNS.filter(({ neededBy }) => neededBy).map((column) => ({
      label: column.title(),
      hint: column.purpose?.(),
      checked: grid.columns.includes(column),
      disabled: grid.needs(column),
      onselect: () => grid.toggle(column),
    })),
  );
</script>

<section aria-label={t('Parts')}>
  <div class="toolbar">
    <h2>{t('Parts')}</h2>
    <span class="spacer"></span>
    {#if !editor.readOnly}
      <Button
        variant="ghost"
        icon={Undo}
        label={t('Undo')}
        disabled={!history.canUndo}
        onclick={() => attempt(() => history.undo())}
      />
      <Button
        variant="ghost"
        icon={Redo}
        label={t('Redo')}
        disabled={!history.canRedo}
        onclick={() => attempt(() => history.redo())}
      />
      <Menu label={t('Rows')} variant="ghost" icon={Rows} items={rowItems} />
    {/if}
    <Menu label={t('Columns')} variant="ghost" icon={Columns} items={columnItems} />
    {#if !editor.readOnly}
      <Button variant="ghost" icon={FileUp} onclick={() => importFile({ orderId: order.id })}>
        {t('Import')}
      </Button>
    {/if}
  </div>

  {#if editor.unsaved}
    <div class="notice">
      <Notice tone="danger">
        {t('Your last edits are not saved yet.')}
        {editor.unsaved}
        {#snippet actions()}<Button small onclick={() => attempt(() => editor.stored())}>
            {t('Try again')}
          </Button>{/snippet}
      </Notice>
    </div>
  {:else if order.members && !order.cutAt}
    <div class="notice">
      <Notice>
        {t('A batch of {count, plural, one {# order} other {# orders}}. Its parts are edited in those orders.', {
          count: order.members.length,
        })}
        {#snippet actions()}
          <Menu
            small
            label={tc('verb', 'Open')}
            items={order.members?.map(({ id, name }) => ({ label: name, onselect: () => openOrder(id) })) ?? []}
          />
        {/snippet}
      </Notice>
    </div>
  {/if}

  <ContextMenu label={t('Rows')} items={rowItems} disabled={editor.readOnly}>
    <PartsGrid bind:this={view} {grid} {litRow} {onhover} onnewmaterial={(name) => (creating = { name })} />
  </ContextMenu>

  <UnitDoubtNotice {editor} onanswered={focus} />

  <div class="totals">
    <span class="muted">
      {editor.hasParts ? totals : t('Type a part in the first row, or paste rows from a spreadsheet.')}
    </span>
    {#if faultCount > 0}
      <Button small variant="danger" icon={TriangleAlert} onclick={showFault}>
        {t('{count, plural, one {# row to correct} other {# rows to correct}}', { count: faultCount })}
      </Button>
    {/if}
  </div>
</section>

{#if editingEdges}<EdgesDialog {grid} onclose={() => (editingEdges = false)} />{/if}
{#if creating}
  <NewMaterialDialog
    unit={order.unit}
    name={creating.name}
    oncreate={(id) => grid.useNewMaterial(id, creating?.name)}
    onclose={() => (creating = undefined)}
  />
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    background: var(--surface);
  }

  .toolbar {
    gap: 0;
    padding-inline: var(--space-4) var(--space-2);
  }

  .notice {
    padding: var(--space-2);
    border-bottom: 1px solid var(--border);
  }

  .totals {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: 34px;
    padding: 0 var(--space-1) 0 var(--space-4);
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
  }
</style>
