<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from './Button.svelte';
  import { dismiss, takeBack, toasts } from './toasts.svelte.ts';
</script>

<section class="toasts" aria-label={t('Messages')} aria-live="polite">
  {#each toasts() as toast (toast.id)}
    <div class="toast" role={toast.isError ? 'alert' : undefined}>
      {#if toast.isError}<CircleAlert size={16} color="var(--danger)" aria-hidden="true" />{/if}
      <p>{toast.text}</p>
      {#if toast.undo}<Button small onclick={() => takeBack(toast)}>{t('Undo')}</Button>{/if}
      <Button small variant="ghost" icon={X} label={tc('a message', 'Dismiss')} onclick={() => dismiss(toast.id)} />
    </div>
  {/each}
</section>

<style>
  .toasts {
    position: fixed;
    bottom: var(--space-3);
    left: 50%;
    z-index: 60;
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    translate: -50%;
    pointer-events: none;
  }

  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--surface-hover);
    box-shadow: var(--shadow-lg);
    color: var(--text);
    color-scheme: dark;
    pointer-events: auto;
  }

  p {
    margin-right: var(--space-2);
    overflow-wrap: anywhere;
  }
</style>
