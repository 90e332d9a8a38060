<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { t } from '../../src-shared/language/translate.ts';
  import { isBlank, lacksMaterial } from '../../src-shared/order/part-faults.ts';
  import type { SearchWishes } from '../../src-shared/order/saved-plan.ts';
  import { offerCommands } from '../commands/commands.svelte.ts';
  import { attempt } from '../components/toasts.svelte.ts';
  import { orderAgain } from '../state/cutting-actions.ts';
  import { finishTyping, navigation } from '../state/navigation.svelte.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import NewMaterialDialog from '../stock/NewMaterialDialog.svelte';
  import { GridModel } from './grid/grid-model.svelte.ts';
  import OrderHeader from './OrderHeader.svelte';
  import PartsPanel from './PartsPanel.svelte';
  import PlanPanel from './PlanPanel.svelte';
  import Splitter from './Splitter.svelte';

  /** For the grid's scroll bar. */
  const SPARE_WIDTH = 16;
  /** The parts list widens in steps, so that the plan does not shift with every letter typed. */
  const WIDTH_STEP = 60;

  const { editor }: { editor: OrderEditor } = $props();
  const grid = $derived(new GridModel(editor));

  let header: OrderHeader;
  let parts: PartsPanel;
  let hoveredRow: number | undefined = $state();
  let litRow: number | undefined = $state();
  /** A material is being added so that planning can go on. */
  let addingMaterial = $state(false);

  function plan(wishes?: SearchWishes): void {
    finishTyping();
    const { order, planner } = editor;
    if (editor.faultyRows.length > 0) {
      grid.goToFault();
      parts.focus();
    } else if (order.parts.some(lacksMaterial)) {
      addingMaterial = true;
    } else if (!planner.run) {
      void attempt(() => planner.start(wishes));
    }
  }

  function useMaterial(materialId: number): void {
    editor.changeRows(0, editor.order.parts.length - 1, (part) =>
      lacksMaterial(part) ? grid.withMaterial(part, materialId) : part,
    );
    plan();
  }

  function planHindrance(): string | undefined {
    if (editor.order.cutAt) return t('This order has been cut.');
    return editor.order.batch ? t('Plan this order in its batch.') : undefined;
  }

  const wasCut = $derived(editor.order.cutAt !== undefined || editor.order.cutSheets.length > 0);

  offerCommands({
    plan: { hindrance: planHindrance, enabled: () => !editor.planner.run, run: () => plan() },
    'order-again': {
      enabled: () => wasCut && !isBlank(editor.order.parts[grid.range.top] ?? {}),
      run: () => orderAgain(editor, grid.range.top),
    },
  });

  $effect(() => {
    const { revisited } = editor;
    if (revisited) untrack(() => grid.goToRow(revisited.row));
  });

  onMount(() => {
    if (editor.order.id === navigation.unnamedId) header.selectName();
    else parts.focus();
    navigation.unnamedId = undefined;
  });
</script>

<OrderHeader bind:this={header} {editor} onnamed={() => parts.focus()} />
<Splitter
  label={t('Width of the parts list')}
  preferred={Math.ceil((grid.width + SPARE_WIDTH) / WIDTH_STEP) * WIDTH_STEP}
>
  {#snippet left()}
    <PartsPanel bind:this={parts} {grid} {litRow} onhover={(row) => (hoveredRow = row)} />
  {/snippet}
  {#snippet right()}
    <PlanPanel {editor} {hoveredRow} onhover={(row) => (litRow = row)} onplan={plan} />
  {/snippet}
</Splitter>

{#if addingMaterial}
  <NewMaterialDialog unit={editor.order.unit} oncreate={useMaterial} onclose={() => (addingMaterial = false)} />
{/if}
