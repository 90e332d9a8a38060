<script lang="ts">
  import { SIDES, type Extent } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { BoardRules, ShopMaterial } from '../../src-shared/order/shop-material.ts';
  import LengthField from '../fields/LengthField.svelte';

  interface Props {
    material: ShopMaterial;
    onchange: (change: Partial<BoardRules>) => void;
  }

  const SIDE_LABELS: Record<(typeof SIDES)[number], () => string> = {
    top: () => t('At the top'),
    right: () => t('At the right'),
    bottom: () => t('At the bottom'),
    left: () => t('At the left'),
  };

  const { material, onchange }: Props = $props();
  const { rules } = $derived(material);

  /** One side alone makes a square; emptying either keeps no offcuts. */
  function changeMinOffcut(side: keyof Extent, size: number | undefined): void {
    onchange({ minOffcut: size ? { length: size, width: size, ...rules.minOffcut, [side]: size } : undefined });
  }
</script>

{#snippet allowance(key: 'minWaste' | 'oversize' | 'grinding' | 'defectMargin', label: string, hint: string)}
  <LengthField
    {label}
    {hint}
    kind="allowance"
    placeholder={tc('no allowance', 'None')}
    value={rules[key] || undefined}
    onchange={(value = 0) => onchange({ [key]: value })}
  />
{/snippet}

<h3>{t('Trim by edge')}</h3>
<div class="form-grid">
  {#each SIDES as side (side)}
    <LengthField
      label={SIDE_LABELS[side]()}
      kind="allowance"
      value={rules.trim[side]}
      onchange={(trim = 0) => onchange({ trim: { ...rules.trim, [side]: trim } })}
    />
  {/each}
</div>

<h3>{t('Allowances and limits')}</h3>
<div class="form-grid">
  {@render allowance('oversize', t('Oversize'), t('Added once to length and width'))}
  {@render allowance('grinding', t('Grinding'), t('Added at each edge'))}
  {@render allowance('defectMargin', t('Margin round defects'), t('How far parts stay from a defect'))}
  {#if rules.cuts === 'guillotine'}
    {@render allowance('minWaste', t('Breakout'), t('The narrowest waste strip that breaks off glass cleanly'))}
  {/if}
  {#each ['length', 'width'] as const as side (side)}
    <LengthField
      label={side === 'length' ? t('Smallest offcut length') : t('Smallest offcut width')}
      hint={side === 'length' ? t('Smaller leftovers are waste') : undefined}
      placeholder={t('Keep none')}
      value={rules.minOffcut?.[side]}
      onchange={(size) => changeMinOffcut(side, size)}
    />
  {/each}
</div>

<style>
  h3 {
    margin: var(--space-4) 0 var(--space-2);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
