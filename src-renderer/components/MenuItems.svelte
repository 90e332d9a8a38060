<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuItem } from './choices.ts';

  const { items }: { items: readonly MenuItem[] } = $props();
</script>

{#each items as item, index (index)}
  {#if item === 'separator'}
    <DropdownMenu.Separator class="menu-separator" />
  {:else}
    {@const ItemIcon = item.checked ? Check : item.icon}
    {@const Item = item.checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem}
    <Item class="menu-item" checked={item.checked} disabled={item.disabled} onSelect={item.onselect}>
      <span class="icon">
        {#if ItemIcon}<ItemIcon size={16} aria-hidden="true" />{/if}
      </span>
      <span class="truncate">{item.label}</span>
      {#if item.hint}<span class="hint">{item.hint}</span>{/if}
    </Item>
  {/if}
{/each}

<style>
  :global(.menu) {
    z-index: 50;
    min-width: 200px;
    max-width: 680px;
    max-height: var(--bits-dropdown-menu-content-available-height);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow-lg);
  }

  :global(.menu:focus-visible) {
    outline: none !important;
  }

  :global(.menu-item) {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 30px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    outline: none;
    cursor: pointer;
    user-select: none;
  }

  :global(.menu-item[data-highlighted]) {
    background: var(--surface-hover);
  }

  :global(.menu-item[data-disabled]) {
    opacity: 0.45;
    cursor: default;
  }

  :global(.menu-separator) {
    height: 1px;
    margin: var(--space-1) 0;
    background: var(--border);
  }

  .icon {
    display: flex;
    flex: none;
    width: 16px;
    color: var(--text-muted);
  }

  .hint {
    margin-left: auto;
    padding-left: var(--space-4);
    color: var(--text-muted);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
</style>
