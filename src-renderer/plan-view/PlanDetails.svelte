<!-- For each material: what to fetch, buy, keep and pay. -->
<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import type { PlanSummary } from '../../src-shared/summary/plan-summary.ts';
  import {
    costLines,
    materialFacts,
    materialHeadline,
    rulesInWords,
    shareLines,
    type FactList,
  } from '../../src-shared/summary/summary-words.ts';

  const { summary, display }: { summary: PlanSummary; display: Display } = $props();
  const MOST_LINES = 200;
</script>

{#snippet facts(lists: FactList[])}
  <dl>
    {#each lists as { title, lines, warning }, place (place)}
      <div class={{ warning }}>
        <dt>{title}</dt>
        <dd>
          {#each lines.slice(0, MOST_LINES) as line, index (index)}<p>{line}</p>{/each}
          {#if lines.length > MOST_LINES}<p class="muted">
              {t('The PDF lists {count, plural, one {# more} other {# more}}.', { count: lines.length - MOST_LINES })}
            </p>{/if}
        </dd>
      </div>
    {/each}
  </dl>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="details" role="region" aria-label={t('Summary of the plan')} tabindex="0">
  {#if summary.shares.length > 0}
    <section>
      <h2>{t('By order')}</h2>
      {@render facts([{ title: tc('of an order in a batch', 'Share'), lines: shareLines(summary, display) }])}
    </section>
  {/if}
  {#each summary.materials as material, index (index)}
    <section>
      <h2>{material.material.name}</h2>
      <p>{materialHeadline(material, display)}</p>
      <p class="muted rules">{rulesInWords(material.material, display)}</p>
      {@render facts(materialFacts(material, display))}
    </section>
  {/each}
  {#if summary.costs && summary.materials.length > 1}
    <section>
      <h2>{t('All materials')}</h2>
      {@render facts([{ title: t('Cost'), lines: costLines(summary.costs, display) }])}
    </section>
  {/if}
</div>

<style>
  .details {
    height: 100%;
    padding: var(--space-4);
    overflow: auto;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }

  section + section {
    margin-top: var(--space-5);
  }

  .rules {
    font-size: var(--text-sm);
  }

  dl {
    margin: var(--space-2) 0 0;
    font-variant-numeric: tabular-nums;
  }

  dl > div {
    display: grid;
    grid-template-columns: 140px 1fr;
    column-gap: var(--space-2);
    padding: 6px 0;
    border-top: 1px solid var(--border);
  }

  dt {
    color: var(--text-muted);
  }

  dd {
    margin: 0;
  }

  .warning dt {
    color: var(--warning);
    font-weight: 600;
  }
</style>
