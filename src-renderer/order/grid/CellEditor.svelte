<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMITS } from '../../../src-shared/base/limits.ts';
  import { t } from '../../../src-shared/language/translate.ts';
  import { sameName } from '../../../src-shared/order/shop-material.ts';
  import type { Column } from './columns.ts';
  import { suggest } from './suggest.ts';

  interface Props {
    column: Column;
    row: number;
    initial: string;
    choices?: string[];
    /** The list of choices opens upward, for want of room below. */
    upward: boolean;
    /** `text` is absent when the edit is given up. `event` is the key that ended it. */
    onfinish: (text: string | undefined, event?: KeyboardEvent) => void;
    /** Adds a last line to the choices, which makes a new material. It gets the text, unless that is one already. */
    oncreate?: (name: string | undefined) => void;
  }

  const { column, row, initial, choices, upward, onfinish, oncreate }: Props = $props();

  let text = $state(untrack(() => initial));
  let typed = $state(false);
  const matches = $derived(typed ? suggest(choices ?? [], text) : (choices ?? []));
  const exact = $derived(matches.findIndex((choice) => sameName(choice, text)));
  const newName = $derived((exact < 0 && text.trim()) || undefined);
  const offered = $derived(
    oncreate ? [...matches, newName ? t('Create “{material}”…', { material: newName }) : t('New material…')] : matches,
  );
  /** The line that the arrows have gone to. Typing never picks one that reads otherwise: 6mm MDF is not 16mm MDF. */
  let picked: number | undefined = $state();
  const chosen = $derived(picked ?? exact);

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { key } = event;
    const vertical = key === 'ArrowDown' || key === 'ArrowUp';
    // As in a spreadsheet, left and right move on from a cell that is being typed over, and stay in one being corrected.
    const sideways = (key === 'ArrowLeft' || key === 'ArrowRight') && initial === '' && !event.shiftKey;
    if (vertical && offered.length > 0) {
      event.preventDefault();
      picked = (key === 'ArrowDown' ? chosen + 1 : Math.max(chosen, 0) - 1 + offered.length) % offered.length;
      document.getElementById(`choice-${chosen}`)?.scrollIntoView({ block: 'nearest' });
    } else if (key === 'Escape') {
      onfinish(undefined);
    } else if (key === 'Enter' || key === 'Tab' || vertical || sideways) {
      if (chosen === matches.length) pick(event, chosen);
      else onfinish(matches[chosen] ?? text, event);
    }
  }

  function pick(event: Event, index: number): void {
    event.preventDefault();
    if (index < matches.length) onfinish(matches[index]);
    else oncreate?.(newName);
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    if (choices) input.select();
  }
</script>

<input
  class={{ numeric: column.numeric }}
  aria-label={t('{column}, row {row}', { column: column.title(), row: row + 1 })}
  role={choices && 'combobox'}
  aria-expanded={choices && offered.length > 0}
  aria-controls={offered.length > 0 ? 'cell-choices' : undefined}
  aria-activedescendant={offered[chosen] === undefined ? undefined : `choice-${chosen}`}
  maxlength={LIMITS.textLength}
  bind:value={text}
  oninput={() => ([typed, picked] = [true, undefined])}
  onblur={() => onfinish(typed ? text : undefined)}
  oncontextmenu={(event) => event.stopPropagation()}
  {onkeydown}
  {@attach takeFocus}
/>
{#if offered.length > 0}
  <div
    id="cell-choices"
    class={['choices', { upward }]}
    role="listbox"
    tabindex="-1"
    aria-label={column.title()}
    onmousedown={(event) => event.preventDefault()}
  >
    {#each offered as choice, index (index)}
      <div
        id="choice-{index}"
        class={['choice', 'truncate', { action: index === matches.length }]}
        role="option"
        tabindex="-1"
        aria-selected={index === chosen}
        onmousedown={(event) => pick(event, index)}
      >
        {choice}
      </div>
    {/each}
  </div>
{/if}

<style>
  input {
    position: absolute;
    min-width: 100%;
    max-width: max(100%, 160px);
    field-sizing: content;
    height: var(--row-height);
    padding: 0 7px 1px 6px;
    border: 2px solid var(--accent);
    border-radius: 0;
    outline: none;
    pointer-events: auto;
  }

  .numeric {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .choices {
    position: absolute;
    top: 100%;
    right: 0;
    min-width: 100%;
    max-width: 340px;
    max-height: 206px;
    padding: var(--space-1);
    overflow-y: auto;
    scroll-padding-bottom: 32px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow-lg);
    pointer-events: auto;
  }

  .upward {
    top: auto;
    bottom: 100%;
  }

  .choice {
    padding: 0 var(--space-2);
    border-radius: 4px;
    line-height: 28px;
    cursor: pointer;
  }

  .choice:hover {
    background: var(--surface-hover);
  }

  .choice[aria-selected='true'] {
    background: var(--accent-soft);
  }

  /* Stays in view under a long list. */
  .action {
    position: sticky;
    bottom: 0;
    background: var(--surface);
    box-shadow: 0 var(--space-1) var(--surface);
    color: var(--accent);
    font-weight: 500;
  }
</style>
