<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Logo from '../components/Logo.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { unitChoices } from '../settings/setting-choices.ts';
  import { importFile } from '../state/import-state.svelte.ts';
  import { newOrder } from '../state/order-actions.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { samples } from './samples.ts';

  const systems = $derived(unitChoices().filter(({ value }) => value === 'mm' || value === 'in'));
</script>

<div class="welcome">
  <Logo size={52} />
  <div>
    <h2>{t('Cut more from less')}</h2>
    <p class="muted">{t('List the parts that you need. Kerfline finds the plan that uses the least material.')}</p>
  </div>
  <Segmented
    label={t('Unit')}
    value={shop.settings.unit}
    options={systems}
    onchange={(unit) => shop.changeSettings({ unit, paper: unit === 'in' ? 'Letter' : 'A4' })}
  />
  <div class="actions">
    <Button variant="primary" icon={Plus} onclick={newOrder}>{t('Type an order')}</Button>
    <Button icon={FileUp} onclick={() => importFile()}>{t('Import a CSV or Excel list')}</Button>
  </div>

  <h3 class="muted">{t('Or look at a sample')}</h3>
  <div class="samples">
    {#each samples() as { label, description, icon: Icon, onselect }, index (index)}
      <button onclick={onselect}>
        <Icon size={20} color="var(--accent)" aria-hidden="true" />
        <strong>{label}</strong>
        <span class="muted">{description}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  .welcome {
    display: grid;
    justify-items: center;
    gap: var(--space-4);
    max-width: 720px;
    margin: auto;
    padding: var(--space-5) var(--space-5) var(--space-7);
    overflow-y: auto;
    text-align: center;
  }

  h2 {
    margin-bottom: var(--space-1);
    font-size: var(--text-xl);
  }

  h3 {
    margin-top: var(--space-5);
    font-weight: 500;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
  }

  .samples {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
  }

  button {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    border-color: var(--accent);
  }

  strong {
    margin-top: var(--space-1);
    font-weight: 600;
  }
</style>
