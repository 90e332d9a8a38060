<!-- Mounted once. It does not block the window: work can go on while a long PDF is made. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import ProgressBar from '../components/ProgressBar.svelte';
  import { runningExport } from './plan-exports.svelte.ts';

  const running = $derived(runningExport());
  const title = $derived(running?.ofLabels ? t('Making the labels') : t('Making the PDF'));
</script>

{#if running}
  <div class="export-progress">
    <div class="bar">
      <p role="status">{title}…</p>
      <ProgressBar label={title} value={running.share} />
    </div>
    <Button small onclick={running.stop}>{t('Cancel')}</Button>
  </div>
{/if}

<style>
  .export-progress {
    position: fixed;
    right: var(--space-5);
    bottom: var(--space-7);
    z-index: 30;
    display: flex;
    align-items: center;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow-lg);
  }

  .bar {
    display: grid;
    gap: 6px;
    min-width: 220px;
  }
</style>
