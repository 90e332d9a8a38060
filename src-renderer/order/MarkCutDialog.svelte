<script lang="ts">
  import type { Job } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { stockUses } from '../../src-shared/order/stock-use.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import { runningText, stockText, type Display } from '../../src-shared/summary/display.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { markCut } from '../state/cutting-actions.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';

  interface Props {
    editor: OrderEditor;
    job: Job;
    plan: Plan;
    display: Display;
    onclose: () => void;
  }

  const { editor, job, plan, display, onclose }: Props = $props();
  const unplaced = $derived(summarisePlan(job, plan).unplacedPieces);
</script>

<FormDialog
  title={t('Mark as cut')}
  description={t(
    'The material goes out of stock and its offcuts go in. You can undo this later. To mark single sheets, tick them in the plan.',
  )}
  width={640}
  action={t('Mark as cut')}
  onsubmit={() => markCut(editor)}
  {onclose}
>
  <table class="data-table">
    <thead>
      <tr>
        <th>{t('Material')}</th><th>{tc('heading over sheets, rolls and offcuts', 'Stock')}</th><th class="number">
          {tc('of stock', 'Goes out')}
        </th><th class="number">
          {tc('to stock', 'Goes in')}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each stockUses(job, plan) as { material, stock, consumed, offcuts } (stock.id)}
        <tr>
          <td>{material}</td>
          <td>{stockText(stock, display)}</td>
          <td class="number">{stock.kind === 'roll' ? runningText(consumed, display) : consumed}</td>
          <td class="number">
            {offcuts > 0 ? t('{count, plural, one {# offcut} other {# offcuts}}', { count: offcuts }) : ''}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if unplaced > 0}
    <Notice tone="warning">
      {t(
        'The order stays open for {count, plural, one {the # piece} other {the # pieces}} that this plan leaves out.',
        { count: unplaced },
      )}
    </Notice>
  {/if}
</FormDialog>

<style>
  td {
    overflow-wrap: anywhere;
  }

  td.number {
    white-space: nowrap;
  }
</style>
