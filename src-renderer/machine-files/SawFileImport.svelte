<!-- Mounted once. `import-state.svelte.ts` opens it. -->
<script lang="ts">
  import { readSawFile } from '../../src-shared/ipc/machine-file-channels.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { messageOf } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { closeImport, openSawFile } from '../state/import-state.svelte.ts';
  import SawFileDialog from './SawFileDialog.svelte';

  const files = $derived([openSawFile()].filter((file) => file !== undefined));
</script>

{#each files as file (file)}
  {#await call(readSawFile, file) then read}
    <SawFileDialog fileName={file.name} {read} onclose={closeImport} />
  {:catch error}
    <Dialog open title={t('Import {file}', { file: file.name })} onclose={closeImport}>
      <Notice tone="danger">{messageOf(error)} {t('Nothing was imported.')}</Notice>
      {#snippet footer()}<Button onclick={closeImport}>{t('Cancel')}</Button>{/snippet}
    </Dialog>
  {/await}
{/each}
