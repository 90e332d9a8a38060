<!-- Says what lies on the pile above a sheet that the plan takes. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { stockItemText } from '../../src-shared/order/order-to-job.ts';
  import type { PileObstacle } from '../../src-shared/order/pile-order.ts';
  import { balancesOf } from '../../src-shared/order/reservations.ts';
  import type { SearchWishes } from '../../src-shared/order/saved-plan.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';

  interface Props {
    obstacle: PileObstacle;
    orderId: number;
    unit: Unit;
    onplan: (wishes?: SearchWishes) => void;
  }

  const { obstacle, orderId, unit, onplan }: Props = $props();
  const { material, sheet, above } = $derived(obstacle);
  const holders = $derived(balancesOf(shop.reservations)(above).orders.filter(({ id }) => id !== orderId));
</script>

<Notice tone="warning">
  {#if holders.length > 0}
    {t('Sheet {sheet} of {material} lies under sheets that are reserved for {orders}. Cut those first.', {
      sheet,
      material: material.rules.name,
      orders: namesInWords(holders.map(({ name }) => name)),
    })}
  {:else}
    {t('Sheet {sheet} of {material} is not the next on the pile. Above it lies: {stock}. Plan again, or move that.', {
      sheet,
      material: material.rules.name,
      stock: stockItemText(above, unit),
    })}
  {/if}
  {#snippet actions()}
    {#if holders.length > 0}
      <Button small onclick={() => onplan({ takesReserved: true })}>{t('Plan from the top')}</Button>
    {:else}
      <Button small onclick={() => navigation.showMaterial(material.id)}>{t('Show the pile')}</Button>
    {/if}
  {/snippet}
</Notice>
