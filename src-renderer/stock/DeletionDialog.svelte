<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import { deletion } from './deletion.svelte.ts';
</script>

{#if deletion.pending}
  {@const { title, consequence, users, run } = deletion.pending}
  <FormDialog {title} action={t('Delete')} onsubmit={run} onclose={() => (deletion.pending = undefined)}>
    <p>{t('It is in use by {orders}.', { orders: namesInWords(users.map(({ name }) => name)) })}</p>
    <p>{consequence}</p>
  </FormDialog>
{/if}
