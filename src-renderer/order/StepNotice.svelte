<!-- Says, before planning, which sizes the machine's scale changes, or could not be set on any. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import type { Machine } from '../../src-shared/order/machine.ts';
  import { stepFieldOf } from '../../src-shared/order/scale-step.ts';
  import { stepFindings, suggestedStep } from '../../src-shared/order/step-findings.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';

  const MOST_SHOWN = 2;

  const { editor }: { editor: OrderEditor } = $props();
  const { order, planner } = $derived(editor);
  const isPlanned = $derived(planner.freshness !== undefined && planner.freshness !== 'outdated');
  // Once it is planned, only a size that cannot be set still needs saying.
  const findings = $derived(
    stepFindings(order, (id) => shop.material(id)).filter(({ kind }) => !isPlanned || kind === 'unsettable'),
  );
  const suggested = $derived(suggestedStep(shop.settings, order.unit));

  const shown = (length: number): string => formatLength(length, { unit: order.unit }, { withUnit: true });

  const takeSuggested = ({ id, rules }: Machine): Promise<void> =>
    shop.changeMachine(id, { rules: { ...rules, [stepFieldOf(order.unit)]: suggested } });
</script>

{#each findings.slice(0, MOST_SHOWN) as finding (`${finding.kind} ${finding.machineId}`)}
  {@const machine = shop.machines.find(({ id }) => id === finding.machineId)}
  {#if machine && finding.kind === 'unsettable'}
    <Notice tone="warning">
      {t('A cut size of {size} is finer than a scale shows, and {machine} has no step.', {
        size: shown(finding.size),
        machine: machine.name,
      })}
      {#snippet actions()}
        <Button small onclick={() => takeSuggested(machine)}>{t('Round to {step}', { step: shown(suggested) })}</Button>
      {/snippet}
    </Notice>
  {:else if machine && finding.kind !== 'unsettable'}
    <Notice>
      {t('{machine} is set in steps of {step}.', { machine: machine.name, step: shown(finding.step) })}
      {#if finding.kind === 'kerf'}
        {t('Its kerf of {kerf} is planned as {rounded}, so the last piece of a strip may need one more pass.', {
          kerf: shown(finding.kerf),
          rounded: shown(finding.rounded),
        })}
      {:else}
        {t('Row {row} is cut at {rounded} for {size}.', {
          row: finding.rows[0] + 1,
          rounded: shown(finding.rounded),
          size: shown(finding.size),
        })}
        {#if finding.rows.length > 1}{t(
            'The Cut size column shows {count, plural, one {the # row that is rounded} other {all # rows that are rounded}}.',
            { count: finding.rows.length },
          )}{/if}
      {/if}
      {#snippet actions()}
        <Button small onclick={() => navigation.showMachine(machine.id)}>{t('Change the step')}</Button>
      {/snippet}
    </Notice>
  {/if}
{/each}
