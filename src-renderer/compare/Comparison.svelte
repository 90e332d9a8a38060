<!-- Runs every method on one job from the moment it is mounted, and offers each result for adoption. -->
<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { onDestroy, untrack } from 'svelte';
  import type { Job } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import { isPlanned } from '../../src-shared/plan/comparison.ts';
  import { methodSummary } from '../../src-shared/plan/method-words.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import { comparisonTable } from '../../src-shared/summary/comparison-table.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import ProgressBar from '../components/ProgressBar.svelte';
  import Select from '../components/Select.svelte';
  import PlanView from '../plan-view/PlanView.svelte';
  import { ComparisonRun } from './comparison-run.svelte.ts';
  import MethodTable from './MethodTable.svelte';

  interface Props {
    job: Job;
    display: Display;
    onadopt: (plan: Plan) => void;
    onclose: () => void;
  }

  const { job, display, onadopt, onclose }: Props = $props();
  const SECONDS = [1, 2, 5, 15, 60];
  const times = $derived(
    SECONDS.map((value) => ({ value, label: t('{seconds} s for each method', { seconds: value }) })),
  );

  let seconds = $state(SECONDS[0]);
  let run = $state.raw(untrack(() => new ComparisonRun(job, seconds)));
  let picked: string | undefined = $state();

  const { lines, answer } = $derived(comparisonTable(job, run.rows, display));
  const refused = $derived(run.rows.flatMap((row) => (isPlanned(row) ? [] : [row])));
  const selected = $derived(lines.find(({ method }) => method === picked) ?? lines.at(0));

  function runAgain(): void {
    run.stop();
    run = new ComparisonRun(job, seconds);
  }

  function adopt(): void {
    if (selected) onadopt(selected.plan);
    onclose();
  }

  onDestroy(() => run.stop());
</script>

<Dialog
  open
  title={t('Compare methods')}
  description={t('Every method that suits this order plans it in turn. Nothing changes until you adopt a plan.')}
  width={1500}
  {onclose}
>
  <div class="comparison">
    <div class="results">
      <div class="controls">
        <Select label={t('Time')} bind:value={seconds} options={times} disabled={run.running} />
        {#if run.running}
          <Button icon={Square} disabled={run.stopped} onclick={() => run.stop()}>{t('Stop')}</Button>
        {:else}
          <Button onclick={runAgain}>{t('Run again')}</Button>
        {/if}
        {#if answer}<p class="answer">{t('Best: {answer}', { answer })}</p>{/if}
      </div>
      {#if run.failure}<Notice tone="danger">{run.failure}</Notice>{/if}
      <div class="scroll">
        {#if lines.length > 0}
          <MethodTable {lines} selected={selected?.method} onselect={(method) => (picked = method)} />
        {/if}
        {#if refused.length > 0}
          <details open={!run.running && !run.stopped && lines.length < 2}>
            <summary>
              {t('{count, plural, one {# method cannot plan this order} other {# methods cannot plan this order}}', {
                count: refused.length,
              })}
            </summary>
            <dl>
              {#each refused as { method, refusal } (method)}
                <dt>{method}</dt>
                <dd class="muted">{refusal}</dd>
              {/each}
            </dl>
          </details>
        {/if}
      </div>
    </div>

    <section class="preview" aria-label={t('Preview')}>
      {#if selected}
        <p>
          <strong>{t('{method}: {amount}.', { method: selected.method, amount: selected.amount })}</strong>
          <span class="muted">{methodSummary(selected.method)}</span>
        </p>
        {#if selected.note}<Notice tone="warning">{selected.note}</Notice>{/if}
        <div class="plan"><PlanView {job} plan={selected.plan} {display} /></div>
      {:else}
        <p class="muted">{run.running ? t('The first plan will show here.') : t('No method gave a plan.')}</p>
      {/if}
    </section>
  </div>

  {#snippet footer()}
    <div class="progress" role="status">
      {#if run.running}
        <span class="bar">
          <ProgressBar label={t('Methods run')} value={run.current ? run.current.index / run.current.count : 0} />
        </span>
        <span class="muted">
          {run.stopped
            ? t('Stopping…')
            : run.current
              ? t('Running {method}', { method: run.current.method })
              : t('Starting…')}
        </span>
      {:else}
        <span class="muted">
          {run.stopped
            ? t('Stopped after {count, plural, one {# method} other {# methods}}.', { count: lines.length })
            : t('Compared {count, plural, one {# method} other {# methods}}.', { count: lines.length })}
        </span>
      {/if}
    </div>
    <Button onclick={onclose}>{t('Cancel')}</Button>
    <Button variant="primary" disabled={!selected} onclick={adopt}>
      {selected ? t('Adopt {method}', { method: selected.method }) : t('Adopt a plan')}
    </Button>
  {/snippet}
</Dialog>

<style>
  .comparison {
    display: grid;
    grid-template-columns: minmax(520px, 1fr) minmax(0, 1fr);
    gap: var(--space-4);
    height: min(800px, 100vh - 200px);
  }

  .results,
  .preview {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    min-height: 0;
  }

  .controls,
  .progress {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .controls {
    flex-wrap: wrap;
  }

  .answer {
    margin-left: auto;
    font-weight: 600;
    text-align: right;
  }

  .scroll {
    position: relative;
    overflow: auto;
  }

  .plan {
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  .progress {
    flex: 1;
  }

  .bar {
    width: 200px;
  }

  summary {
    padding: var(--space-2);
    cursor: pointer;
  }

  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: var(--space-1) var(--space-3);
    margin: 0 var(--space-2);
    font-size: var(--text-sm);
  }

  dd {
    margin: 0;
  }
</style>
