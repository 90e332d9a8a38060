<!-- What the machine can really cut, and in what order. Few shops need these, so they are folded away until set. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hasMachineRules } from '../../src-shared/job/machine-rules.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { MachineRules } from '../../src-shared/order/machine.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import StageLimits from './StageLimits.svelte';

  const lastCuts = $derived([
    { value: 'waste', label: t('Takes waste off a part') },
    { value: 'pair', label: t('That, or parts two parts') },
    { value: 'none', label: t('None: exact strips') },
  ] as const);

  const { rules, onchange }: { rules: MachineRules; onchange: (changed: Partial<MachineRules>) => void } = $props();
  // Clearing the last rule must not fold the fields away under the pointer.
  let open = $state(untrack(() => hasMachineRules(rules)));
</script>

<details bind:open>
  <summary class="fold">{t('More rules: limits, defects, the order of racks and sheets')}</summary>
  <div class="rules">
    <div><StageLimits {rules} {onchange} /></div>
    <div class="form-grid">
      <LengthField
        label={t('Longest cut')}
        hint={t('Trims included')}
        placeholder={t('No limit')}
        value={rules.longestCut}
        onchange={(longestCut) => onchange({ longestCut })}
      />
      <div class="wide">
        <Field
          label={t('Cut after the last stage')}
          hint={rules.stages ? t('One more on a piece') : t('It needs a limit on stages')}
        >
          <Select
            value={rules.lastCut ?? 'waste'}
            options={lastCuts}
            disabled={!rules.stages}
            onchange={(lastCut) => onchange({ lastCut: lastCut === 'waste' ? undefined : lastCut })}
          />
        </Field>
      </div>
    </div>
    <div class="switches">
      <Checkbox
        label={t('No cuts through defects')}
        hint={t('Each lies whole in a piece of waste')}
        checked={rules.cutThroughDefects === false}
        onchange={(keepsOff) => onchange({ cutThroughDefects: keepsOff ? false : undefined })}
      />
      <Checkbox
        label={t('Racks fill in order')}
        hint={t('The rows of one rack come off as they are listed')}
        checked={!!rules.rackOrder}
        onchange={(rackOrder) => onchange({ rackOrder: rackOrder || undefined })}
      />
      <Checkbox
        label={t('Sheets are taken in order')}
        hint={t('From the top of each material’s pile, under Stock')}
        checked={!!rules.stockInOrder}
        onchange={(stockInOrder) => onchange({ stockInOrder: stockInOrder || undefined })}
      />
    </div>
  </div>
</details>

<style>
  .rules {
    display: grid;
    gap: var(--space-4);
    margin-top: var(--space-3);
  }

  .wide {
    grid-column: span 2;
  }

  .switches {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: var(--space-3) var(--space-4);
  }
</style>
