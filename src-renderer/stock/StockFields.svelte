<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { readCount } from '../../src-shared/order/read-typed.ts';
  import { restocked, type StockDetails } from '../../src-shared/order/shop-material.ts';
  import TextField from '../components/TextField.svelte';
  import ValueField from '../components/ValueField.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import PriceField from '../fields/PriceField.svelte';
  import { shop } from '../state/shop.svelte.ts';

  /** The fields of one stock entry: as cells of a table's row, or with their labels in a form. */
  interface Props {
    stock: Partial<StockDetails>;
    inTable?: boolean;
    /** What it is called on paper while it has no label. */
    unnamed?: string;
    onchange: (change: Partial<StockDetails>) => void;
  }

  const { stock, inTable = false, unnamed, onchange }: Props = $props();
  const isRoll = $derived(stock.kind === 'roll');
  const cell = $derived(inTable ? 'td' : 'div');

  const beyondDefects = (start: 'x' | 'y') => (size: number) =>
    stock.defects?.some((defect) => defect[start] >= size) ? t('A defect would lie off the sheet.') : undefined;
</script>

{#if !isRoll}
  <svelte:element this={cell}>
    <LengthField
      label={t('Length')}
      hideLabel={inTable}
      required
      value={stock.length}
      check={beyondDefects('x')}
      onchange={(length) => onchange({ length })}
    />
  </svelte:element>
{/if}
<svelte:element this={cell}>
  <LengthField
    label={t('Width')}
    hideLabel={inTable}
    required
    value={stock.width}
    check={beyondDefects('y')}
    onchange={(width) => onchange({ width })}
  />
</svelte:element>
<svelte:element this={cell}>
  {#if isRoll}
    <LengthField
      label={tc('what remains of a roll', 'Length left')}
      hideLabel={inTable}
      kind="rollLength"
      unit={shop.settings.unit === 'in' ? 'in' : 'm'}
      placeholder={t('Unlimited')}
      value={stock.length}
      onchange={(length) => onchange({ length })}
    />
  {:else}
    <ValueField
      label={t('In stock')}
      hideLabel={inTable}
      placeholder={stock.offcut ? undefined : t('Unlimited')}
      required={stock.offcut}
      value={stock.quantity}
      format={String}
      read={(text) => readCount(text, stock.offcut ? 1 : 0)}
      onchange={(quantity) => onchange(restocked(stock, quantity))}
    />
  {/if}
</svelte:element>
<svelte:element this={cell}>
  <PriceField
    label={t('Price')}
    hideLabel={inTable}
    running={isRoll}
    value={stock.cost}
    onchange={(cost) => onchange({ cost })}
  />
</svelte:element>
<svelte:element this={cell}>
  <TextField
    label={tc('name of a stock entry', 'Label')}
    hideLabel={inTable}
    placeholder={unnamed}
    value={stock.label}
    onchange={(label) => onchange({ label })}
  />
</svelte:element>
