<!-- What to buy for all open orders together. -->
<script lang="ts">
  import * as orderChannels from '../../src-shared/ipc/order-channels.ts';
  import { savePurchaseList } from '../../src-shared/ipc/stock-channels.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { stockItemText } from '../../src-shared/order/order-to-job.ts';
  import type { OrderSummary } from '../../src-shared/order/order.ts';
  import { amountText, type PurchaseLine } from '../../src-shared/order/reservations.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { attempt, toast } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';

  const { lines, onclose }: { lines: PurchaseLine[]; onclose: () => void } = $props();
  const { unit } = $derived(shop.settings);
  let orders: OrderSummary[] = $state.raw([]);
  void attempt(async () => (orders = await call(orderChannels.list)));

  const uncounted = $derived(orders.filter(({ hasUncountedPieces }) => hasUncountedPieces).map(({ name }) => name));

  async function save(): Promise<void> {
    const saved = await attempt(() => call(savePurchaseList));
    if (saved) toast(t('Saved {file}', { file: saved }));
  }
</script>

<Dialog
  open
  title={t('To buy')}
  description={t('What the plans of all open orders need beyond the stock that you count.')}
  width={820}
  {onclose}
>
  <div class="content">
    {#if lines.length > 0}
      <table class="data-table">
        <thead>
          <tr>
            <th>{t('Material')}</th><th>{tc('heading over sheets, rolls and offcuts', 'Stock')}</th><th class="number">
              {t('In stock')}
            </th><th class="number">{t('To buy')}</th><th>{tc('heading over the orders that need it', 'For')}</th>
          </tr>
        </thead>
        <tbody>
          {#each lines as { material, item, inStock = 0, toBuy, orders } (item.id)}
            <tr>
              <td>{material.rules.name}</td>
              <td>{stockItemText(item, unit)}</td>
              <td class="number">{amountText(item, inStock, unit, 'down')}</td>
              <td class="number"><strong>{amountText(item, toBuy, unit)}</strong></td>
              <td>{namesInWords(orders.map(({ name }) => name))}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    {:else}
      <p>{t('Nothing has to be bought for the planned pieces.')}</p>
    {/if}
    {#if uncounted.length > 0}
      <Notice tone="warning">
        {t('Not counted, since they have no plan yet: pieces of {orders}.', { orders: namesInWords(uncounted) })}
      </Notice>
    {/if}
  </div>
  {#snippet footer()}
    <Button disabled={lines.length === 0} onclick={save}>{t('Save for Excel…')}</Button>
    <Button variant="primary" onclick={onclose}>{t('Close')}</Button>
  {/snippet}
</Dialog>

<style>
  .content {
    display: grid;
    gap: var(--space-4);
  }

  td {
    overflow-wrap: anywhere;
  }

  td.number {
    white-space: nowrap;
  }
</style>
