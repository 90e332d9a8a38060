<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { machinesOnOffer } from '../../src-shared/order/presets.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import TextField from '../components/TextField.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import PresetFields from '../fields/PresetFields.svelte';
  import SizeDoubtNotice from '../fields/SizeDoubtNotice.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import { createMaterial, nameClash } from './stock-actions.ts';

  interface Props {
    unit: Unit;
    /** What the Name field starts with. */
    name?: string;
    oncreate: (id: number) => void;
    onclose: () => void;
  }

  let { unit, name, oncreate, onclose }: Props = $props();
  const presets = $derived(machinesOnOffer(shop.machines, unit));
  let chosen = $state(0);
  let grain = $state(false);
  let preset = $derived(presets[chosen]);
  const { machine, board, stock } = $derived(preset);

  async function create(): Promise<void> {
    const rules = { ...board, ...machine.rules, name: name ?? '', grain };
    oncreate(await createMaterial(rules, machine.id ?? machine, [stock]));
  }
</script>

<FormDialog
  title={t('New material')}
  description={t('Prices, more sizes and finer rules can be added under Stock at any time.')}
  width={680}
  action={t('Add material')}
  onsubmit={create}
  {onclose}
>
  <TextField
    label={t('Name')}
    required
    placeholder={t('Such as White melamine 18')}
    value={name}
    check={nameClash}
    onchange={(typed) => (name = typed)}
  />
  <div class="presets" role="radiogroup" aria-label={tc('label of a choice of machine', 'Cut on')}>
    {#each presets as offer, index (index)}
      <label>
        <input type="radio" name="preset" value={index} bind:group={chosen} />
        <span><strong>{offer.machine.name}</strong><span class="muted">{offer.description}</span></span>
      </label>
    {/each}
  </div>
  {#key chosen}
    <div class="sizes">
      {#if stock.kind === 'sheet'}
        <LengthField
          label={t('Sheet length')}
          required
          {unit}
          value={stock.length}
          onchange={(length) => (preset = { ...preset, stock: { ...stock, length } })}
        />
      {/if}
      <LengthField
        label={stock.kind === 'sheet' ? t('Sheet width') : t('Roll width')}
        required
        {unit}
        value={stock.width}
        onchange={(width = stock.width) => (preset = { ...preset, stock: { ...stock, width } })}
      />
      <PresetFields {preset} {unit} onchange={(changed) => (preset = changed)} />
    </div>
  {/key}
  <Checkbox label={t('It has a grain or pattern, so parts are not turned')} bind:checked={grain} />
  <SizeDoubtNotice {stock} {unit} {grain} onfix={(size) => (preset = { ...preset, stock: { ...stock, ...size } })} />
</FormDialog>

<style>
  .presets {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }

  label {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    margin: 0;
  }

  strong {
    display: block;
    font-weight: 600;
  }

  .sizes {
    display: grid;
    grid-template-columns: repeat(3, 1fr) 1.3fr;
    gap: var(--space-3);
  }
</style>
