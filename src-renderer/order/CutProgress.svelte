<!-- How much of the order is cut, where that is not simply all of this plan or none of it. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { tryWorkLeft } from '../../src-shared/order/order-to-job.ts';
  import { moneyText, type Display } from '../../src-shared/summary/display.ts';
  import type { PlanSummary } from '../../src-shared/summary/plan-summary.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { undoCut } from '../state/cutting-actions.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';

  const { editor, summary, display }: { editor: OrderEditor; summary?: PlanSummary; display: Display } = $props();
  const { order, planner } = $derived(editor);
  const { cutSheets } = $derived(order);
  const earlier = $derived(cutSheets.filter(({ series }) => series === undefined || series !== planner.series));
  const pieces = $derived(cutSheets.reduce((sum, sheet) => sum + sheet.pieces.length, 0));
  const strays = $derived(order.cutAt ? 0 : (tryWorkLeft(order, shop.materials, cutSheets)?.strays ?? 0));
  const earlierCost = $derived(earlier.reduce((sum, { cost = 0 }) => sum + cost, 0));
  const hasOwnCuts = $derived(cutSheets.some(({ series }) => series !== undefined));
</script>

{#if earlier.length > 0 || (cutSheets.length > 0 && !order.cutAt)}
  <Notice tone={strays > 0 ? 'warning' : 'info'}>
    {#if !order.cutAt}{t(
        'Cut so far: {sheets, plural, one {# sheet} other {# sheets}} with {pieces, plural, one {# piece} other {# pieces}}.',
        { sheets: cutSheets.length, pieces },
      )}{/if}
    {#if earlier.length > 0 && summary}
      {earlier.length === cutSheets.length
        ? t('This plan is for the rest.')
        : t('This plan is for what was left after {count, plural, one {# sheet} other {# sheets}}.', {
            count: earlier.length,
          })}
      {#if earlierCost > 0}{t('In all, the order costs {cost}.', {
          cost: moneyText(earlierCost + (summary.costs?.total ?? 0), display),
        })}{/if}
    {/if}
    {#if strays > 0}{t(
        'No row has the size and material of {count, plural, one {# of the cut pieces} other {# of the cut pieces}} any more.',
        { count: strays },
      )}{/if}
    {#snippet actions()}
      {#if hasOwnCuts && !order.cutAt && !planner.run}
        <Button small onclick={() => attempt(() => undoCut(editor))}>{t('Undo the cut')}</Button>
      {/if}
    {/snippet}
  </Notice>
{/if}
