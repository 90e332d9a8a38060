<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Cog from '@lucide/svelte/icons/cog';
  import Layers from '@lucide/svelte/icons/layers';
  import Layout from '@lucide/svelte/icons/layout-panel-left';
  import List from '@lucide/svelte/icons/list';
  import Settings from '@lucide/svelte/icons/sliders-horizontal';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Logo from '../components/Logo.svelte';
  import { navigation, type Screen } from '../state/navigation.svelte.ts';
</script>

{#snippet link(screen: Screen, label: string, Icon: LucideIcon, title?: string)}
  <button
    aria-current={navigation.screen === screen ? 'page' : undefined}
    {title}
    onclick={() => navigation.show(screen)}
  >
    <Icon size={20} strokeWidth={1.75} aria-hidden="true" />
    <span class="truncate">{label}</span>
  </button>
{/snippet}

<nav aria-label={t('Screens')}>
  <div class="logo"><Logo size={32} /></div>
  {@render link('orders', t('Orders'), List)}
  {#if navigation.editor}
    {@const { id, name } = navigation.editor.order}
    {@render link(
      'order',
      tc('number of an order', 'No. {number}', { number: id }),
      Layout,
      t('Back to {order}', { order: name }),
    )}
  {/if}
  {@render link('stock', t('Stock'), Layers)}
  {@render link('machines', t('Machines'), Cog)}
  <span class="spacer"></span>
  {@render link('settings', t('Settings'), Settings)}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 68px;
    max-width: 120px;
    padding: 0 var(--space-1) var(--space-2);
    border-right: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  .logo {
    display: grid;
    place-items: center;
    height: 56px;
  }

  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    gap: 3px;
    padding: var(--space-2) 3px 6px;
    border: none;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    cursor: pointer;
  }

  button span {
    max-width: 100%;
  }

  button:hover {
    background: var(--surface-hover);
    color: var(--text);
  }

  button[aria-current] {
    background: var(--surface);
    box-shadow:
      var(--shadow),
      0 0 0 1px var(--border);
    color: var(--accent);
  }
</style>
