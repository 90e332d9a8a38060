<script lang="ts">
  import { untrack } from 'svelte';
  import { EDGE_NAMES } from '../../src-shared/drawing/marked-pattern.ts';
  import { cutSize } from '../../src-shared/job/cut-size.ts';
  import { SIDES, type Band, type Side } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { OrderPart } from '../../src-shared/order/order.ts';
  import { isBlank } from '../../src-shared/order/part-faults.ts';
  import { sameName } from '../../src-shared/order/shop-material.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import { bandClash, newBand } from '../stock/bands.ts';
  import { edgesFrom } from './grid/columns.ts';
  import EdgeMark from './grid/EdgeMark.svelte';
  import type { GridModel } from './grid/grid-model.svelte.ts';

  const { grid, onclose }: { grid: GridModel; onclose: () => void } = $props();

  /** The selection as it was when the dialog opened. Bands belong to a material, so only rows of one are changed. */
  const { range, rows, material } = untrack(() => {
    const selected = grid.parts.slice(grid.range.top, grid.range.bottom + 1).filter((part) => !isBlank(part));
    const material = shop.material(selected.at(0)?.materialId);
    return { range: grid.range, material, rows: selected.filter(({ materialId }) => materialId === material?.id) };
  });
  const known = material?.rules.bands ?? [];
  const { display } = $derived(grid.context);

  /** The bands that can be made here: those that the rows name and the material lacks, or else its very first. */
  let drafts: Band[] = $state(untrack(draftBands));
  const bands = $derived([...known, ...drafts]);

  function draftBands(): Band[] {
    const band = newBand(known, display.unit);
    const awaited: Band[] = [];
    for (const name of rows.flatMap((part) => SIDES.flatMap((side) => part.edges?.[side] ?? []))) {
      if (!bandClash(name, [...known, ...awaited])) awaited.push({ ...band, name });
    }
    return known.length + awaited.length > 0 ? awaited : [band];
  }

  const indexOf = (side: Side): number =>
    bands.findIndex(({ name }) => sameName(name, rows.at(0)?.edges?.[side] ?? ''));
  /** For each side, the index of its band, or -1. */
  let chosen: number[] = $state(SIDES.map(indexOf));

  const options = $derived([
    { value: -1, label: t('No band') },
    ...bands.map(({ name }, value) => ({ value, label: name })),
  ]);
  const edges = $derived(edgesFrom((side) => bands[chosen[SIDES.indexOf(side)]]?.name));
  const finished = rows.length === 1 &&
    rows[0].length &&
    rows[0].width && { length: rows[0].length, width: rows[0].width };

  const rowsInWords = $derived(
    (rows.length === 1 && rows[0].label) || t('{count, plural, one {# row} other {# rows}}', { count: rows.length }),
  );

  function sideInWords(side: Side): string {
    const edge = EDGE_NAMES[side];
    return {
      top: t('{edge}, top', { edge }),
      bottom: t('{edge}, bottom', { edge }),
      left: t('{edge}, left', { edge }),
      right: t('{edge}, right', { edge }),
    }[side];
  }

  const withEdges = (part: OrderPart): OrderPart =>
    SIDES.every((side) => part.edges?.[side] === edges?.[side]) ? part : { ...part, edges, cut: undefined };

  async function apply(): Promise<void> {
    const used = bands.filter((_, index) => index < known.length || chosen.includes(index));
    if (material && used.length > known.length) await shop.changeRules(material.id, { bands: $state.snapshot(used) });
    const changing = new Set(rows);
    grid.editor.changeRows(range.top, range.bottom, (part) => (changing.has(part) ? withEdges(part) : part));
  }
</script>

{#if material}
  <FormDialog
    title={t('Edge banding')}
    description={[rowsInWords, material.rules.name].join(' · ')}
    width={620}
    action={t('Apply')}
    onsubmit={apply}
    {onclose}
  >
    <div class="sides">
      {#each SIDES as side, index (side)}
        <div style:grid-area={side}>
          <Field label={sideInWords(side)}><Select {options} bind:value={chosen[index]} /></Field>
        </div>
      {/each}
      <div class="part">
        <EdgeMark {edges} width={200} height={112} />
        <p>
          {#if finished}
            {@const cut = cutSize(finished, edges, { ...material.rules, bands })}
            <span class="muted">
              {tc('size of a part with its bands', 'Finished {size}', { size: sizeText(finished, display) })}
            </span>
            <strong>{tc('size to which a part is cut', 'Cut {size}', { size: sizeText(cut, display) })}</strong>
          {:else}
            <span class="muted">← {t('Length')} →</span>
          {/if}
        </p>
      </div>
    </div>
    <div class="shortcuts">
      <Button small onclick={() => chosen.fill(chosen.find((index) => index >= 0) ?? 0)}>{t('All four edges')}</Button>
      <Button small onclick={() => chosen.fill(-1)}>{t('No edges')}</Button>
    </div>
    {#each drafts as draft (draft)}
      <div class="form-grid">
        <TextField
          label={t('Band name')}
          hint={t('More bands can be added under Stock')}
          required
          value={draft.name}
          check={(name) =>
            bandClash(
              name,
              bands.filter((other) => other !== draft),
            )}
          onchange={(name = '') => (draft.name = name)}
        />
        <LengthField
          label={t('Band thickness')}
          kind="allowance"
          unit={display.unit}
          value={draft.thickness}
          onchange={(thickness = 0) => (draft.thickness = thickness)}
        />
      </div>
    {/each}
  </FormDialog>
{:else}
  <Dialog open title={t('Edge banding')} {onclose}>
    <p>{t('Select a row that has a part and a material first: each material has its own bands.')}</p>
  </Dialog>
{/if}

<style>
  .sides {
    display: grid;
    grid-template:
      '. top .'
      'left part right'
      '. bottom .' / minmax(0, 1fr) 200px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-2);
  }

  .part {
    position: relative;
    grid-area: part;
    background: var(--surface-sunken);
  }

  .part p {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    text-align: center;
  }

  strong {
    font-weight: 600;
  }

  .shortcuts {
    display: flex;
    justify-content: center;
    gap: var(--space-2);
  }
</style>
