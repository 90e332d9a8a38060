<script lang="ts">
  import { getPreference, setPreference } from '../../src-shared/ipc/settings-channels.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import {
    LABEL_LAYOUT_IDS,
    LABEL_LAYOUTS,
    labelLayoutName,
    type LabelLayoutId,
  } from '../../src-shared/sawing/label-layouts.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { exportPdf } from './plan-exports.svelte.ts';

  let { open = $bindable(), orderId }: { open: boolean; orderId: number } = $props();
  const PREFERENCE = 'label-layout';
  const options = $derived(LABEL_LAYOUT_IDS.map((value) => ({ value, label: labelLayoutName(value) })));

  let chosen: LabelLayoutId | undefined = $state();
  let skip = $state(0);
  const layout = $derived(chosen ?? (shop.settings.paper === 'Letter' ? 'letter-10' : 'a4-21'));
  const { columns, rows, label } = $derived(LABEL_LAYOUTS[layout]);
  const first = $props.id();

  async function recall(): Promise<void> {
    const stored = await call(getPreference, PREFERENCE);
    chosen ??= LABEL_LAYOUT_IDS.find((id) => id === stored);
  }

  $effect(() => {
    skip = 0;
    if (open) void attempt(recall);
  });

  function issue(to: 'file' | 'printer'): void {
    void attempt(() => call(setPreference, { key: PREFERENCE, value: layout }));
    void exportPdf(orderId, to, { layout, skip });
    open = false;
  }
</script>

<Dialog
  bind:open
  title={t('Labels')}
  description={t('One for each piece and offcut, in cutting order, with a barcode.')}
>
  <div class="form">
    <Field label={t('Labels in the printer')} hint={t('Print at actual size, not scaled to fit the page.')}>
      <Select value={layout} {options} onchange={(value) => ([chosen, skip] = [value, 0])} />
    </Field>
    {#if columns * rows > 1}
      <fieldset>
        <legend>{t('First free label, on a part-used sheet')}</legend>
        <div
          class="sheet"
          style:grid-template-columns="repeat({columns}, {label[0] * 0.85}px)"
          style:grid-auto-rows="{label[1] * 0.75}px"
        >
          {#each { length: columns * rows }, place (place)}
            <label class={{ used: place < skip }}>
              <input class="visually-hidden" type="radio" name={first} value={place} bind:group={skip} />{place + 1}
            </label>
          {/each}
        </div>
      </fieldset>
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={() => issue('printer')}>{t('Print…')}</Button>
    <Button variant="primary" onclick={() => issue('file')}>{t('Save PDF…')}</Button>
  {/snippet}
</Dialog>

<style>
  .form {
    display: grid;
    gap: var(--space-4);
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 var(--space-1);
    font-size: var(--text-sm);
    font-weight: 500;
  }

  .sheet {
    display: inline-grid;
    gap: 2px;
    padding: var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }

  label {
    position: relative;
    display: grid;
    place-items: center;
    border: 1px solid var(--border-strong);
    border-radius: 3px;
    font-size: var(--text-xs);
    cursor: pointer;
  }

  .used {
    border-style: dashed;
    background: var(--surface-sunken);
    color: var(--text-muted);
    text-decoration: line-through;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
</style>
