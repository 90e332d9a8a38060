<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Notice from './Notice.svelte';
  import { messageOf } from './toasts.svelte.ts';

  /** A dialog that is open for as long as it is mounted. It stays open, with the reason, where its action fails. */
  interface Props {
    title: string;
    description?: string;
    width?: number;
    /** The name of the button that submits it. */
    action: string;
    onsubmit: () => unknown;
    onclose: () => void;
    children: Snippet;
  }

  const { title, description, width, action, onsubmit, onclose, children }: Props = $props();
  const id = $props.id();
  let busy = $state(false);
  let failure: string | undefined = $state();

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    busy = true;
    try {
      await onsubmit();
      onclose();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      busy = false;
    }
  }

  /** Each field shows its own reason, in place of the browser's bubble. */
  function showFirstFault(event: Event & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    event.currentTarget.querySelector<HTMLElement>('input:invalid')?.focus();
  }
</script>

<Dialog open {title} {description} {width} {onclose}>
  <form {id} onsubmit={submit} oninvalidcapture={showFirstFault}>
    {@render children()}
    {#if failure}<Notice tone="danger">{failure}</Notice>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>{t('Cancel')}</Button>
    <Button variant="primary" type="submit" form={id} disabled={busy}>{action}</Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
</style>
