<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { saveStock, singleOutSheet } from '../../src-shared/ipc/stock-channels.ts';
  import type { Area } from '../../src-shared/job/job.ts';
  import { LIMITS } from '../../src-shared/base/limits.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { StockItem } from '../../src-shared/order/shop-material.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import LengthField from '../fields/LengthField.svelte';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';

  const FIELDS = [
    { key: 'x', label: () => t('From the left') },
    { key: 'y', label: () => t('From the top') },
    { key: 'length', label: () => t('Length') },
    { key: 'width', label: () => t('Width') },
  ] as const;

  const { sheet, onclose }: { sheet: StockItem; onclose: () => void } = $props();
  const length = $derived(sheet.length ?? sheet.width);
  const { unit } = $derived(shop.settings);
  const isPile = $derived(sheet.quantity !== 1 && sheet.defects.length === 0);
  let defects: Partial<Area>[] = $derived(sheet.defects.length > 0 ? sheet.defects : [{}]);
  const complete = $derived(
    defects.filter((defect): defect is Area => FIELDS.every(({ key }) => defect[key] !== undefined)),
  );

  const percent = (amount: number, whole: number): string => `${(100 * amount) / whole}%`;

  function offSheet(key: keyof Area, value: number): string | undefined {
    const size = key === 'x' || key === 'length' ? length : sheet.width;
    return value > size || (value === size && (key === 'x' || key === 'y')) ? t('That is off the sheet.') : undefined;
  }

  async function save(): Promise<void> {
    if (!isPile) await call(saveStock, { id: sheet.id, stock: { ...sheet, defects: complete } });
    else if (complete.length > 0) await call(singleOutSheet, { id: sheet.id, defects: complete });
    await shop.load();
  }
</script>

<FormDialog
  title={t('Defects')}
  description={isPile
    ? t('No part is placed on a defect. One sheet of this pile will be listed on its own.')
    : t('No part is placed on a defect.')}
  width={600}
  action={t('Save defects')}
  onsubmit={save}
  {onclose}
>
  <div
    class="sheet"
    style:aspect-ratio={length / sheet.width}
    style:width="min(100%, {(170 * length) / sheet.width}px)"
  >
    <span class="muted">{sizeText({ length, width: sheet.width }, { unit })} {unit}</span>
    {#each complete as defect, index (index)}
      <div
        class="defect"
        style:left={percent(defect.x, length)}
        style:top={percent(defect.y, sheet.width)}
        style:width={percent(defect.length, length)}
        style:height={percent(defect.width, sheet.width)}
      ></div>
    {/each}
  </div>
  <table class="field-table" hidden={defects.length === 0}>
    <thead>
      <tr>
        {#each FIELDS as { key, label } (key)}<th>{label()}</th>{/each}
        <th class="delete"><span class="visually-hidden">{t('Delete')}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each defects as defect, index (index)}
        <tr>
          {#each FIELDS as { key, label } (key)}
            <td>
              <LengthField
                label={label()}
                hideLabel
                required
                kind={key === 'x' || key === 'y' ? 'position' : 'size'}
                value={defect[key]}
                check={(value) => offSheet(key, value)}
                onchange={(value) => (defects = defects.with(index, { ...defect, [key]: value }))}
              />
            </td>
          {/each}
          <td>
            <Button
              variant="ghost"
              icon={Trash}
              label={t('Delete defect')}
              onclick={() => (defects = defects.toSpliced(index, 1))}
            />
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <div>
    <Button small icon={Plus} disabled={defects.length >= LIMITS.defects} onclick={() => (defects = [...defects, {}])}>
      {t('Add defect')}
    </Button>
  </div>
</FormDialog>

<style>
  .sheet {
    position: relative;
    margin: auto;
    overflow: hidden;
    border: 1px solid var(--border-strong);
    background: var(--surface-sunken);
  }

  .sheet span {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    font-size: var(--text-sm);
    text-align: center;
  }

  .defect {
    position: absolute;
    min-width: 3px;
    min-height: 3px;
    background: var(--danger);
  }

  .delete {
    width: var(--control-height);
  }
</style>
