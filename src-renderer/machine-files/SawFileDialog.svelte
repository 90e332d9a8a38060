<!-- What a saw file holds, before any of it is stored. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { piecesOf } from '../../src-shared/import/list-totals.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { displayOf } from '../../src-shared/order/display-of.ts';
  import { likelyMaterialIds } from '../../src-shared/saw-files/saw-file-intake.ts';
  import type { SawFile } from '../../src-shared/saw-files/saw-file.ts';
  import { sideBySide } from '../../src-shared/saw-files/side-by-side.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import { takeSawFile } from './take-saw-file.ts';

  const { fileName, read, onclose }: { fileName: string; read: SawFile; onclose: () => void } = $props();
  const { job, plan, notes } = $derived(read);
  const display = $derived(displayOf(shop.settings, job.unit));
  const options = $derived([
    { value: undefined, label: t('A new material') },
    ...shop.inUse.map(({ id, rules }) => ({ value: id, label: rules.name })),
  ]);

  let name = $state(untrack(() => job.name));
  const materialIds: (number | undefined)[] = $state(untrack(() => likelyMaterialIds(read, shop.materials)));
  const figures = $derived(plan && sideBySide([summarisePlan(job, plan)], display));
</script>

<FormDialog
  title={t('Import {file}', { file: fileName })}
  description={t('A saw file (PTX). It becomes a new order, with its materials and boards.')}
  width={760}
  action={t('Import')}
  onsubmit={() => takeSawFile({ ...read, job: { ...job, name } }, fileName, [...materialIds])}
  {onclose}
>
  <TextField label={t('Order')} required value={name} onchange={(typed) => (name = typed ?? name)} />
  <table class="field-table">
    <thead>
      <tr class="muted">
        <th>{t('Material in the file')}</th>
        <th class="pieces">{t('Pieces')}</th>
        <th>{t('Boards, {unit}', { unit: job.unit })}</th>
        <th class="choice">{t('In your stock it is')}</th>
      </tr>
    </thead>
    <tbody>
      {#each job.materials as material, index (material.name)}
        {@const sizes = material.stock.map(({ length = 0, width }) => sizeText({ length, width }, display))}
        <tr>
          <td>{material.name}</td>
          <td>{piecesOf(material.parts)}</td>
          <td>
            {sizes.length > 3
              ? t('{count, plural, one {# size} other {# sizes}}', { count: sizes.length })
              : sizes.join(' · ') || tc('stock of a material', 'None')}
          </td>
          <td class="choice">
            <Select
              label={t('Material for “{material}”', { material: material.name })}
              {options}
              bind:value={materialIds[index]}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if figures}
    <Notice tone="success">
      {t('The file has a plan, and it is sound. {figures}. Plan the order to see Kerfline’s beside it.', {
        figures: figures.map(({ name, texts }) => t('{name}: {value}', { name, value: texts[0] })).join(' · '),
      })}
    </Notice>
  {/if}
  {#each notes as note, index (index)}<Notice tone="warning">{note}</Notice>{/each}
</FormDialog>

<style>
  td {
    overflow-wrap: anywhere;
    vertical-align: middle;
  }

  .pieces {
    width: 88px;
  }

  .field-table .choice {
    width: 220px;
    text-align: left;
  }

  .choice :global(select) {
    width: 100%;
  }
</style>
