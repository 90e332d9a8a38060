<!-- Asks about a stock size that was probably not meant. In a form, it must be answered before the form is sent. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { doubtStock, type StockDoubt, type StockSize } from '../../src-shared/order/stock-doubt.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';

  interface Props {
    stock: StockSize;
    /** That of the fields. */
    unit: Unit;
    grain?: boolean;
    onfix: (size: StockDoubt['likely']) => void;
  }

  const { stock, unit, grain = false, onfix }: Props = $props();
  const QUESTIONS = {
    ft: (size: string): string => t('{size} is very small. Did you mean feet?', { size }),
    in: (size: string): string => t('{size} is very small. Did you mean inches?', { size }),
    cm: (size: string): string => t('{size} is very small. Did you mean centimetres?', { size }),
    mm: (size: string): string => t('{size} is very large. Did you mean millimetres?', { size }),
  };

  const doubt = $derived(doubtStock(stock, unit, grain));
  const question = $derived(JSON.stringify(doubt));
  /** A size that was there before is taken as meant. */
  let answered = $state(untrack(() => question));
  let fixButton: HTMLElement | undefined;

  /** Where the focus was before it came here, and goes back to once the notice is gone. */
  let cameFrom: HTMLElement | undefined;

  function onfocusin({ relatedTarget, currentTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    if (relatedTarget instanceof HTMLElement && !currentTarget.contains(relatedTarget)) cameFrom = relatedTarget;
  }

  function withoutBubble(event: Event): void {
    if (!event.defaultPrevented) fixButton?.focus();
    event.preventDefault();
  }

  function answer(size?: StockDoubt['likely']): void {
    cameFrom?.focus();
    if (size) onfix(size);
    else answered = question;
  }

  function inWords({ length, width = 0 }: StockSize, shownIn: Unit): string {
    const display = { unit: shownIn };
    const isSheet = stock.kind !== 'roll' && length !== undefined;
    return `${isSheet ? sizeText({ length, width }, display) : formatLength(width, display)} ${shownIn}`;
  }
</script>

{#if doubt && question !== answered}
  {@const { meant, crossGrain, likely } = doubt}
  <div class="doubt" {onfocusin}>
    <Notice tone="warning">
      {#if meant}<p>{QUESTIONS[meant](inWords(stock, unit))}</p>{/if}
      {#if crossGrain}<p>{t('The grain runs along the length, so here it would run the short way.')}</p>{/if}
      {#snippet actions()}
        <Button small onclick={() => answer(likely)} {@attach (button) => void (fixButton = button)}>
          {t('Use {size}', { size: inWords(likely, meant === 'ft' ? 'in' : (meant ?? unit)) })}
        </Button>
        <Button small variant="ghost" onclick={() => answer()}>{t('Keep as typed')}</Button>
      {/snippet}
    </Notice>
    <!-- Empty and required, so that a form stops here. -->
    <input
      class="visually-hidden"
      required
      tabindex="-1"
      aria-hidden="true"
      onfocus={() => fixButton?.focus()}
      oninvalid={withoutBubble}
    />
  </div>
{/if}

<style>
  .doubt {
    position: relative;
  }
</style>
