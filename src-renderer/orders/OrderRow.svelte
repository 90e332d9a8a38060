<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { SvelteSet } from 'svelte/reactivity';
  import { groupedText } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { OrderSummary } from '../../src-shared/order/order.ts';
  import { runningText, sheetsText } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import { dateText, isPast } from '../components/dates.ts';
  import { deleteOrders, duplicateOrder, openOrder } from '../state/order-actions.ts';
  import StatusBadge from './StatusBadge.svelte';

  const STEPS: Record<string, number | undefined> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -12,
    PageDown: 12,
    Home: -Infinity,
    End: Infinity,
  };

  interface Props {
    order: OrderSummary;
    row: number;
    ticked: SvelteSet<number>;
    /** Moves the focus by so many rows. */
    onstep: (step: number) => void;
  }

  const { order, row, ticked, onstep }: Props = $props();
  const { id, name, customer, due, status, sheets, rollLength, unit } = $derived(order);
  const material = $derived(
    [sheets > 0 && sheetsText(sheets), rollLength > 0 && runningText(rollLength, { unit })].filter(Boolean).join(' · '),
  );
  const note = $derived(
    order.isBatch
      ? tc('orders that are planned together', 'Batch')
      : order.batchName && t('In {batch}', { batch: order.batchName }),
  );
  const late = $derived(due !== undefined && status !== 'cut' && isPast(due));

  /** Only the row in use has its buttons: making them for every row slows scrolling. */
  let isPointed = $state(false);
  let hasFocus = $state(false);

  function tick(on: boolean): void {
    if (on) ticked.add(id);
    else ticked.delete(id);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.key === 'Delete') deleteOrders([order]);
    if (step === undefined) return;
    event.preventDefault();
    onstep(step);
  }

  function onclick({ target }: MouseEvent): void {
    if (!(target as Element).closest('label, button')) openOrder(id);
  }
</script>

<tr
  aria-rowindex={row + 2}
  class={{ ticked: ticked.has(id) }}
  {onclick}
  {onkeydown}
  onpointerenter={() => (isPointed = true)}
  onpointerleave={() => (isPointed = false)}
  onfocusin={() => (hasFocus = true)}
  onfocusout={({ currentTarget, relatedTarget }) => (hasFocus = currentTarget.contains(relatedTarget as Node | null))}
>
  <td class="tick">
    <label>
      <input type="checkbox" aria-label={t('Select {name}', { name })} bind:checked={() => ticked.has(id), tick} />
    </label>
  </td>
  <td class="muted">{id}</td>
  <td>
    <div class="names">
      <button class="name truncate" title={name} onclick={() => openOrder(id)}>{name}</button>
      {#if note}<span class="note muted truncate" title={note}>{note}</span>{/if}
    </div>
  </td>
  <td class="truncate" title={customer}>{customer}</td>
  <td class={['truncate', { late }]} title={late ? t('Overdue') : undefined}>{due ? dateText(due) : ''}</td>
  <td class="pieces">{groupedText(order.pieces)}</td>
  <td class={['truncate', { muted: status === 'outdated' }]} title={material}>{material}</td>
  <td><StatusBadge {status} /></td>
  <td>
    {#if isPointed || hasFocus}<div class="actions">
        <Button small variant="ghost" icon={Copy} label={t('Duplicate')} onclick={() => duplicateOrder(id)} />
        <Button small variant="ghost" icon={Trash} label={t('Delete')} onclick={() => deleteOrders([order])} />
      </div>{/if}
  </td>
</tr>

<style>
  tr {
    height: var(--row-height);
    cursor: pointer;
  }

  tr:hover,
  tr:focus-within {
    background: var(--bg);
  }

  tr.ticked {
    background: var(--accent-soft);
  }

  td {
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    white-space: nowrap;
  }

  .tick {
    padding: 0;
  }

  label {
    display: flex;
    align-items: center;
    height: calc(var(--row-height) - 1px);
    padding-left: var(--space-3);
    cursor: pointer;
  }

  .names,
  .actions {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }

  .name {
    padding: 0;
    border: none;
    background: none;
    font-weight: 550;
    cursor: pointer;
  }

  .note {
    flex: 1;
    min-width: 40px;
    font-size: var(--text-sm);
  }

  .late {
    color: var(--danger);
    font-weight: 500;
  }

  .pieces {
    padding-right: var(--space-5);
    text-align: right;
  }
</style>
