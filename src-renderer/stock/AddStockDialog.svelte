<script lang="ts">
  import { addStock } from '../../src-shared/ipc/stock-channels.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { StockDetails } from '../../src-shared/order/shop-material.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import SizeDoubtNotice from '../fields/SizeDoubtNotice.svelte';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';
  import StockFields from './StockFields.svelte';

  interface Props {
    materialId: number;
    start: Partial<StockDetails>;
    onclose: () => void;
  }

  const { materialId, start, onclose }: Props = $props();
  let stock = $derived(start);
  const title = $derived(
    start.offcut ? t('Add an offcut') : start.kind === 'roll' ? t('Add a roll') : t('Add a sheet size'),
  );

  const grain = $derived(shop.material(materialId)?.rules.grain);
  const onchange = (change: Partial<StockDetails>): void => void (stock = { ...stock, ...change });

  async function add(): Promise<void> {
    await call(addStock, { materialId, stock: { defects: [], ...stock } });
    await shop.load();
  }
</script>

<FormDialog
  {title}
  description={start.kind === 'sheet' ? t('The length runs along the grain, where there is one.') : undefined}
  action={t('Add')}
  onsubmit={add}
  {onclose}
>
  <div class="form-grid"><StockFields {stock} {onchange} /></div>
  <SizeDoubtNotice {stock} unit={shop.settings.unit} {grain} onfix={onchange} />
</FormDialog>
