<!-- A day, typed or picked. The browser's own date field would keep the locale that the app was started in. -->
<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import { dayText } from '../../src-shared/language/dates.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from './Button.svelte';
  import { dateText, readDay } from './dates.ts';
  import { toast } from './toasts.svelte.ts';

  interface Props {
    label: string;
    /** YYYY-MM-DD. */
    value: string | undefined;
    disabled?: boolean;
    onchange: (day: string | undefined) => void;
  }

  const { label, value, disabled = false, onchange }: Props = $props();
  const shown = $derived(value ? dateText(value) : '');
  let picker: HTMLInputElement;

  function accept(input: HTMLInputElement): void {
    const text = input.value.trim();
    if (text === shown) return;
    const day = readDay(text);
    if (text === '' || day) onchange(day);
    else toast(t('“{text}” is not a date. Type it like {example}.', { text, example: dayText(Date.now()) }));
    input.value = shown;
  }

  function onkeydown({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (key === 'Enter') accept(currentTarget);
    if (key === 'Escape') currentTarget.value = shown;
  }
</script>

<span class="day">
  <input
    class="typed"
    aria-label={label}
    value={shown}
    {disabled}
    onblur={(event) => accept(event.currentTarget)}
    {onkeydown}
  />
  <input
    class="picker"
    type="date"
    max="9999-12-31"
    tabindex="-1"
    aria-hidden="true"
    bind:this={picker}
    bind:value={() => value ?? '', (day) => onchange(day || undefined)}
  />
  <Button
    small
    variant="ghost"
    icon={Calendar}
    label={t('Choose from a calendar')}
    {disabled}
    onclick={() => picker.showPicker()}
  />
</span>

<style>
  .day {
    position: relative;
    display: flex;
    align-items: center;
  }

  .typed {
    min-width: 128px;
    max-width: 200px;
    padding-right: 30px;
    field-sizing: content;
  }

  /* Only its calendar is used, which opens under it. */
  .picker {
    position: absolute;
    width: 100%;
    opacity: 0;
    pointer-events: none;
  }

  .day :global(.button) {
    position: absolute;
    right: 3px;
  }
</style>
