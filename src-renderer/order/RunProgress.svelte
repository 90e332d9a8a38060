<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import ProgressBar from '../components/ProgressBar.svelte';
  import type { Run } from '../state/planner.svelte.ts';

  const TICK_MILLISECONDS = 200;

  const { run }: { run: Run } = $props();
  let now = $state(performance.now());
  const elapsed = $derived(Math.max(0, now - run.startedAt) / 1000);
  const left = $derived(Math.ceil(run.seconds - elapsed));

  $effect(() => {
    const timer = setInterval(() => (now = performance.now()), TICK_MILLISECONDS);
    return () => clearInterval(timer);
  });
</script>

<div class="progress">
  <ProgressBar label={t('Planning')} value={elapsed / run.seconds} />
  <span class="muted">
    {run.stopping || left <= 0 ? t('Finishing…') : t('Up to {seconds} s more', { seconds: left })}
  </span>
</div>

<style>
  .progress {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr minmax(110px, max-content);
    align-items: center;
    gap: var(--space-3);
    margin-left: var(--space-1);
    font-variant-numeric: tabular-nums;
  }
</style>
