<!-- Each material of the file, and the shop's material that it becomes. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { areaText, piecesOf, piecesTooLarge } from '../../src-shared/import/list-totals.ts';
  import { thicknessInWords } from '../../src-shared/import/material-names.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import { sameCuttingRules } from '../../src-shared/order/plan-freshness.ts';
  import { stockText } from '../../src-shared/summary/display.ts';
  import type { Choice } from '../components/choices.ts';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import type { MaterialChoices, MaterialRow, Target } from './material-choices.svelte.ts';
  import SheetField from './SheetField.svelte';

  interface Props {
    choices: MaterialChoices;
    unit: Unit;
    isStock: boolean;
    /** A job file's materials bring their own stock and grain. */
    isJob: boolean;
  }

  const { choices, unit, isStock, isJob }: Props = $props();
  const inShop = $derived(shop.inUse.map(({ id, rules }) => ({ value: id, label: rules.name })));

  const twinName = ({ listTwin }: MaterialRow): string | undefined =>
    listTwin === undefined || isJob ? undefined : choices.rows[listTwin].listed.name;

  function targetsFor(row: MaterialRow): Choice<Target>[] {
    const twin = twinName(row);
    return [
      { value: 'new', label: t('A new material') },
      ...(twin ? [{ value: 'twin' as const, label: t('The same as {material}', { material: twin }) }] : []),
      ...inShop,
    ];
  }

  function differenceOf(row: MaterialRow): string | undefined {
    if (!row.same || !isJob) return undefined;
    const { rules } = row.same;
    if (!sameCuttingRules(rules, { ...choices.setUpOf(row), name: rules.name }))
      return t('Your “{material}” is cut by other rules.', { material: rules.name });
    return rules.stockInOrder
      ? t('Your “{material}” has other sheets on its pile.', { material: rules.name })
      : undefined;
  }

  function warningsFor(row: MaterialRow): string[] {
    const tooLarge = piecesTooLarge(row.listed.parts, choices.setUpOf(row));
    const isNew = row.target === 'new';
    const twin = twinName(row);
    return [
      isNew && differenceOf(row),
      isNew && row.shopTwin && t('Nearly the same as your “{material}”.', { material: row.shopTwin.rules.name }),
      isNew && twin && t('Nearly the same as “{material}” in this list.', { material: twin }),
      tooLarge > 0 &&
        t('{count, plural, one {# piece} other {# pieces}} will not fit the stock after trimming.', {
          count: tooLarge,
        }),
    ].filter((warning) => typeof warning === 'string');
  }
</script>

<table class="data-table" aria-label={t('Materials')}>
  <thead>
    <tr>
      <th>{t('In the file')}</th>
      <th class="number count">{isStock ? t('Rows') : t('Pieces')}</th>
      {#if !isStock}<th class="number area">{t('Area')}</th>{/if}
      <th class="target">{tc('a material of a list', 'Becomes')}</th>
      {#if !isStock}<th class="stock">{tc('heading over sheets, rolls and offcuts', 'Stock')}</th>{/if}
      <th class="grain">{t('Grain')}</th>
    </tr>
  </thead>
  <tbody>
    {#each choices.rows as row, index (index)}
      {@const { name, listedName, thickness, parts, stock: listedStock } = row.listed}
      {@const { stock, stockInOrder, grain = false } = choices.setUpOf(row)}
      {@const editable = row.target === 'new' && !isJob}
      <tr>
        <td class="name">
          {#if editable && listedName === ''}
            <TextField
              label={t('Name of the new material')}
              hideLabel
              value={row.name ?? name}
              onchange={(typed) => choices.change(row, { name: typed })}
            />
          {:else}
            {name}
            {#if thickness && !name.includes(thicknessInWords(thickness, unit))}<span class="muted">
                {thicknessInWords(thickness, unit)}
              </span>{/if}
          {/if}
          {#each warningsFor(row) as warning (warning)}
            <p class="warning"><TriangleAlert size={14} color="var(--warning)" aria-hidden="true" />{warning}</p>
          {/each}
        </td>
        <td class="number">{isStock ? listedStock.length : piecesOf(parts)}</td>
        {#if !isStock}<td class="number">{areaText(parts, unit)}</td>{/if}
        <td>
          <Select
            label={t('{material} becomes', { material: name })}
            value={row.target}
            options={targetsFor(row)}
            onchange={(target) => choices.change(row, { target })}
          />
        </td>
        {#if !isStock}
          <td>
            {#if editable && stock[0].length !== undefined}
              <SheetField
                label={t('Sheet size of {material}', { material: name })}
                hideLabel
                {unit}
                value={{ length: stock[0].length, width: stock[0].width }}
                onchange={(sheet) => choices.change(row, { sheet })}
              />
            {:else}
              <p class="muted truncate">
                {stock.length > 1
                  ? stockInOrder
                    ? t('A pile of sheets')
                    : t('{count, plural, one {# size} other {# sizes}}', { count: stock.length })
                  : stock[0]
                    ? stockText(stock[0], { unit })
                    : tc('stock of a material', 'None')}
              </p>
            {/if}
          </td>
        {/if}
        <td>
          <input
            type="checkbox"
            aria-label={t('{material} has a grain', { material: name })}
            title={t('Parts of a material with a grain are not turned')}
            checked={grain}
            disabled={!editable}
            onchange={(event) => choices.change(row, { grain: event.currentTarget.checked })}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    table-layout: fixed;
  }

  td {
    padding-block: 3px;
  }

  td :global(select) {
    width: 100%;
  }

  .name {
    overflow-wrap: anywhere;
  }

  .count,
  .grain {
    width: 96px;
  }

  .area {
    width: 100px;
  }

  .target {
    width: 260px;
  }

  .stock {
    width: 200px;
  }

  .warning {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    font-size: var(--text-sm);
  }
</style>
