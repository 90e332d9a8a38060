<!-- What a machine's time is made of, what it costs, and how many sheets the machine cuts at once. -->
<script lang="ts">
  import { LIMITS } from '../../src-shared/base/limits.ts';
  import { withDecimalMark } from '../../src-shared/language/numbers.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { MachineRules } from '../../src-shared/order/machine.ts';
  import { readCount, readSeconds } from '../../src-shared/order/read-typed.ts';
  import { USUAL_SECONDS, type SawSeconds } from '../../src-solver/model/sawing.ts';
  import ValueField from '../components/ValueField.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import PriceField from '../fields/PriceField.svelte';

  const times: { key: keyof SawSeconds; label: string; hint: string }[] = $derived([
    { key: 'cycle', label: t('Time to load'), hint: t('A sheet or a book, with its trims') },
    { key: 'cut', label: t('Time for a cut'), hint: t('With setting the fence') },
    { key: 'turn', label: t('Time for a turn'), hint: t('To cut a piece the other way') },
  ]);

  const { rules, onchange }: { rules: MachineRules; onchange: (changed: Partial<MachineRules>) => void } = $props();
  const changeSaw = (changed: MachineRules['saw']): void => onchange({ saw: { ...rules.saw, ...changed } });

  /** Three decimals could be read as thousands, and so get a fourth. */
  const secondsText = (seconds: number): string => withDecimalMark(String(seconds).replace(/\.\d{3}$/, '$&0'));
</script>

<div class="form-grid">
  <LengthField
    label={t('Cutting height')}
    hint={t('Sheets are stacked up to it')}
    kind="allowance"
    placeholder={t('One sheet')}
    value={rules.cuttingHeight}
    onchange={(height) => onchange({ cuttingHeight: height || undefined })}
  />
  {#if rules.cuttingHeight || rules.saw?.book}
    <ValueField
      label={t('Most sheets in a book')}
      hint={t('However thin they are')}
      placeholder={rules.cuttingHeight ? t('No limit') : '1'}
      value={rules.saw?.book}
      format={String}
      read={(text) => readCount(text, 1)}
      check={(book) => (book > LIMITS.book ? t('It can be at most {most}.', { most: LIMITS.book }) : undefined)}
      onchange={(book) => changeSaw({ book })}
    />
  {/if}
  <PriceField
    label={t('Cost of an hour')}
    hint={t('Plans then weigh time against stock')}
    placeholder={t('Stock first')}
    value={rules.saw?.hourlyCost}
    onchange={(hourlyCost) => changeSaw({ hourlyCost })}
  />
</div>
<div class="form-grid">
  {#each times as { key, label, hint } (key)}
    <ValueField
      {label}
      {hint}
      suffix="s"
      placeholder={secondsText(USUAL_SECONDS[key])}
      value={rules.saw?.seconds?.[key]}
      format={secondsText}
      read={readSeconds}
      onchange={(seconds) => changeSaw({ seconds: { ...rules.saw?.seconds, [key]: seconds } })}
    />
  {/each}
</div>
