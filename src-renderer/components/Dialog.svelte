<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from './Button.svelte';
  import { coversScreen } from './open-dialogs.svelte.ts';

  interface Props {
    open: boolean;
    title: string;
    description?: string;
    /** In pixels, or any CSS length; never wider than the window. */
    width?: number | string;
    onclose?: () => void;
    children?: Snippet;
    footer?: Snippet;
  }

  let { open = $bindable(), title, description, width = 480, onclose, children, footer }: Props = $props();

  function setOpen(value: boolean): void {
    open = value;
    if (!value) onclose?.();
  }
</script>

<Dialog.Root bind:open={() => open, setOpen}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-overlay" />
    <Dialog.Content
      class="dialog"
      style="width: {typeof width === 'number' ? `${width}px` : width}"
      interactOutsideBehavior="ignore"
    >
      <div class="heading" {@attach coversScreen}>
        <Dialog.Title class="dialog-title" level={2}>{title}</Dialog.Title>
        {#if description}<Dialog.Description class="muted">{description}</Dialog.Description>{/if}
      </div>
      {#if children}<div class="body">{@render children()}</div>{/if}
      {#if footer}<div class="footer">{@render footer()}</div>{/if}
      <!-- Last, so that the first field takes the focus when the dialog opens. -->
      <div class="close">
        <Button variant="ghost" icon={X} label={t('Close')} onclick={() => setOpen(false)} />
      </div>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-overlay) {
    position: fixed;
    inset: 0;
    z-index: 40;
    background: rgb(10 12 14 / 0.45);
  }

  :global(.dialog) {
    position: fixed;
    inset: 0;
    z-index: 40;
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - var(--space-7));
    height: fit-content;
    max-height: calc(100vh - var(--space-6));
    margin: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow-lg);
  }

  :global(.dialog-title) {
    font-size: var(--text-lg);
    font-weight: 600;
  }

  .heading {
    padding: var(--space-4) var(--space-7) var(--space-3) var(--space-5);
    overflow-wrap: anywhere;
  }

  .body {
    min-height: 0;
    padding: var(--space-1) var(--space-5) var(--space-5);
    overflow: auto;
  }

  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-5);
    border-top: 1px solid var(--border);
  }

  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
