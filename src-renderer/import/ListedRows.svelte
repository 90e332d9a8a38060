<!-- The first rows, as they were understood. -->
<script lang="ts">
  import type { ListMaterial } from '../../src-shared/import/list-reading.ts';
  import { withDecimalMark } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { sizeText, stockText } from '../../src-shared/summary/display.ts';

  interface Props {
    listed: ListMaterial[];
    unit: Unit;
    isStock: boolean;
  }

  const { listed, unit, isStock }: Props = $props();
  const MOST_SHOWN = 500;

  const hasRacks = $derived(listed.some(({ parts }) => parts.some(({ rack }) => rack !== undefined)));
  const headings = $derived(
    isStock
      ? [tc('heading over sheets, rolls and offcuts', 'Stock'), t('Quantity'), t('Price'), t('Material')]
      : [
          t('Name'),
          t('Size ({unit})', { unit }),
          t('Quantity'),
          tc('whether a part may be turned', 'Turning'),
          t('Banded edges'),
          t('Material'),
          ...(hasRacks ? [t('Rack')] : []),
        ],
  );
  const rows = $derived(
    listed.flatMap(({ name, parts, stock }): (string | number | undefined)[][] =>
      isStock
        ? stock.map((entry) => [
            stockText(entry, { unit }),
            entry.quantity ?? t('Unlimited'),
            entry.cost && withDecimalMark(String(entry.cost)),
            name,
          ])
        : parts.map((part) => [
            part.label,
            sizeText(part, { unit }),
            part.quantity,
            part.rotate === undefined
              ? tc('turning a part', 'As the material')
              : part.rotate
                ? tc('turning a part', 'Allowed')
                : tc('turning a part', 'Not allowed'),
            Object.keys(part.edges ?? {}).length || undefined,
            name,
            ...(hasRacks ? [part.rack] : []),
          ]),
    ),
  );
</script>

<table class="data-table" aria-label={t('Rows read')}>
  <thead>
    <tr>
      {#each headings as heading, column (column)}<th>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows.slice(0, MOST_SHOWN) as row, index (index)}
      <tr>
        {#each row as cell, column (column)}<td>{cell}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if rows.length > MOST_SHOWN}<p class="muted">
    {t('And {count, plural, one {# more row} other {# more rows}}.', { count: rows.length - MOST_SHOWN })}
  </p>{/if}

<style>
  td {
    overflow-wrap: anywhere;
  }
</style>
