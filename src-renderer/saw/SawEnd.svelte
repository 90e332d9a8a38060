<!-- After the last sheet: what is truly done, and what is not. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { t } from '../../src-shared/language/translate.ts';

  const { uncutSheets, unplacedPieces }: { uncutSheets: number; unplacedPieces: number } = $props();
</script>

<div class="end" role="status">
  {#if uncutSheets + unplacedPieces === 0}
    <CircleCheck size={72} color="var(--success)" aria-hidden="true" />
    <p class="large">{t('Everything is cut')}</p>
    <p class="muted">{t('The stock is up to date.')}</p>
  {:else}
    <CircleAlert size={72} color="var(--warning)" aria-hidden="true" />
    <p class="large">{t('The order is not finished')}</p>
    {#if uncutSheets > 0}<p>
        {t('Not marked as cut: {count, plural, one {# sheet} other {# sheets}}.', { count: uncutSheets })}
      </p>{/if}
    {#if unplacedPieces > 0}<p>
        {t('On no sheet yet: {count, plural, one {# piece} other {# pieces}}. Tell the planner.', {
          count: unplacedPieces,
        })}
      </p>{/if}
  {/if}
</div>

<style>
  .end {
    display: grid;
    align-content: center;
    justify-items: center;
    gap: 0.5em;
  }

  .large {
    font-size: 2em;
    font-weight: 650;
  }
</style>
