<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { t } from '../../src-shared/language/translate.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import { importDropped } from '../state/import-state.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';

  let hovering = $state(false);

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering = true;
  }

  function ondrop(event: DragEvent): void {
    hovering = false;
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    void importDropped(file, { orderId: navigation.importTarget });
  }
</script>

<svelte:window {ondragover} {ondrop} ondragleave={(event) => (hovering = event.relatedTarget !== null)} />

{#if hovering}
  <div class="drop">
    <EmptyState
      icon={FileUp}
      title={t('Drop to import')}
      text={t('A part list or stock list as CSV or Excel, a job file or a PTX saw file.')}
    />
  </div>
{/if}

<style>
  .drop {
    position: fixed;
    inset: var(--space-2);
    z-index: 70;
    display: flex;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-lg);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    pointer-events: none;
  }
</style>
