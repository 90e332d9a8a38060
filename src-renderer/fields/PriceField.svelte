<script lang="ts">
  import { fixedText } from '../../src-shared/language/numbers.ts';
  import { runningUnit } from '../../src-shared/length/units.ts';
  import { readPrice } from '../../src-shared/order/read-typed.ts';
  import { fromPerMetre, toPerMetre } from '../../src-shared/order/running-price.ts';
  import ValueField, { type FieldProps } from '../components/ValueField.svelte';
  import { shop } from '../state/shop.svelte.ts';

  interface Props extends FieldProps<number> {
    /** The value is by the metre, and is shown by the metre or the foot. */
    running?: boolean;
  }

  const { running = false, value, onchange, ...rest }: Props = $props();
  const { unit, currency } = $derived(shop.settings);

  /** Two decimals, or four where it takes more: three could be read as thousands. */
  const format = (price: number): string => fixedText(price, 4).replace(/00$/, '');
</script>

<ValueField
  {...rest}
  value={running ? fromPerMetre(unit)(value) : value}
  onchange={(price) => onchange(running ? toPerMetre(unit)(price) : price)}
  suffix={running ? `${currency}/${runningUnit(unit)}` : currency}
  {format}
  read={readPrice}
/>
