<!-- The plan that the order's saw file brought, beside the present one, for as long as both cut the same parts. -->
<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { followOrder } from '../../src-shared/order/follow-order.ts';
  import { layoutOf } from '../../src-shared/order/same-sheets.ts';
  import type { MaterialPlan } from '../../src-shared/plan/plan.ts';
  import { sideBySide } from '../../src-shared/saw-files/side-by-side.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import { summarisePlan, type PlanSummary } from '../../src-shared/summary/plan-summary.ts';
  import Button from '../components/Button.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { recallBroughtPlan, type BroughtPlan } from './brought-plan.ts';

  const { editor, summary, display }: { editor: OrderEditor; summary: PlanSummary; display: Display } = $props();
  const { order, planner } = $derived(editor);
  const orderId = $derived(order.id);

  let brought: BroughtPlan | undefined = $state.raw();
  $effect(() => {
    void attempt(async () => void (brought = await recallBroughtPlan(orderId)));
  });

  /** At today's prices and saw times, as the present plan is. */
  const theirs = $derived.by(() => {
    if (!brought || order.cutAt || order.cutSheets.length > 0) return undefined;
    const followed = followOrder(brought, order, shop.materials);
    return followed.freshness === 'outdated' ? undefined : followed;
  });

  const sheetsOf = (results: MaterialPlan[]): string =>
    JSON.stringify(results.map(({ patterns }) => patterns.map((pattern) => [pattern.count, layoutOf(pattern)])));
  const isShown = $derived(
    !!theirs && sheetsOf(theirs.plan.materials) === sheetsOf(summary.materials.map(({ result }) => result)),
  );
  const figures = $derived(theirs ? sideBySide([summarisePlan(theirs.job, theirs.plan), summary], display) : []);

  let foundSame = $state(false);

  /** From scratch, since a search that went on from the file's plan could only win. */
  async function planAndCompare(): Promise<void> {
    await planner.start({ fromScratch: true });
    foundSame = isShown && !planner.failure;
  }
</script>

{#if brought && theirs}
  <div class="comparison">
    {#if isShown}
      <p>
        {t('This is the plan from {file}.', { file: brought.fileName })}
        {foundSame ? t('Kerfline found the same one.') : ''}
      </p>
      <Button small disabled={!!planner.run} onclick={() => attempt(planAndCompare)}>{t('Plan and compare')}</Button>
    {:else}
      <table aria-label={t('The saw file’s plan beside Kerfline’s')}>
        <thead>
          <tr class="muted">
            <th>{tc('a cutting plan', 'Plan')}</th>
            {#each figures as { name }, column (column)}<th>{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each [brought.fileName, 'Kerfline'] as source, index (index)}
            <tr>
              <th scope="row" title={source}>{source}</th>
              {#each figures as { texts }, column (column)}<td>{texts[index]}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      <Button small disabled={!!planner.run} onclick={() => attempt(() => planner.adopt(theirs.job, theirs.plan))}>
        {t('Use the file’s plan')}
      </Button>
    {/if}
  </div>
{/if}

<style>
  .comparison {
    display: flex;
    align-items: center;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: var(--space-1) var(--space-4);
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }

  p {
    overflow-wrap: anywhere;
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    padding: 0 0 0 var(--space-4);
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }

  th:first-child {
    max-width: 170px;
    padding: 0;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }
</style>
