<script lang="ts">
  import { LIMITS } from '../../src-shared/base/limits.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { UNITS } from '../../src-shared/length/units.ts';
  import DayField from '../components/DayField.svelte';
  import Select from '../components/Select.svelte';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import OrderButtons from './OrderButtons.svelte';

  interface Props {
    editor: OrderEditor;
    /** Enter was pressed in the name or the customer. */
    onnamed: () => void;
  }

  const { editor, onnamed }: Props = $props();
  const { order } = $derived(editor);
  const disabled = $derived(order.cutAt !== undefined);
  const dueLabel = $derived(tc('date by which an order is wanted', 'Due'));
  let nameInput: HTMLInputElement;

  export function selectName(): void {
    nameInput.select();
  }

  /** An order keeps its name when the field is emptied. */
  function store(field: 'name' | 'customer', input: HTMLInputElement): void {
    input.value = input.value.trim() || (field === 'name' ? order.name : '');
    if (input.value !== order[field]) editor.changeHeading({ [field]: input.value });
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') onnamed();
  }
</script>

<header class="screen-header">
  <h1 class="visually-hidden">{t('Order {number}: {name}', { number: order.id, name: order.name })}</h1>
  <input
    class="name"
    aria-label={t('Order name')}
    title={order.name}
    maxlength={LIMITS.textLength}
    value={order.name}
    {disabled}
    bind:this={nameInput}
    onblur={(event) => store('name', event.currentTarget)}
    {onkeydown}
  />
  <label class="customer">
    <span class="muted">{t('Customer')}</span><input
      maxlength={LIMITS.textLength}
      value={order.customer}
      {disabled}
      onblur={(event) => store('customer', event.currentTarget)}
      {onkeydown}
    />
  </label>
  <div class="due">
    <span class="muted" aria-hidden="true">{dueLabel}</span>
    <DayField label={dueLabel} value={order.due} {disabled} onchange={(due) => editor.changeHeading({ due })} />
  </div>
  <Select
    label={t('Unit')}
    value={order.unit}
    options={UNITS.map((value) => ({ value, label: value }))}
    {disabled}
    onchange={(unit) => editor.changeHeading({ unit })}
  />
  <OrderButtons {editor} />
</header>

<style>
  header {
    padding-left: var(--space-2);
    padding-right: var(--space-3);
  }

  .name {
    flex: 100 1 160px;
    width: 160px;
    max-width: 440px;
    height: 36px;
    border-color: transparent;
    background: none;
    color: var(--text);
    font-size: var(--text-xl);
    font-weight: 600;
    letter-spacing: -0.01em;
  }

  .name:hover:enabled {
    border-color: var(--border-strong);
  }

  .customer {
    flex: 40 1 auto;
    max-width: 320px;
  }

  .customer input {
    flex: 1;
    width: 96px;
  }

  label,
  .due {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-left: var(--space-1);
    white-space: nowrap;
  }
</style>
