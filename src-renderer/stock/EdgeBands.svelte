<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Band } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { ShopMaterial } from '../../src-shared/order/shop-material.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import TextField from '../components/TextField.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import LengthField from '../fields/LengthField.svelte';
  import PriceField from '../fields/PriceField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import { bandClash, newBand } from './bands.ts';
  import { deleteBand } from './stock-actions.ts';

  const { material }: { material: ShopMaterial } = $props();
  const { id, rules } = $derived(material);
  const bands = $derived(rules.bands ?? []);

  const change = (index: number, changed: Partial<Band>): Promise<void> =>
    shop.changeRules(id, { bands: bands.with(index, { ...bands[index], ...changed }) });
</script>

<Card
  title={t('Edge bands')}
  description={t("A band's thickness comes off the finished size of each part that has it.")}
>
  {#snippet actions()}
    <Button
      small
      icon={Plus}
      onclick={() => shop.changeRules(id, { bands: [...bands, newBand(bands, shop.settings.unit)] })}
    >
      {t('Add band')}
    </Button>
  {/snippet}

  {#if bands.length > 0}
    <table class="field-table" aria-label={t('Edge bands')}>
      <thead>
        <tr>
          <th>{t('Name')}</th>
          <th class="figure">{t('Thickness')}</th>
          <th class="figure">{t('Price')}</th>
          <th class="delete"><span class="visually-hidden">{t('Delete')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each bands as band, index (index)}
          <tr>
            <td>
              <TextField
                label={t('Band name')}
                hideLabel
                required
                value={band.name}
                check={(name) => bandClash(name, bands.toSpliced(index, 1))}
                onchange={(name) => change(index, { name })}
              />
            </td>
            <td>
              <LengthField
                label={t('Band thickness')}
                hideLabel
                kind="allowance"
                value={band.thickness}
                onchange={(thickness = 0) => change(index, { thickness })}
              />
            </td>
            <td>
              <PriceField
                label={t('Band price')}
                hideLabel
                running
                value={band.cost}
                onchange={(cost) => change(index, { cost })}
              />
            </td>
            <td>
              <Button
                variant="ghost"
                icon={Trash}
                label={t('Delete band')}
                onclick={() => attempt(() => deleteBand(material, band.name))}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="form-grid">
      <LengthField
        label={tc('of edge band', 'Overlength')}
        hint={t('Extra band for each edge')}
        kind="allowance"
        placeholder={tc('no allowance', 'None')}
        value={rules.bandOverlength}
        onchange={(bandOverlength) => shop.changeRules(id, { bandOverlength })}
      />
    </div>
  {/if}
</Card>

<style>
  .figure {
    width: 18%;
  }

  .delete {
    width: var(--control-height);
  }
</style>
