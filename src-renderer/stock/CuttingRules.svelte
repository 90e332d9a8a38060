<script lang="ts">
  import { SIDES, uniformTrim } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { machinesOnOffer, type Preset } from '../../src-shared/order/presets.ts';
  import { rulesInForce } from '../../src-shared/order/rules-in-force.ts';
  import type { BoardRules, ShopMaterial } from '../../src-shared/order/shop-material.ts';
  import { limitsInWords } from '../../src-shared/summary/pile-words.ts';
  import { machineInWords } from '../../src-shared/summary/summary-words.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import { addMachine } from '../machines/machine-actions.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import FinerRules from './FinerRules.svelte';

  const { material }: { material: ShopMaterial } = $props();
  const { id, rules } = $derived(material);
  const evenTrim = $derived(SIDES.every((side) => rules.trim[side] === rules.trim.top));

  const description = $derived(
    [machineInWords(rules, shop.settings), ...limitsInWords(rulesInForce(material), shop.settings)].join(' · '),
  );

  const change = (changed: Partial<BoardRules>): Promise<void> => shop.changeRules(id, changed);

  const machines = $derived(machinesOnOffer(shop.machines, shop.settings.unit).map(({ machine }) => machine));

  async function moveTo(machine: Preset['machine']): Promise<void> {
    const machineId = machine.id ?? (await addMachine(machine));
    if (machineId !== undefined) await shop.moveToMachine(id, machineId);
  }
</script>

<Card title={t('Cutting rules')} {description}>
  {#snippet actions()}
    <Button small onclick={() => navigation.showMachine(material.machineId)}>{t('Set up the machine')}</Button>
  {/snippet}

  <div class="form-grid">
    <Field label={tc('label of a choice of machine', 'Cut on')}>
      <Select
        value={machines.find((machine) => machine.id === material.machineId) ?? machines[0]}
        options={machines.map((value) => ({
          value,
          label: value.id ? value.name : t('{machine} (new)', { machine: value.name }),
        }))}
        onchange={moveTo}
      />
    </Field>
    <LengthField
      label={tc('strip cut off the edges of a sheet', 'Trim')}
      hint={t('Off each edge, its kerf included')}
      kind="allowance"
      placeholder={t('Differs by edge')}
      value={evenTrim ? rules.trim.top : undefined}
      onchange={(trim = 0) => change({ trim: uniformTrim(trim) })}
    />
    <div class="grain">
      <Checkbox
        label={t('Has a grain')}
        hint={t('Parts are not turned, unless their row allows it')}
        checked={rules.grain ?? false}
        onchange={(grain) => change({ grain })}
      />
    </div>
  </div>

  <details>
    <summary class="fold">{t('More rules: trim by edge, breakout, allowances, offcut size')}</summary>
    <FinerRules {material} onchange={change} />
  </details>
</Card>

<style>
  .grain {
    grid-column: span 2;
    margin-top: 27px;
  }
</style>
