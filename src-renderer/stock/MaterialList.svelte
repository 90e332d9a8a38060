<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { isPiled } from '../../src-shared/order/rules-in-force.ts';
  import type { ShopMaterial } from '../../src-shared/order/shop-material.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';

  const SEARCHABLE_FROM = 9;

  const { current }: { current: number } = $props();
  let search = $state('');
  const listed = $derived(shop.inUse.filter(({ rules }) => rules.name.toLowerCase().includes(search.toLowerCase())));

  function stockInWords(material: ShopMaterial): string {
    const { stock } = material;
    if (isPiled(material) && stock.length > 0) {
      const sheets = stock.reduce((sum, { quantity = Infinity }) => sum + quantity, 0);
      return sheets === Infinity
        ? t('A pile of sheets')
        : t('{sheets, plural, one {# sheet} other {# sheets}} on the pile', { sheets });
    }
    const offcuts = stock.filter(({ offcut }) => offcut).length;
    const rolls = stock.filter(({ kind, offcut }) => kind === 'roll' && !offcut).length;
    const sizes = stock.length - offcuts - rolls;
    const counts = [
      sizes > 0 && t('{count, plural, one {# sheet size} other {# sheet sizes}}', { count: sizes }),
      rolls > 0 && t('{count, plural, one {# roll} other {# rolls}}', { count: rolls }),
      offcuts > 0 && t('{count, plural, one {# offcut} other {# offcuts}}', { count: offcuts }),
    ];
    return counts.filter(Boolean).join(', ') || t('No stock');
  }
</script>

<nav aria-label={t('Materials')}>
  {#if shop.inUse.length >= SEARCHABLE_FROM || search}
    <input type="search" aria-label={t('Search materials')} placeholder={t('Search materials')} bind:value={search} />
  {/if}
  {#each listed as material (material.id)}
    <button aria-current={material.id === current} onclick={() => navigation.showMaterial(material.id)}>
      <span class="name truncate" title={material.rules.name}>{material.rules.name}</span>
      <span class="stock muted">{stockInWords(material)}</span>
    </button>
  {/each}
</nav>

<style>
  nav {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 2px;
    width: clamp(190px, 19vw, 280px);
    padding: var(--space-2);
    overflow-y: auto;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }

  input {
    margin-bottom: var(--space-1);
  }

  button {
    display: grid;
    padding: 6px var(--space-2);
    border: none;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;
  }

  button:hover {
    background: var(--surface-hover);
  }

  button[aria-current='true'] {
    background: var(--accent-soft);
  }

  .name {
    font-weight: 500;
  }

  .stock {
    font-size: var(--text-sm);
  }
</style>
