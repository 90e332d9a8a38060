<!-- A material's sheets and offcuts as they lie, for a machine that takes them in order. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { stockItemText } from '../../src-shared/order/order-to-job.ts';
  import { isBottomless } from '../../src-shared/order/pile-order.ts';
  import type { ShopMaterial, StockItem } from '../../src-shared/order/shop-material.ts';
  import Notice from '../components/Notice.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import StockTable from './StockTable.svelte';

  const { material }: { material: ShopMaterial } = $props();
  const pile = $derived(material.stock.filter(({ quantity }) => quantity !== 0));
  const usedUp = $derived(material.stock.filter(({ quantity }) => quantity === 0));
  const bottomless = $derived(pile.slice(0, -1).find(isBottomless));

  function move(item: StockItem, place: number): void {
    const others = pile.filter(({ id }) => id !== item.id);
    void shop.moveStock(item.id, others.at(place - 1)?.id);
  }
</script>

{#if pile.length > 0}<StockTable items={pile} kind="sheet" grain={material.rules.grain} onmove={move} />{/if}
{#if bottomless}
  <Notice>
    {t('{stock}: this is not counted, so no plan reaches what lies under it. Move up what is to be used.', {
      stock: stockItemText(bottomless, shop.settings.unit),
    })}
  </Notice>
{/if}
{#if usedUp.length > 0}
  <details open={pile.length === 0}>
    <summary class="fold">
      {t('Used up ({count}): a new count puts a row back on the pile', { count: usedUp.length })}
    </summary>
    <StockTable items={usedUp} kind="sheet" />
  </details>
{/if}
