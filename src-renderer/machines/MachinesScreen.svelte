<script lang="ts">
  import Cog from '@lucide/svelte/icons/cog';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../src-shared/language/translate.ts';
  import { presetsFor } from '../../src-shared/order/presets.ts';
  import EmptyState from '../components/EmptyState.svelte';
  import Menu from '../components/Menu.svelte';
  import Page from '../components/Page.svelte';
  import { navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { addMachine } from './machine-actions.ts';
  import MachineCard from './MachineCard.svelte';

  const presets = $derived(
    presetsFor(shop.settings.unit).map(({ machine, description }) => ({
      label: machine.name,
      hint: description,
      onselect: async () => (navigation.machineId = await addMachine(machine)),
    })),
  );
</script>

<Page title={t('Machines')}>
  {#snippet actions()}<Menu label={t('New machine')} variant="primary" icon={Plus} items={presets} />{/snippet}

  {#if shop.machines.length > 0}
    <div class="card-column">
      {#each shop.machines as machine (machine.id)}
        <div
          {@attach (card) => void (machine.id === navigation.machineId && card.scrollIntoView({ block: 'nearest' }))}
        >
          <MachineCard {machine} />
        </div>
      {/each}
    </div>
  {:else}
    <EmptyState
      icon={Cog}
      title={t('No machines yet')}
      text={t(
        'A machine holds the kerf and the kind of cuts for every material that it cuts. Your first material brings one with it.',
      )}
    />
  {/if}
</Page>
