<script lang="ts">
  import Combine from '@lucide/svelte/icons/combine';
  import Layout from '@lucide/svelte/icons/layout-panel-left';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { displayOf } from '../../src-shared/order/display-of.ts';
  import { partIdOfRow, rowOfPartId } from '../../src-shared/order/order-to-job.ts';
  import type { SearchWishes } from '../../src-shared/order/saved-plan.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import { figuresInWords, planAnswer } from '../../src-shared/summary/summary-words.ts';
  import Button from '../components/Button.svelte';
  import { dateText } from '../components/dates.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import SawFileComparison from '../machine-files/SawFileComparison.svelte';
  import PlanView from '../plan-view/PlanView.svelte';
  import type { SheetBooking } from '../plan-view/sheet-booking.ts';
  import { markCut, orderAgain, undoCut } from '../state/cutting-actions.ts';
  import { openOrder } from '../state/order-actions.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import CutProgress from './CutProgress.svelte';
  import { watchHistory } from './plan-history.svelte.ts';
  import PlanChoices from './PlanChoices.svelte';
  import PlanNotice from './PlanNotice.svelte';
  import PlanToolbar from './PlanToolbar.svelte';
  import StepNotice from './StepNotice.svelte';

  interface Props {
    editor: OrderEditor;
    hoveredRow?: number;
    onhover: (row: number | undefined) => void;
    onplan: (wishes?: SearchWishes) => void;
  }

  const { editor, hoveredRow, onhover, onplan }: Props = $props();
  const { order, planner } = $derived(editor);
  const { job, plan } = $derived(planner);
  const unit = $derived(job?.unit ?? order.unit);
  const display = $derived(displayOf(shop.settings, unit));
  const summary = $derived(job && plan && summarisePlan(job, plan));
  /** Rows and pieces are linked by number, which holds only while the plan is of these rows. */
  const linked = $derived(planner.freshness !== 'outdated');
  const editable = $derived(linked && !planner.run && !order.cutAt);

  const history = watchHistory(() => editor);
  const { revision } = $derived(history.current);
  const booking: SheetBooking = {
    mark: (sheets) => markCut(editor, sheets),
    unmark: (sheets) => undoCut(editor, sheets),
  };

  const highlighted = $derived.by(() => {
    if (hoveredRow === undefined || !linked) return undefined;
    const part = partIdOfRow(hoveredRow);
    const material = job?.materials.find(({ parts }) => parts.some(({ id }) => id === part));
    return material && { material: material.name, part };
  });
</script>

<section aria-label={tc('a cutting plan', 'Plan')}>
  {#if !order.cutAt && !order.batch}<PlanToolbar {editor} {display} earlier={history.current.earlier} {onplan} />{/if}
  {#if order.cutAt || !order.batch}<div class="notice">
      <PlanNotice {editor} {onplan} />
      {#if !order.batch}<CutProgress {editor} {summary} {display} />{/if}
      {#if !order.cutAt && !planner.run}<StepNotice {editor} />{/if}
    </div>{/if}

  {#if order.batch}
    {@const { id, name } = order.batch}
    <EmptyState
      icon={Combine}
      title={t('Planned together with other orders')}
      text={t('Its plan is in the batch “{name}”. Delete the batch to plan this order on its own.', { name })}
    >
      <Button onclick={() => openOrder(id)}>{t('Open the batch')}</Button>
    </EmptyState>
  {:else if job && plan && summary}
    <div
      class={['answer', { stale: !linked }]}
      role="status"
      aria-label={t('The plan in short')}
      aria-busy={!!planner.run}
    >
      <h2>{planAnswer(summary, display)}</h2>
      <p class="muted">{figuresInWords(summary, display).join(' · ')}</p>
      {#if revision && !planner.run}
        <p class={['revision', revision.isCurrent ? 'muted' : 'changed']}>
          {revision.isCurrent
            ? t('Revision {number} of {date}', { number: revision.number, date: dateText(revision.issuedAt) })
            : t('Changed since revision {number} went out. Replace that paper.', { number: revision.number })}
        </p>
      {/if}
    </div>
    {#if linked}<SawFileComparison {editor} {summary} {display} />{/if}
    {#if planner.choices && editable && planner.freshness === 'current' && !plan.progress?.cut.length}
      {@const { choices } = planner}
      <PlanChoices
        {...choices}
        {plan}
        {display}
        onchoose={(chosen) => attempt(() => planner.adopt(choices.job, chosen))}
      />
    {/if}
    <div class={['view', { stale: !linked }]}>
      <PlanView
        {job}
        {plan}
        {display}
        {highlighted}
        onhover={(piece) => onhover(piece && linked ? rowOfPartId(piece.part) : undefined)}
        onedit={editable ? (edited) => planner.edit(job, edited) : undefined}
        onreplan={editable ? () => onplan() : undefined}
        booking={planner.run || order.cutAt ? undefined : booking}
        onspoilt={linked && plan.progress ? (part) => attempt(() => orderAgain(editor, rowOfPartId(part))) : undefined}
      />
    </div>
  {:else if planner.run}
    <EmptyState
      icon={Layout}
      title={t('Planning…')}
      text={t('The first plan appears in a moment, and then improves.')}
    />
  {:else if !order.cutAt}
    <EmptyState
      icon={Layout}
      title={t('No plan yet')}
      text={editor.hasParts
        ? t('Press Plan to find the layout that takes the least material and time.')
        : t('List the parts on the left, then press Plan.')}
    />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .notice:has(:global(*)) {
    display: grid;
    gap: var(--space-1);
    padding: 5px var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  .answer {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 var(--space-4);
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    font-variant-numeric: tabular-nums;
  }

  .revision {
    flex-basis: 100%;
    font-size: var(--text-sm);
  }

  .changed {
    color: var(--warning);
  }

  .answer.stale {
    color: var(--text-muted);
  }

  .view {
    flex: 1;
    min-height: 0;
  }

  .view.stale {
    filter: grayscale(1);
  }
</style>
