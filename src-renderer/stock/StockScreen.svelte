<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Layers from '@lucide/svelte/icons/layers';
  import Plus from '@lucide/svelte/icons/plus';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import { t } from '../../src-shared/language/translate.ts';
  import { purchaseList } from '../../src-shared/order/reservations.ts';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Page from '../components/Page.svelte';
  import { importFile } from '../state/import-state.svelte.ts';
  import { navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import DeletionDialog from './DeletionDialog.svelte';
  import MaterialDetails from './MaterialDetails.svelte';
  import MaterialList from './MaterialList.svelte';
  import NewMaterialDialog from './NewMaterialDialog.svelte';
  import PurchaseDialog from './PurchaseDialog.svelte';

  let adding = $state(false);
  let buying = $state(false);
  const toBuy = $derived(purchaseList(shop.inUse, shop.reservations));
  const material = $derived(shop.inUse.find(({ id }) => id === navigation.materialId) ?? shop.inUse.at(0));

  // Holds on to the first material, which another could displace when it is renamed.
  $effect(() => {
    navigation.materialId = material?.id;
  });
</script>

<Page title={t('Stock')}>
  {#snippet actions()}
    {#if material}
      <Button icon={ShoppingCart} onclick={() => (buying = true)}>
        {toBuy.length > 0 ? t('To buy ({count})', { count: toBuy.length }) : t('To buy')}
      </Button>
    {/if}
    <Button icon={FileUp} onclick={() => importFile()}>{t('Import stock list')}</Button>
    <Button variant="primary" icon={Plus} onclick={() => (adding = true)}>{t('New material')}</Button>
  {/snippet}

  {#if material}
    <div class="columns">
      <MaterialList current={material.id} />
      {#key material.id}<MaterialDetails {material} />{/key}
    </div>
  {:else}
    <EmptyState
      icon={Layers}
      title={t('No materials yet')}
      text={t('A material is a board, glass or roll that you cut, with its sizes and prices.')}
    >
      <Button icon={Plus} onclick={() => (adding = true)}>{t('Add the first material')}</Button>
    </EmptyState>
  {/if}
</Page>

<DeletionDialog />
{#if buying}<PurchaseDialog lines={toBuy} onclose={() => (buying = false)} />{/if}
{#if adding}
  <NewMaterialDialog
    unit={shop.settings.unit}
    oncreate={(id) => (navigation.materialId = id)}
    onclose={() => (adding = false)}
  />
{/if}

<style>
  .columns {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
