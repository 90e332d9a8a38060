<!-- All that is left out, with its reason. Rows that could not be read come first, then whole columns and tables. -->
<script lang="ts">
  import { isBadRow, type SampledColumn, type SkippedRow } from '../../src-shared/import/findings.ts';
  import { columnText, placeText } from '../../src-shared/import/words/places.ts';
  import { reasonText } from '../../src-shared/import/words/reasons.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';

  interface Line {
    where: string;
    why: string;
    text: string;
    bad?: boolean;
  }

  const { skipped, columns }: { skipped: SkippedRow[]; columns: SampledColumn[] } = $props();
  const PAGE = 500;
  let shown = $state(PAGE);
  const lineOf = (row: SkippedRow): Line => ({
    where: placeText(row.place),
    why: reasonText(row.reason),
    text: row.text,
    bad: isBadRow(row),
  });
  const rank = ({ place, reason }: SkippedRow): number => (reason.kind === 'blank' ? 2 : place.lastRow ? 0 : 1);
  const rows: Line[] = $derived([
    ...skipped.filter(isBadRow).map(lineOf),
    ...columns.map((column) => ({
      where: t('Column {column}', { column: columnText(column) }),
      why: t('A column that is not used'),
      text: column.examples.join(' · '),
    })),
    ...skipped
      .filter((row) => !isBadRow(row))
      .sort((a, b) => rank(a) - rank(b))
      .map(lineOf),
  ]);
</script>

{#if rows.length === 0}
  <p class="muted">{t('Nothing is left out.')}</p>
{:else}
  <table class="data-table" aria-label={tc('rows of a list', 'Left out')}>
    <thead><tr><th>{t('Where')}</th><th>{t('Why')}</th><th>{tc('a row of a list', 'It holds')}</th></tr></thead>
    <tbody>
      {#each rows.slice(0, shown) as { where, why, text, bad }, index (index)}
        <tr class={{ bad }}><td>{where}</td><td>{why}</td><td class="muted">{text}</td></tr>
      {/each}
    </tbody>
  </table>
  {#if rows.length > shown}<p><Button onclick={() => (shown += PAGE)}>{t('Show more')}</Button></p>{/if}
{/if}

<style>
  td {
    overflow-wrap: anywhere;
  }

  .bad {
    color: var(--danger);
  }
</style>
