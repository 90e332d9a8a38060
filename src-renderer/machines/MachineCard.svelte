<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import type { Machine, MachineRules } from '../../src-shared/order/machine.ts';
  import { stepFieldOf, STEPS } from '../../src-shared/order/scale-step.ts';
  import { sameName } from '../../src-shared/order/shop-material.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import PriceField from '../fields/PriceField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import LimitFields from './LimitFields.svelte';
  import { deleteMachine } from './machine-actions.ts';
  import SawFields from './SawFields.svelte';

  const cutKinds = $derived([
    { value: 'guillotine', label: tc('guillotine cuts', 'Edge to edge') },
    { value: 'free', label: t('Free (router, knife)') },
  ] as const);
  const firstCuts = $derived([
    { value: 'any', label: t('Either way') },
    { value: 'rip', label: t('Rip, along the length') },
    { value: 'cross', label: t('Cross, across the width') },
  ] as const);
  const STAGE_NAMES = [
    { value: 'numbers', label: '1, 2, 3' },
    { value: 'xyz', label: 'X, Y, Z' },
  ] as const;
  const USUAL_STAGES = [2, 3, 4, 5];

  const { machine }: { machine: Machine } = $props();
  const { id, name, rules } = $derived(machine);
  const materials = $derived(shop.inUse.filter(({ machineId }) => machineId === id));
  const cutsRolls = $derived(materials.some(({ stock }) => stock.some(({ kind }) => kind === 'roll')));
  const stageChoices = $derived(
    [undefined, ...USUAL_STAGES, ...(rules.stages && !USUAL_STAGES.includes(rules.stages) ? [rules.stages] : [])].map(
      (value) => ({ value, label: value ? t('At most {stages}', { stages: value }) : t('No limit') }),
    ),
  );

  const change = (changed: Partial<MachineRules>): Promise<void> =>
    shop.changeMachine(id, { rules: { ...rules, ...changed } });

  /** Stages mean nothing to a router, and must not stay in force unseen. */
  const changeCuts = (cuts: MachineRules['cuts']): Promise<void> =>
    change(cuts === 'free' ? { cuts, stages: undefined, firstCut: 'any' } : { cuts });

  const nameClash = (typed: string): string | undefined =>
    shop.machines.some((other) => other.id !== id && sameName(other.name, typed))
      ? t('There is already a machine with this name.')
      : undefined;
</script>

<Card
  title={name}
  description={materials.length > 0
    ? t('Cuts {materials}.', { materials: namesInWords(materials.map((material) => material.rules.name)) })
    : t('It cuts no material yet. Choose it for one under Stock.')}
>
  {#snippet actions()}
    <Button small icon={Trash} variant="danger" onclick={() => deleteMachine(machine)}>{t('Delete')}</Button>
  {/snippet}

  <div class="form-grid">
    <TextField
      label={t('Name')}
      required
      value={name}
      check={nameClash}
      onchange={(name) => shop.changeMachine(id, { name })}
    />
    <Field
      label={tc('the kind that a machine makes', 'Cuts')}
      hint={rules.cuts === 'free' ? t('Parts can lie anywhere') : t('As a saw or glass table cuts')}
    >
      <Select value={rules.cuts} options={cutKinds} onchange={changeCuts} />
    </Field>
    <LengthField
      label={t('Kerf')}
      hint={t('The width of the blade or bit')}
      kind="allowance"
      value={rules.kerf}
      onchange={(kerf = 0) => change({ kerf })}
    />
    {#each ['mm', 'in'] as const as unit (unit)}
      {@const field = stepFieldOf(unit)}
      <Field
        label={unit === 'in' ? t('Step in inch orders') : t('Step in metric orders')}
        hint={t('Cut sizes are rounded to it')}
      >
        <Select
          value={rules[field]}
          options={[
            { value: undefined, label: t('None: any size') },
            ...STEPS[field].map((value) => ({ value, label: formatLength(value, { unit }, { withUnit: true }) })),
          ]}
          onchange={(step) => change({ [field]: step })}
        />
      </Field>
    {/each}
    <PriceField
      label={t('Cost of cutting')}
      running
      value={rules.cutCost}
      onchange={(cutCost) => change({ cutCost })}
    />
    {#if rules.cuts === 'guillotine'}
      <Field label={t('Stages')} hint={t('Each turn of the work is a new stage')}>
        <Select
          value={rules.stages}
          options={stageChoices}
          onchange={(stages) => change({ stages, lastCut: stages ? rules.lastCut : undefined })}
        />
      </Field>
      <div class="wide">
        <Field label={t('First cut')}>
          <Select value={rules.firstCut} options={firstCuts} onchange={(firstCut) => change({ firstCut })} />
        </Field>
      </div>
      <Field label={t('Stage names')}>
        <Select
          value={rules.stageNames ?? 'numbers'}
          options={STAGE_NAMES}
          onchange={(stageNames) => change({ stageNames })}
        />
      </Field>
    {/if}
    {#if rules.maxPieceLength || cutsRolls}
      <LengthField
        label={t('Longest piece')}
        hint={t('The most roll that the table takes')}
        placeholder={t('No limit')}
        value={rules.maxPieceLength}
        onchange={(maxPieceLength) => change({ maxPieceLength })}
      />
    {/if}
  </div>
  {#if rules.cuts === 'guillotine'}
    <SawFields {rules} onchange={change} />
    <LimitFields {rules} onchange={change} />
  {/if}
</Card>

<style>
  .wide {
    grid-column: span 2;
  }
</style>
