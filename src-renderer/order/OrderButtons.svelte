<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileText from '@lucide/svelte/icons/file-text';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Printer from '@lucide/svelte/icons/printer';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { displayOf } from '../../src-shared/order/display-of.ts';
  import { rowOfPartId } from '../../src-shared/order/order-to-job.ts';
  import { uncutSheets } from '../../src-shared/summary/sheet-marks.ts';
  import { commandItem } from '../commands/command-item.ts';
  import { keyHint } from '../commands/command-keys.ts';
  import { offerCommands, runCommand } from '../commands/commands.svelte.ts';
  import Button from '../components/Button.svelte';
  import type { MenuItem } from '../components/choices.ts';
  import Menu from '../components/Menu.svelte';
  import { attempt, toast } from '../components/toasts.svelte.ts';
  import RouterDialog from '../machine-files/RouterDialog.svelte';
  import LabelsDialog from '../plan-view/LabelsDialog.svelte';
  import { exportDrawings, exportPdf, exportSawFile, machineFileSaved } from '../plan-view/plan-exports.svelte.ts';
  import SawView from '../saw/SawView.svelte';
  import { bookBack, bookOut, orderAgain } from '../state/cutting-actions.ts';
  import { finishTyping } from '../state/navigation.svelte.ts';
  import { deleteOrders, duplicateOrder } from '../state/order-actions.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import MarkCutDialog from './MarkCutDialog.svelte';
  import { tableExportItems } from './table-exports.ts';

  const { editor }: { editor: OrderEditor } = $props();
  const { order, planner } = $derived(editor);
  const { job, plan } = $derived(planner);
  let showing: 'saw' | 'cut' | 'labels' | 'router' | undefined = $state();

  /** Why the plan cannot go to the shop floor now. Cutting by one that is out of date would waste material. */
  const hindrance = $derived.by(() => {
    if (order.batch) return t('The plan of this order is in its batch.');
    if (planner.run) return t('Wait for the plan, or stop it.');
    if (!plan) return t('Plan the order first.');
    if (planner.freshness === 'outdated') return t('The plan is out of date. Plan the order again.');
    const isStockGone = planner.stockFaults.some(({ kind }) => kind !== 'short');
    return isStockGone ? t('Some of the stock of this plan is gone. Plan the order again.') : undefined;
  });
  const disabled = $derived(hindrance !== undefined);

  const exports: MenuItem[] = $derived([
    { label: t('Cutting plan'), hint: 'PDF', icon: FileText, disabled, onselect: () => runCommand('export-pdf') },
    { label: t('Labels…'), hint: 'PDF', icon: Tags, disabled, onselect: () => (showing = 'labels') },
    'separator',
    { label: t('Saw file'), hint: 'PTX', disabled, onselect: () => exportSawFile(order.id) },
    { label: t('Router programs…'), hint: t('G-code'), disabled, onselect: () => (showing = 'router') },
    'separator',
    { label: t('Drawings'), hint: 'SVG', disabled, onselect: () => exportDrawings(order.id, 'svg') },
    { label: t('Drawings for CNC'), hint: 'DXF', disabled, onselect: () => exportDrawings(order.id, 'dxf') },
    'separator',
    ...tableExportItems(order.id, { hasPlan: !disabled }),
  ]);

  /** What is being typed is stored first, and may put the plan out of date. */
  function issuePlan(to: 'file' | 'printer'): Promise<void> | void {
    finishTyping();
    return hindrance ? toast(hindrance) : exportPdf(order.id, to);
  }

  offerCommands({
    'export-pdf': { hindrance: () => hindrance, run: () => issuePlan('file') },
    print: { hindrance: () => hindrance, run: () => issuePlan('printer') },
    'duplicate-order': { run: () => duplicateOrder(order.id) },
  });
</script>

<div class="buttons">
  {#if plan && !order.batch}
    <Button
      icon={Maximize}
      {disabled}
      title={hindrance ?? t('Cut by cut, on the whole screen')}
      onclick={() => (showing = 'saw')}
    >
      {t('Saw view')}
    </Button>
    {#if !order.cutAt && uncutSheets(plan).length > 0}
      <Button icon={CircleCheck} {disabled} title={hindrance} onclick={() => (showing = 'cut')}>
        {t('Mark as cut')}
      </Button>
    {/if}
  {/if}
  <Button icon={Printer} {disabled} title={hindrance ?? keyHint('print')} onclick={() => runCommand('print')}>
    {t('Print')}
  </Button>
  <Menu label={tc('verb', 'Export')} icon={Download} items={exports} />
  <Menu
    label={t('More for this order')}
    variant="ghost"
    icon={Ellipsis}
    iconOnly
    items={[
      { label: t('Duplicate order'), icon: Copy, onselect: () => runCommand('duplicate-order') },
      commandItem('order-again'),
      {
        label: order.members ? t('Delete batch, keep its orders') : t('Delete order'),
        icon: Trash,
        onselect: () => deleteOrders([order]),
      },
    ]}
  />
</div>

{#if job && plan}
  {@const display = displayOf(shop.settings, job.unit)}
  {#if showing === 'saw'}
    <SawView
      {job}
      {plan}
      {display}
      isOrderCut={order.cutAt !== undefined}
      booking={{ mark: (sheets) => bookOut(editor, sheets), unmark: (sheets) => bookBack(editor, sheets) }}
      onspoilt={(part) => attempt(() => orderAgain(editor, rowOfPartId(part)))}
      position={planner.saved?.sawPosition}
      onmove={(position) => planner.moveSaw(position)}
      onclose={() => (showing = undefined)}
    />
  {:else if showing === 'labels'}
    <LabelsDialog bind:open={() => true, () => (showing = undefined)} orderId={order.id} />
  {:else if showing === 'router'}
    <RouterDialog
      orderId={order.id}
      {job}
      plan={order.cutAt ? { ...plan, progress: plan.progress && { ...plan.progress, cut: [] } } : plan}
      onsaved={machineFileSaved}
      onclose={() => (showing = undefined)}
    />
  {:else if showing === 'cut'}
    <MarkCutDialog {editor} {job} {plan} {display} onclose={() => (showing = undefined)} />
  {/if}
{/if}

<style>
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--space-2);
    margin-left: auto;
  }
</style>
