<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { flushSync } from 'svelte';
  import type { SvelteSet } from 'svelte/reactivity';
  import { estimateText } from '../../src-shared/drawing/shapes.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { OrderSummary } from '../../src-shared/order/order.ts';
  import { rowWindow } from '../components/row-window.ts';
  import type { SortKey, Sorting } from './order-search.ts';
  import OrderRow from './OrderRow.svelte';
  import { statusNames } from './status-names.ts';

  const ROW_HEIGHT = 40;
  /** In pixels: a cell's padding with a sorting arrow or a badge's own. */
  const PADDING = 34;

  /** Rows come and go with scrolling, so a column's width is set beforehand, from the words that it must hold. */
  const widthFor = (least: number, words: string[]): string =>
    `${Math.max(least, ...words.map((text) => Math.ceil(estimateText(text, { size: 12 })) + PADDING))}px`;

  const headings = $derived.by((): { key: SortKey; title: string; width?: string }[] => {
    const [number, due, pieces, status] = [
      tc('number of an order', 'No.'),
      tc('date by which an order is wanted', 'Due'),
      t('Pieces'),
      t('Status'),
    ];
    return [
      { key: 'id', title: number, width: widthFor(64, [number]) },
      { key: 'name', title: t('Name') },
      { key: 'customer', title: t('Customer'), width: '20%' },
      { key: 'due', title: due, width: widthFor(128, [due]) },
      { key: 'pieces', title: pieces, width: `calc(${widthFor(72, [pieces])} + var(--space-4))` },
      { key: 'sheets', title: t('Material'), width: '180px' },
      { key: 'status', title: status, width: widthFor(110, [status, ...Object.values(statusNames())]) },
    ];
  });

  interface Props {
    orders: OrderSummary[];
    ticked: SvelteSet<number>;
    sorting: Sorting;
  }

  let { orders, ticked, sorting = $bindable() }: Props = $props();
  let scroller: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  const rows = $derived(rowWindow(scrollTop, height, ROW_HEIGHT, orders.length));

  export function focusRow(wanted: number): void {
    const row = Math.max(0, Math.min(orders.length - 1, wanted));
    scroller.scrollTop = Math.min(row * ROW_HEIGHT, Math.max(scroller.scrollTop, (row + 2) * ROW_HEIGHT - height));
    scrollTop = scroller.scrollTop;
    flushSync();
    scroller.querySelector<HTMLElement>(`[aria-rowindex='${row + 2}'] .name`)?.focus({ preventScroll: true });
  }

  function sortBy(key: SortKey): void {
    sorting = { key, descending: sorting.key === key && !sorting.descending };
  }
</script>

<div class="scroller" bind:this={scroller} bind:clientHeight={height} onscroll={() => (scrollTop = scroller.scrollTop)}>
  <table aria-label={t('Orders')} aria-rowcount={orders.length + 1} style:--row-height="{ROW_HEIGHT}px">
    <thead>
      <tr aria-rowindex={1}>
        <th style:width="44px"><span class="visually-hidden">{t('Selected')}</span></th>
        {#each headings as { key, title, width } (key)}
          {@const Arrow = sorting.descending ? ArrowDown : ArrowUp}
          {@const direction = sorting.descending ? 'descending' : 'ascending'}
          <th style:width aria-sort={sorting.key === key ? direction : undefined}>
            <button class={key} onclick={() => sortBy(key)}>
              {title}
              {#if sorting.key === key}<Arrow size={13} aria-hidden="true" />{/if}
            </button>
          </th>
        {/each}
        <th style:width="88px"><span class="visually-hidden">{t('Actions')}</span></th>
      </tr>
    </thead>
    <tbody>
      <tr aria-hidden="true" style:height="{(rows.at(0) ?? 0) * ROW_HEIGHT}px"></tr>
      {#each rows as row (orders[row].id)}
        <OrderRow order={orders[row]} {row} {ticked} onstep={(step) => focusRow(row + step)} />
      {/each}
      <tr aria-hidden="true" style:height="{(orders.length - 1 - (rows.at(-1) ?? 0)) * ROW_HEIGHT}px"></tr>
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    background: var(--surface);
  }

  table {
    width: 100%;
    min-width: 860px;
    border-spacing: 0;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }

  th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: 0;
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: none;
    outline-offset: -2px;
    background: none;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover {
    color: var(--text);
  }

  .pieces {
    flex-direction: row-reverse;
    padding-right: var(--space-5);
  }
</style>
