<!-- The tables of a file that have sizes, each to be read or not. -->
<script lang="ts">
  import type { TableChoice } from '../../src-shared/import/findings.ts';
  import { placeText } from '../../src-shared/import/words/places.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import Checkbox from '../components/Checkbox.svelte';

  interface Props {
    tables: TableChoice[];
    onchange: (numbers: number[]) => void;
  }

  const { tables, onchange }: Props = $props();
  const MOST_SHOWN = 40;
  const read = $derived(tables.filter((table) => table.read).map(({ number }) => number));
</script>

<section aria-label={t('Tables to read')}>
  <h3>{t('Tables to read')}</h3>
  <div class="tables">
    {#each tables.slice(0, MOST_SHOWN) as table (table)}
      <Checkbox
        label={t('Table {number}: {place}', { number: table.number, place: placeText(table.place) })}
        hint={table.title ?? table.text}
        checked={table.read}
        disabled={table.read && read.length === 1}
        onchange={(checked) =>
          onchange(checked ? [...read, table.number] : read.filter((number) => number !== table.number))}
      />
    {/each}
  </div>
</section>

<style>
  .tables {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
    margin-top: var(--space-1);
  }
</style>
