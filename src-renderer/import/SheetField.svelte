<!-- A sheet's length and width in one field: 2800 x 2070. -->
<script lang="ts">
  import type { Extent } from '../../src-shared/job/job.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import { splitSize } from '../../src-shared/length/split-size.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { readLength, type Typed } from '../../src-shared/order/read-typed.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import ValueField, { type FieldProps } from '../components/ValueField.svelte';

  const { unit, ...rest }: FieldProps<Extent> & { unit: Unit } = $props();

  function read(text: string): Typed<Extent> {
    const measures = splitSize(text);
    if (measures?.length !== 2) return { error: t('Write length x width.') };
    const [length, width] = measures.map((measure) => readLength(measure, unit, 'size'));
    if (length.error !== undefined) return length;
    return width.error === undefined ? { value: { length: length.value, width: width.value } } : width;
  }
</script>

<ValueField {...rest} suffix={unit} format={(size) => sizeText(size, { unit })} {read} />
