<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import type { Job } from '../../src-shared/job/job.ts';
  import { momentText } from '../../src-shared/language/dates.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { workLeft } from '../../src-shared/order/order-to-job.ts';
  import type { EarlierPlan, SearchWishes } from '../../src-shared/order/saved-plan.ts';
  import { EFFORTS, SECONDS_FOR } from '../../src-shared/order/settings.ts';
  import { runningText, type Display } from '../../src-shared/summary/display.ts';
  import { keyHint } from '../commands/command-keys.ts';
  import { runCommand } from '../commands/commands.svelte.ts';
  import CompareDialog from '../compare/CompareDialog.svelte';
  import Button from '../components/Button.svelte';
  import type { MenuItem } from '../components/choices.ts';
  import Menu from '../components/Menu.svelte';
  import Segmented from '../components/Segmented.svelte';
  import Select from '../components/Select.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import RunProgress from './RunProgress.svelte';

  const efforts = $derived.by(() => {
    const names = {
      quick: tc('how long to search', 'Quick'),
      normal: tc('how long to search', 'Normal'),
      thorough: tc('how long to search', 'Thorough'),
    };
    return EFFORTS.map((value) => ({
      value,
      label: names[value],
      hint: t(
        'Searches for up to {seconds, plural, one {# second} other {# seconds}}, and less once nothing more is to be gained',
        { seconds: SECONDS_FOR[value] },
      ),
    }));
  });
  const offcutUses = $derived([
    { value: 'first', label: t('Offcuts first'), hint: t('Offcuts count as free, so they are used before new stock') },
    { value: 'cheaper', label: t('Offcuts if cheaper'), hint: t('Offcuts count at their price') },
    { value: 'never', label: t('No offcuts'), hint: t('Only new stock is used') },
  ] as const);

  interface Props {
    editor: OrderEditor;
    display: Display;
    earlier: EarlierPlan[];
    onplan: (wishes?: SearchWishes) => void;
  }

  const { editor, display, earlier, onplan }: Props = $props();
  const { order, planner } = $derived(editor);
  const hasOffcuts = $derived(
    [...new Set(order.parts.map(({ materialId }) => materialId))].some((id) =>
      shop.material(id)?.stock.some(({ offcut }) => offcut),
    ),
  );
  const action = $derived.by((): string => {
    if (planner.plan?.progress?.cut.length) return t('Plan what is left');
    return planner.canImprove ? t('Keep improving') : planner.plan ? t('Plan again') : tc('verb', 'Plan');
  });
  const restoring: MenuItem[] = $derived(
    earlier.flatMap(({ series, replacedAt, sheets, rollLength }, index): MenuItem[] => [
      ...(index === 0 ? ['separator' as const] : []),
      {
        label:
          sheets > 0
            ? t('Bring back the plan of {sheets, plural, one {# sheet} other {# sheets}}', { sheets })
            : t('Bring back the plan of {rollLength}', { rollLength: runningText(rollLength, display) }),
        hint: t('Replaced {dateAndTime}', { dateAndTime: momentText(new Date(replacedAt)) }),
        onselect: () => attempt(() => planner.restore(series)),
      },
    ]),
  );
  let compared: Job | undefined = $state.raw();

  /** The second click of a double click would stop the search that the first began. */
  function planOrStop({ detail }: MouseEvent): void {
    if (detail <= 1) runCommand(planner.run ? 'stop' : 'plan');
  }
</script>

<div class="toolbar">
  <!-- One button, so that the focus stays on it while it turns from Plan to Stop and back. -->
  <Button
    variant={!planner.run && planner.freshness !== 'current' ? 'primary' : 'secondary'}
    icon={planner.run ? Square : Play}
    title={planner.run ? t('Keeps the best plan so far ({keys})', { keys: keyHint('stop') ?? '' }) : keyHint('plan')}
    style="min-width: 88px"
    disabled={!planner.run && !editor.hasParts}
    onclick={planOrStop}
  >
    {planner.run ? t('Stop') : action}
  </Button>
  {#if planner.run}
    <RunProgress run={planner.run} />
  {:else}
    <Segmented
      label={t('How long to search')}
      value={shop.settings.effort}
      options={efforts}
      onchange={(effort) => shop.changeSettings({ effort })}
    />
    <div class="options">
      {#if hasOffcuts}
        <Select
          label={t('Use of offcuts')}
          value={order.offcuts}
          options={offcutUses}
          onchange={(offcuts) => editor.changeHeading({ offcuts })}
        />
      {/if}
      <Menu
        label={t('More ways to plan')}
        variant="ghost"
        icon={Ellipsis}
        iconOnly
        disabled={!editor.hasParts}
        items={[
          {
            label: t('Plan from scratch'),
            hint: t('Drops edits and locks'),
            onselect: () => onplan({ fromScratch: true }),
          },
          {
            label: t('Compare methods…'),
            onselect: () => attempt(() => (compared = workLeft(order, planner.materials, order.cutSheets).job)),
          },
          ...restoring,
        ]}
      />
    </div>
  {/if}
</div>

{#if compared}
  {@const job = compared}
  <CompareDialog
    bind:open={() => true, () => (compared = undefined)}
    {job}
    {display}
    onadopt={(plan) => attempt(() => planner.adopt(job, plan))}
  />
{/if}

<style>
  .toolbar {
    column-gap: 6px;
    padding-right: var(--space-2);
  }

  /* They wrap together, so that the menu never has a row to itself. */
  .options {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-left: auto;
  }
</style>
