<!-- The narrowest and widest piece that each stage can leave. -->
<script lang="ts">
  import { LIMITS } from '../../src-shared/base/limits.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Nanometres } from '../../src-shared/length/units.ts';
  import type { MachineRules } from '../../src-shared/order/machine.ts';
  import { stageName } from '../../src-shared/summary/pile-words.ts';
  import LengthField from '../fields/LengthField.svelte';

  type Limit = NonNullable<MachineRules['stageLimits']>[number];

  const { rules, onchange }: { rules: MachineRules; onchange: (changed: Partial<MachineRules>) => void } = $props();
  const given = $derived(rules.stageLimits ?? []);
  // A limit that is in force is always shown, even beyond the last stage.
  const count = $derived(
    Math.max(given.length, rules.stages ?? Math.min(Math.max(given.length + 1, 2), LIMITS.stages)),
  );
  const limits = $derived(Array.from({ length: count }, (_, index): Limit => given.at(index) ?? {}));

  function change(index: number, changed: Limit): void {
    const all = limits.with(index, { ...limits[index], ...changed });
    const stageLimits = all.slice(0, all.findLastIndex(({ min, max }) => min || max) + 1);
    onchange({ stageLimits: stageLimits.length > 0 ? stageLimits : undefined });
  }

  const crossed = (min: Nanometres = 0, max: Nanometres = Infinity): string | undefined =>
    min > max ? t('The narrowest cannot be more than the widest.') : undefined;

  function piecesOf(index: number): string {
    if (rules.firstCut === 'any') return [t('The first cuts'), t('The cuts across those')].at(index) ?? '';
    return (index % 2 === 0) === (rules.firstCut === 'rip') ? t('Rips') : t('Cross cuts');
  }
</script>

<table class="field-table" aria-label={t('Fence and table limits')}>
  <thead>
    <tr>
      <th>{t('Fence and table limits')}</th>
      <th>{t('Narrowest piece')}</th>
      <th>{t('Widest piece')}</th>
    </tr>
  </thead>
  <tbody>
    {#each limits as { min, max }, index (index)}
      {@const name = stageName(rules, index + 1)}
      <tr>
        <th scope="row">{name} <span class="muted">{piecesOf(index)}</span></th>
        <td>
          <LengthField
            label={t('{stage}: narrowest piece', { stage: name })}
            hideLabel
            kind="allowance"
            placeholder={t('No limit')}
            value={min || undefined}
            check={(typed) => crossed(typed, max)}
            onchange={(typed) => change(index, { min: typed || undefined })}
          />
        </td>
        <td>
          <LengthField
            label={t('{stage}: widest piece', { stage: name })}
            hideLabel
            placeholder={t('No limit')}
            value={max}
            check={(typed) => crossed(min, typed)}
            onchange={(typed) => change(index, { max: typed })}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
<p class="muted">{t('What the clamps need, and where the fence or table ends. Waste can have any size.')}</p>

<style>
  table {
    max-width: 840px;
  }

  thead th:first-child {
    width: 42%;
  }

  .field-table tr > :is(th, td) {
    padding-right: var(--space-4);
    text-align: left;
  }

  .field-table tbody th {
    padding-top: 10px;
  }

  th .muted {
    margin-left: var(--space-1);
    font-weight: 400;
  }

  p {
    font-size: var(--text-sm);
  }
</style>
