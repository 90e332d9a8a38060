<!-- One set-up for all the materials that an import creates. -->
<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { machinesOnOffer, type Preset } from '../../src-shared/order/presets.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import PresetFields from '../fields/PresetFields.svelte';
  import SizeDoubtNotice from '../fields/SizeDoubtNotice.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import type { MaterialChoices } from './material-choices.svelte.ts';
  import SheetField from './SheetField.svelte';

  interface Props {
    choices: MaterialChoices;
    unit: Unit;
    /** A stock list brings its own sizes. */
    isStock: boolean;
  }

  const { choices, unit, isStock }: Props = $props();
  const presets = $derived(machinesOnOffer(shop.machines, unit));
  const count = $derived(choices.rows.filter(({ target }) => target === 'new').length);
  const { machine, board, stock } = $derived(choices.preset);

  function change(change: Partial<Preset>): void {
    choices.preset = { ...choices.preset, ...change };
  }
</script>

{#if count > 0}
  <fieldset>
    <legend class="visually-hidden">{t('New materials')}</legend>
    <div class="lead">
      <strong>
        {t('{count, plural, one {Set-up of the new material} other {Set-up of all # new materials}}', { count })}
      </strong>
      <Checkbox
        label={t('With a grain, so parts are not turned')}
        checked={board.grain ?? false}
        onchange={(grain) => change({ board: { ...board, grain } })}
      />
    </div>
    <Field label={tc('a machine', 'Cut on')}>
      <Select
        value={machine.name}
        options={presets.map(({ machine: { name }, description }) => ({ value: name, label: name, hint: description }))}
        onchange={(chosen) => change(presets.find((preset) => preset.machine.name === chosen) ?? {})}
      />
    </Field>
    {#if !isStock && stock.length !== undefined}
      <SheetField
        label={t('Sheet size')}
        {unit}
        value={{ length: stock.length, width: stock.width }}
        onchange={(size) => change({ stock: { ...stock, ...size } })}
      />
    {:else if !isStock}
      <LengthField
        label={t('Roll width')}
        required
        {unit}
        value={stock.width}
        onchange={(width = stock.width) => change({ stock: { ...stock, width } })}
      />
    {/if}
    <PresetFields preset={choices.preset} {unit} onchange={change} />
  </fieldset>
  {#if !isStock}
    <SizeDoubtNotice {stock} {unit} grain={board.grain} onfix={(size) => change({ stock: { ...stock, ...size } })} />
  {/if}
{/if}

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-columns: 160px;
    grid-auto-flow: column;
    align-items: start;
    gap: var(--space-3);
    min-width: 0;
    margin: 0;
    padding: var(--space-2) var(--space-3) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .lead {
    display: grid;
    gap: var(--space-2);
  }
</style>
