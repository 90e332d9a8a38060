<!-- The results as a sortable table, with a bar for each against the line of the bound. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { fixedText } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { methodSummary } from '../../src-shared/plan/method-words.ts';
  import type { ComparisonLine } from '../../src-shared/summary/comparison-table.ts';
  import { percentText } from '../../src-shared/summary/display.ts';

  interface Props {
    /** Best first. */
    lines: ComparisonLine[];
    selected: string | undefined;
    onselect: (method: string) => void;
  }

  const ORDERS = {
    method: (a, b) => a.method.localeCompare(b.method),
    amount: () => 0,
    yield: (a, b) => b.yield - a.yield,
    seconds: (a, b) => a.seconds - b.seconds,
  } satisfies Record<string, (a: ComparisonLine, b: ComparisonLine) => number>;
  type SortKey = keyof typeof ORDERS;

  const { lines, selected, onselect }: Props = $props();
  const group = $props.id();
  let sortKey: SortKey = $state('amount');
  let reversed = $state(false);

  const sorted = $derived(lines.toSorted(ORDERS[sortKey]));
  /** In multiples of the bound. */
  const longest = $derived(1 + Math.max(...lines.map(({ aboveBound = 0 }) => aboveBound)));
  const share = (multiple: number): string => `${(100 * multiple) / longest}%`;

  function sortBy(key: SortKey): void {
    reversed = key === sortKey && !reversed;
    sortKey = key;
  }

  function gapText({ plan, aboveBound, unplacedPieces }: ComparisonLine): string {
    if (unplacedPieces > 0)
      return tc('pieces', '{count, plural, one {# left out} other {# left out}}', { count: unplacedPieces });
    if (plan.materials.every(({ status }) => status === 'optimal')) return tc('no plan can be better', 'proven');
    return aboveBound === undefined ? '' : `+${percentText(aboveBound, 'up')}`;
  }
</script>

{#snippet heading(key: SortKey, label: string)}
  {@const rising = (key === 'yield') === reversed}
  <th
    class={{ number: key !== 'method' }}
    aria-sort={key !== sortKey ? undefined : rising ? 'ascending' : 'descending'}
  >
    <button type="button" onclick={() => sortBy(key)}>
      {label}
      {#if key === sortKey}
        {@const Arrow = rising ? ArrowUp : ArrowDown}
        <Arrow size={12} aria-hidden="true" />
      {/if}
    </button>
  </th>
{/snippet}

<table class="data-table" aria-label={t('Methods')}>
  <thead>
    <tr>
      {@render heading('method', t('Method'))}
      {@render heading('amount', tc('column of the stock that a plan takes', 'Uses'))}
      <th class="chart" colspan="2">{t('Against the bound (the line)')}</th>
      {@render heading('yield', t('Yield'))}
      {@render heading('seconds', t('Time'))}
    </tr>
  </thead>
  <tbody>
    {#each reversed ? sorted.toReversed() : sorted as line (line.method)}
      {@const { method, seconds, amount, aboveBound, note } = line}
      <tr class={{ selected: method === selected }}>
        <td>
          <label title={methodSummary(method)}>
            <input type="radio" name={group} checked={method === selected} onclick={() => onselect(method)} />
            {method}
          </label>
          {#if note}<div class="note muted">{t('finished in plain levels')}</div>{/if}
        </td>
        <td class="number">{amount}</td>
        <td class="bar">
          <div class="track" aria-hidden="true">
            {#if aboveBound !== undefined}
              <div class="needed" style:width={share(1)}></div>
              <div class="excess" style:width={share(aboveBound)}></div>
            {/if}
            <div class="bound" style:left={share(1)}></div>
          </div>
        </td>
        <td class="gap">{gapText(line)}</td>
        <td class="number">{percentText(line.yield)}</td>
        <td class="number">{fixedText(seconds, 2)} s</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
  }

  th button {
    display: inline-flex;
    align-items: center;
    gap: 2px;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  td {
    white-space: nowrap;
  }

  tbody tr {
    position: relative;
  }

  tbody tr:hover {
    background: var(--surface-hover);
  }

  tbody tr.selected {
    background: var(--accent-soft);
  }

  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    cursor: pointer;
  }

  /* The whole row chooses its method. */
  label::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  input {
    position: relative;
    z-index: 1;
    margin: 0;
  }

  .bar {
    width: 100%;
    min-width: 90px;
  }

  .track {
    position: relative;
    display: flex;
    height: 12px;
    pointer-events: none;
  }

  .needed {
    background: var(--accent);
  }

  .excess {
    background: var(--warning);
  }

  .bound {
    position: absolute;
    top: -11px;
    bottom: -11px;
    margin-left: -1px;
    border-left: 2px solid var(--text);
  }

  tr:has(.note) .bound {
    top: -19px;
    bottom: -19px;
  }

  .gap,
  .note {
    font-size: var(--text-sm);
  }
</style>
