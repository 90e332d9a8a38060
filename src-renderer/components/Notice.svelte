<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

  interface Props {
    tone?: keyof typeof ICONS;
    children: Snippet;
    actions?: Snippet;
  }

  const { tone = 'info', children, actions }: Props = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class={['notice', tone]} role={tone === 'danger' ? 'alert' : 'status'}>
  <Icon size={16} color="var(--tone)" aria-hidden="true" />
  <div class="text">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    min-height: 38px;
    padding: 6px var(--space-2) 6px var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }

  .success {
    --tone: var(--success);
    background: var(--success-soft);
  }

  .warning {
    --tone: var(--warning);
    background: var(--warning-soft);
  }

  .danger {
    --tone: var(--danger);
    background: var(--danger-soft);
  }

  /* Buttons that would take half of its room go below it. */
  .text {
    flex: 1 1 50%;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
