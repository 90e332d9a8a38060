<script lang="ts">
  import { t } from '../../../src-shared/language/translate.ts';
  import type { GridModel } from './grid-model.svelte.ts';

  const { grid }: { grid: GridModel } = $props();
</script>

<div class="header" role="row" aria-rowindex={1}>
  <div class="corner" role="columnheader"><span class="visually-hidden">{t('Row')}</span></div>
  {#each grid.columns as { id, title, hint, numeric } (id)}
    <div class={{ numeric }} role="columnheader" title={hint?.()}>{title()}</div>
  {/each}
</div>

<style>
  .header {
    position: sticky;
    top: 0;
    z-index: 2;
    display: grid;
    grid-template-columns: var(--columns);
    height: var(--row-height);
  }

  .header > div {
    padding: 0 var(--space-2);
    border-right: 1px solid var(--border);
    border-bottom: 1px solid var(--border);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    line-height: calc(var(--row-height) - 1px);
    white-space: nowrap;
  }

  .corner {
    position: sticky;
    left: 0;
  }

  .numeric {
    text-align: right;
  }
</style>
