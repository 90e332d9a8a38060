<!-- The one thing that the planner most needs to know about the plan's state. -->
<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { needsThickness } from '../../src-shared/order/machine-book.ts';
  import { isAllCut, stockIdOf } from '../../src-shared/order/order-to-job.ts';
  import { pileObstacle } from '../../src-shared/order/pile-order.ts';
  import type { SearchWishes } from '../../src-shared/order/saved-plan.ts';
  import { amountOf } from '../../src-shared/order/shop-material.ts';
  import { stockFaultInWords } from '../../src-shared/order/stock-use.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import { levelFinishNote } from '../../src-shared/summary/level-finish.ts';
  import Button from '../components/Button.svelte';
  import { dateText } from '../components/dates.ts';
  import Notice from '../components/Notice.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { markCut, undoCut } from '../state/cutting-actions.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { openOrder } from '../state/order-actions.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { restoreMaterial } from '../stock/stock-actions.ts';
  import PileNotice from './PileNotice.svelte';

  const { editor, onplan }: { editor: OrderEditor; onplan: (wishes?: SearchWishes) => void } = $props();
  const { order, planner } = $derived(editor);
  const { job, plan, lost } = $derived(planner);
  const materials = $derived(
    [...new Set(order.parts.map(({ materialId }) => materialId))].flatMap((id) => shop.material(id) ?? []),
  );
  const deleted = $derived(materials.find(({ archived }) => archived));
  const unstocked = $derived(materials.find(({ stock }) => stock.length === 0));
  const unmeasured = $derived(materials.find(({ rules }) => needsThickness(rules)));
  const [stockFault] = $derived(planner.stockFaults);
  const levelFinish = $derived(plan && levelFinishNote(plan));
  const obstacle = $derived(job && plan && pileObstacle(job, plan, shop.materials, order));

  /** The other orders that hold stock of a material which has pieces left out. */
  const holders = $derived.by((): string[] => {
    const wanting = plan?.materials.filter(({ status }) => status === 'incomplete').map(({ name }) => name);
    const counted = materials
      .filter(({ rules }) => wanting?.includes(rules.name))
      .flatMap(({ stock }) => stock.filter((item) => amountOf(item) !== undefined).map(stockIdOf));
    const held = shop.reservations.filter(
      (held) => held.order.id !== order.id && held.amount > 0 && counted.includes(held.stock),
    );
    return [...new Map(held.map((each) => [each.order.id, each.order.name])).values()];
  });
</script>

{#if order.cutAt}
  <Notice tone="success">
    {order.batch
      ? t('Cut on {date}, in “{batch}”.', { date: dateText(order.cutAt), batch: order.batch.name })
      : t('Cut on {date}.', { date: dateText(order.cutAt) })}
    {#snippet actions()}
      {@const { batch } = order}
      {#if batch}
        <Button small onclick={() => openOrder(batch.id)}>{t('Open the batch')}</Button>
      {:else}
        <Button small onclick={() => attempt(() => undoCut(editor))}>{t('Undo the cut')}</Button>
      {/if}
    {/snippet}
  </Notice>
{:else if planner.failure}
  <Notice tone="danger">{planner.failure}</Notice>
{:else if planner.run}
  <!-- The progress bar says all there is to say. -->
{:else if deleted}
  <Notice tone="warning">
    {t('“{material}” has been deleted. Choose another material for its rows, or bring it back with its stock.', {
      material: deleted.rules.name,
    })}
    {#snippet actions()}<Button small onclick={() => restoreMaterial(deleted.id)}>
        {tc('a material', 'Bring it back')}
      </Button>{/snippet}
  </Notice>
{:else if isAllCut(order, shop.materials)}
  <Notice>
    {t('Every piece that the order now asks for is cut.')}
    {#snippet actions()}<Button small onclick={() => attempt(() => markCut(editor))}>
        {t('Close the order')}
      </Button>{/snippet}
  </Notice>
{:else if unstocked}
  <Notice tone="warning">
    {t('{material} has no sheet size or roll yet.', { material: unstocked.rules.name })}
    {#snippet actions()}<Button small onclick={() => navigation.showMaterial(unstocked.id)}>
        {t('Add stock')}
      </Button>{/snippet}
  </Notice>
{:else if planner.freshness === 'outdated'}
  <Notice tone="warning">
    {t('This plan is out of date: the parts or the cutting rules have changed. Plan again.')}
  </Notice>
{:else if lost}
  {@const [{ material, sheet }] = lost.locks}
  <Notice tone="warning">
    {lost.locks.length === 1
      ? t('Locked sheet {sheet} of {material} was planned anew, since its parts, rules or stock have changed.', {
          sheet,
          material,
        })
      : t(
          '{count, plural, one {# locked sheet was planned anew, since its parts, rules or stock have changed.} other {# locked sheets were planned anew, since their parts, rules or stock have changed.}}',
          { count: lost.locks.length },
        )}
    {#snippet actions()}
      <Button small onclick={() => attempt(() => planner.restore(lost.series))}>
        {t('Bring back the earlier plan')}
      </Button>
    {/snippet}
  </Notice>
{:else if job && stockFault}
  <Notice tone="warning">
    {stockFaultInWords(stockFault, job.unit)}
    {stockFault.kind === 'short' ? t('Buy more, or plan again.') : t('Plan again before cutting.')}
  </Notice>
{:else if obstacle}
  <PileNotice {obstacle} orderId={order.id} unit={order.unit} {onplan} />
{:else if planner.freshness === 'stock-changed' && !plan?.progress?.cut.length}
  <Notice>
    {t('Stock, prices, the machine or the use of offcuts have changed since this plan. Plan again to take that in.')}
  </Notice>
{:else if holders.length > 0}
  <Notice>
    {t('Some of the stock is reserved for {orders}.', { orders: namesInWords(holders) })}
    {#snippet actions()}<Button small onclick={() => onplan({ takesReserved: true })}>
        {t('Plan with that too')}
      </Button>{/snippet}
  </Notice>
{:else if levelFinish}
  <Notice>{levelFinish} {t('Plan again for a better plan.')}</Notice>
{:else if unmeasured}
  <Notice>
    {t('{material} has no thickness, so it is cut one sheet at a time.', { material: unmeasured.rules.name })}
    {#snippet actions()}<Button small onclick={() => navigation.showMaterial(unmeasured.id)}>
        {t('Set the thickness')}
      </Button>{/snippet}
  </Notice>
{/if}
