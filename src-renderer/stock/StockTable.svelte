<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { needsName, stockIdOf, stockItemText } from '../../src-shared/order/order-to-job.ts';
  import { readCount } from '../../src-shared/order/read-typed.ts';
  import { amountText, balancesOf } from '../../src-shared/order/reservations.ts';
  import { amountOf, type StockItem } from '../../src-shared/order/shop-material.ts';
  import { namesInWords, stockName } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import ValueField from '../components/ValueField.svelte';
  import SizeDoubtNotice from '../fields/SizeDoubtNotice.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import DefectsDialog from './DefectsDialog.svelte';
  import { deleteStock } from './stock-actions.ts';
  import StockFields from './StockFields.svelte';

  interface Props {
    items: StockItem[];
    kind: 'sheet' | 'roll' | 'offcut';
    grain?: boolean;
    /** Makes it a pile, whose rows have places from 1. */
    onmove?: (item: StockItem, place: number) => void;
  }

  const WORDS = {
    sheet: { table: () => t('Sheets'), delete: () => t('Delete sheet') },
    roll: { table: () => t('Rolls'), delete: () => t('Delete roll') },
    offcut: { table: () => t('Offcuts'), delete: () => t('Delete offcut') },
  };

  const { items, kind, grain, onmove }: Props = $props();
  let inspected: StockItem | undefined = $state.raw();
  const { unit } = $derived(shop.settings);
  const balanceOf = $derived(balancesOf(shop.reservations));
</script>

<table class="field-table" aria-label={onmove ? t('Pile') : WORDS[kind].table()}>
  <thead>
    <tr>
      {#if onmove}<th class="place">{tc('position in a pile', 'Place')}</th>{/if}
      {#if kind === 'roll'}
        <th class="figure">{t('Roll width')}</th>
        <th class="figure">{tc('what remains of a roll', 'Length left')}</th>
        <th class="figure">{t('Price')}</th>
      {:else}
        <th class="figure">{t('Length')}</th>
        <th class="figure">{t('Width')}</th>
        <th class="count">{t('In stock')}</th>
        <th class="figure">{t('Price each')}</th>
      {/if}
      <th>{tc('name of a stock entry', 'Label')}</th>
      <th class="balance">{t('Reserved')}</th>
      <th class="balance">{tc('stock that is not reserved', 'Free')}</th>
      {#if kind !== 'roll'}<th class="defects"><span class="visually-hidden">{t('Defects')}</span></th>{/if}
      <th class="delete"><span class="visually-hidden">{t('Delete')}</span></th>
    </tr>
  </thead>
  <tbody>
    {#each items as item, index (item.id)}
      {@const { reserved, free, orders } = balanceOf(item)}
      <tr aria-label={stockItemText(item, unit)}>
        {#if onmove}
          <td>
            <ValueField
              label={tc('position in a pile', 'Place')}
              hideLabel
              required
              value={index + 1}
              format={String}
              read={(text) => readCount(text, 1)}
              onchange={(place = 1) => onmove(item, place)}
            />
          </td>
        {/if}
        <StockFields
          stock={item}
          inTable
          unnamed={needsName(item) ? stockName(stockIdOf(item)) : undefined}
          onchange={(change) => shop.changeStock(item.id, change)}
        />
        <td
          class="balance"
          title={reserved > 0 ? t('For {orders}', { orders: namesInWords(orders.map(({ name }) => name)) }) : undefined}
        >
          <span class={{ muted: reserved === 0, overdrawn: reserved > (amountOf(item) ?? Infinity) }}>
            {amountText(item, reserved, unit)}
          </span>
        </td>
        <td class="balance">{free === undefined ? '' : amountText(item, free, unit, 'down')}</td>
        {#if item.kind === 'sheet'}
          <td>
            <Button
              variant={item.defects.length > 0 ? 'secondary' : 'ghost'}
              style="width: 100%"
              disabled={item.quantity === 0}
              onclick={() => (inspected = item)}
            >
              {item.defects.length > 0
                ? t('{count, plural, one {# defect} other {# defects}}', { count: item.defects.length })
                : t('Defects…')}
            </Button>
          </td>
        {/if}
        <td>
          <Button variant="ghost" icon={Trash} label={WORDS[kind].delete()} onclick={() => deleteStock(item)} />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#each items as item (item.id)}
  <SizeDoubtNotice stock={item} {unit} {grain} onfix={(size) => shop.changeStock(item.id, size)} />
{/each}

{#if inspected}<DefectsDialog sheet={inspected} onclose={() => (inspected = undefined)} />{/if}

<style>
  /* A long word widens its column, at the label's expense. */
  .field-table {
    table-layout: auto;
  }

  .field-table th {
    vertical-align: bottom;
  }

  .figure {
    width: 118px;
  }

  .place {
    width: 54px;
  }

  /* The label still needs its room. */
  .place ~ .figure {
    width: 100px;
  }

  .count {
    width: 110px;
  }

  /* A field's own width must not widen its column. */
  .field-table :global(.field) {
    contain: inline-size;
  }

  .balance {
    width: 72px;
    text-align: right;
    font-variant-numeric: tabular-nums;
  }

  td.balance {
    line-height: var(--control-height);
    white-space: nowrap;
  }

  .overdrawn {
    color: var(--danger);
    font-weight: 600;
  }

  .defects {
    width: 96px;
  }

  .delete {
    width: var(--control-height);
  }
</style>
