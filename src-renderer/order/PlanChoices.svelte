<!-- The plans that the last search offers: less material, or less time. A click takes one. -->
<script lang="ts">
  import type { Job } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import { hasSameSheets } from '../../src-shared/order/same-sheets.ts';
  import type { Alternative } from '../../src-shared/plan/alternatives.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import {
    aimsInWords,
    durationText,
    outlayNote,
    outlayText,
    totalsNote,
    tradeInWords,
  } from '../../src-shared/summary/saw-words.ts';
  import { amountInWords } from '../../src-shared/summary/summary-words.ts';
  import ChoiceChart from './ChoiceChart.svelte';

  interface Props {
    job: Job;
    alternatives: Alternative[];
    /** The order's plan. Nothing shows unless it is one of them. */
    plan: Plan;
    display: Display;
    onchoose: (plan: Plan) => void;
  }

  const { job, alternatives, plan, display, onchoose }: Props = $props();
  const summaries = $derived(alternatives.map((each) => summarisePlan(job, each.plan)));
  const chosen = $derived(alternatives.findIndex((each) => hasSameSheets(each.plan, plan)));
  const note = $derived(outlayNote(summaries));
  const points = $derived(summaries.map(({ stockArea, seconds }) => ({ stock: stockArea, seconds })));

  function choose(index: number): void {
    if (index !== chosen) onchoose(alternatives[index].plan);
  }
</script>

{#if chosen >= 0}
  <div class="choices">
    <ChoiceChart {points} {chosen} onchoose={choose} />
    <div class="list" role="group" aria-label={t('Choice of plans')}>
      {#each alternatives as { aims }, index (index)}
        {@const summary = summaries[index]}
        <button
          type="button"
          aria-pressed={index === chosen}
          title={aims.includes('lowest-total') ? totalsNote(job.materials) : undefined}
          onclick={() => choose(index)}
        >
          <span class="number">{index + 1}</span>
          <strong>{aimsInWords(aims)}</strong>
          <span class="figure">{amountInWords(summary, display)}</span>
          <span class="figure">{durationText(summary.seconds)}</span>
          <span class="figure">{outlayText(summary, display)}</span>
          <span class="trade muted">{tradeInWords(summary, summaries[0], display)}</span>
        </button>
      {/each}
      {#if note}<p class="note muted">{note}</p>{/if}
    </div>
  </div>
{/if}

<style>
  .choices {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    container-type: inline-size;
  }

  .list {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(5, auto) 1fr;
    column-gap: var(--space-3);
    min-width: 0;
  }

  button {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
    padding: 2px var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-hover);
  }

  button[aria-pressed='true'] {
    background: var(--accent-soft);
    cursor: default;
  }

  .note {
    grid-column: 2 / -1;
    font-size: var(--text-xs);
  }

  .number {
    color: var(--text-muted);
  }

  strong {
    font-weight: 600;
  }

  .figure {
    text-align: right;
    white-space: nowrap;
  }

  @container (width < 860px) {
    .trade {
      grid-column: 2 / -1;
    }
  }
</style>
