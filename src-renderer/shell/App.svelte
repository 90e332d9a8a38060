<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import Toasts from '../components/Toasts.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import SawFileImport from '../machine-files/SawFileImport.svelte';
  import MachinesScreen from '../machines/MachinesScreen.svelte';
  import OrderScreen from '../order/OrderScreen.svelte';
  import OrdersScreen from '../orders/OrdersScreen.svelte';
  import ExportProgress from '../plan-view/ExportProgress.svelte';
  import SettingsScreen from '../settings/SettingsScreen.svelte';
  import { finishTyping, navigation } from '../state/navigation.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { speech } from '../state/speech.svelte.ts';
  import StockScreen from '../stock/StockScreen.svelte';
  import Commands from './Commands.svelte';
  import DropZone from './DropZone.svelte';
  import Rail from './Rail.svelte';

  const systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  $effect.pre(() => {
    const { theme } = shop.settings;
    document.documentElement.dataset.theme = theme === 'system' ? (systemIsDark.current ? 'dark' : 'light') : theme;
  });
  $effect.pre(() => {
    document.documentElement.lang = speech.current.code;
  });
  $effect.pre(() => {
    void shop.materials;
    untrack(() => navigation.editor?.followMaterials());
  });
</script>

<svelte:window onbeforeunload={finishTyping} />

<div class="app">
  <Rail />
  <main>
    {#if navigation.screen === 'order' && navigation.editor}
      {#key navigation.editor}<OrderScreen editor={navigation.editor} />{/key}
    {:else if navigation.screen === 'stock'}
      <StockScreen />
    {:else if navigation.screen === 'machines'}
      <MachinesScreen />
    {:else if navigation.screen === 'settings'}
      <SettingsScreen />
    {:else}
      <OrdersScreen />
    {/if}
  </main>
</div>
<Commands />
<ImportDialog />
<SawFileImport />
<DropZone />
<ExportProgress />
<Toasts />

<style>
  .app {
    display: flex;
    height: 100%;
  }

  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
</style>
