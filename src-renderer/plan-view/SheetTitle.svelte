<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import { sheetTitle, type MarkedPattern } from '../../src-shared/drawing/marked-pattern.ts';
  import { isCutInOrder } from '../../src-shared/job/machine-rules.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { percentText, stockText, type Display } from '../../src-shared/summary/display.ts';
  import { isSetAside } from '../../src-shared/summary/pile.ts';
  import { patternYield } from '../../src-shared/summary/plan-summary.ts';
  import { booksInWords } from '../../src-shared/summary/saw-words.ts';
  import Button from '../components/Button.svelte';
  import CutTick from './CutTick.svelte';
  import type { HandEditor } from './hand-editor.svelte.ts';
  import { bookingOfView } from './sheet-booking.ts';

  const { marked, display, editor }: { marked: MarkedPattern; display: Display; editor: HandEditor } = $props();
  const booking = $derived.by(bookingOfView());
  const locked = $derived(marked.pattern.locked === true);
  const facts = $derived(
    [
      isSetAside(marked.pattern)
        ? t('Set aside: it takes none of the parts that are due')
        : t('{percent} yield', { percent: percentText(patternYield(marked.pattern, marked.rest)) }),
      stockText(marked.stock, display),
      booksInWords(marked.material, marked.pattern),
    ]
      .filter(Boolean)
      .join(' · '),
  );
  const cutText = $derived(
    marked.pattern.count > 1
      ? tc('sheets that have been cut', '{count, plural, one {# cut} other {# cut}}', { count: marked.cut.length })
      : tc('a sheet that has been cut', 'Cut'),
  );
  const lockHint = $derived.by((): string => {
    if (!isCutInOrder(marked.material)) {
      return locked ? t('Locked: it stays as it is when you plan again') : t('Lock, to keep it when you plan again');
    }
    return locked
      ? t('Locked. Unlocking frees the sheets after it too')
      : t('Lock, to keep it and all the sheets before it when you plan again');
  });
</script>

<div class="title">
  <strong>{sheetTitle(marked)}</strong>
  {#if marked.pattern.count > 1}<span class="count">× {marked.pattern.count}</span>{/if}
  {#if marked.cut.length > 0}
    <span class={['cut truncate', { ticked: booking && marked.pattern.count === 1 }]} title={cutText}>{cutText}</span>
  {/if}
  <span class="facts muted truncate" title={facts}>{facts}</span>
  {#if (editor.editable || locked) && marked.cut.length < marked.pattern.count}
    <Button
      small
      variant="ghost"
      icon={locked ? Lock : LockOpen}
      label={t('Lock: {sheets}', { sheets: sheetTitle(marked) })}
      title={lockHint}
      aria-pressed={locked}
      disabled={!editor.editable}
      onclick={() => editor.toggleLock(marked.materialIndex, marked.patternIndex)}
    />
  {/if}
  {#if booking}<CutTick {marked} {booking} />{/if}
</div>

<style>
  .title {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 100%;
    white-space: nowrap;
    container-type: inline-size;
  }

  strong {
    font-weight: 600;
  }

  .count {
    padding: 0 6px;
    border-radius: 4px;
    background: var(--text);
    color: var(--surface);
    font-weight: 700;
  }

  .cut {
    padding: 0 6px;
    border-radius: 4px;
    background: var(--success-soft);
    color: var(--success);
    font-weight: 600;
  }

  .facts {
    flex: 1;
    font-size: var(--text-sm);
  }

  @container (width < 360px) {
    .cut + .facts {
      visibility: hidden;
    }
  }

  @container (width < 240px) {
    .facts {
      visibility: hidden;
    }

    /* The tick box says the same. */
    .ticked {
      display: none;
    }
  }
</style>
