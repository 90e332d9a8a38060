<script lang="ts">
  import type { OrderStatus } from '../../src-shared/order/order.ts';
  import { statusNames } from './status-names.ts';

  const { status }: { status: OrderStatus } = $props();
</script>

<span class={['badge', status]}>{statusNames()[status]}</span>

<style>
  .badge {
    padding: 2px var(--space-2);
    border-radius: var(--radius-lg);
    background: var(--surface-hover);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }

  .planned,
  .part-cut {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .outdated,
  .incomplete,
  .stock-short {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .cut {
    background: var(--success-soft);
    color: var(--success);
  }
</style>
