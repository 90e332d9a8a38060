<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t } from '../../src-shared/language/translate.ts';
  import { bookOnMachine, needsThickness } from '../../src-shared/order/machine-book.ts';
  import { isPiled, takesSheetsInOrder } from '../../src-shared/order/rules-in-force.ts';
  import type { ShopMaterial, StockDetails } from '../../src-shared/order/shop-material.ts';
  import Button from '../components/Button.svelte';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import TextField from '../components/TextField.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import LengthField from '../fields/LengthField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import AddStockDialog from './AddStockDialog.svelte';
  import CuttingRules from './CuttingRules.svelte';
  import EdgeBands from './EdgeBands.svelte';
  import PileTable from './PileTable.svelte';
  import { deleteMaterial, duplicateMaterial, nameClash, stockToAdd } from './stock-actions.ts';
  import StockTable from './StockTable.svelte';

  const { material }: { material: ShopMaterial } = $props();
  const { id, rules, stock } = $derived(material);
  const bookHint = $derived.by((): string | undefined => {
    if (needsThickness(rules)) return t('Needed for books');
    return bookOnMachine(rules) > 1 ? t('Books of up to {sheets}', { sheets: bookOnMachine(rules) }) : undefined;
  });
  const offcuts = $derived(stock.filter(({ offcut }) => offcut));
  const sheets = $derived(stock.filter(({ kind, offcut }) => kind === 'sheet' && !offcut));
  const rolls = $derived(stock.filter(({ kind, offcut }) => kind === 'roll' && !offcut));

  let adding: Partial<StockDetails> | undefined = $state.raw();
</script>

{#snippet addButton(kind: 'sheet' | 'roll' | 'offcut', text: string)}
  <Button small icon={Plus} onclick={() => (adding = stockToAdd(material, kind))}>{text}</Button>
{/snippet}

<div class="card-column">
  <div class="identity">
    <TextField
      label={t('Name')}
      required
      value={rules.name}
      check={(name) => nameClash(name, id)}
      onchange={(name) => shop.changeRules(id, { name })}
    />
    <LengthField
      label={t('Thickness')}
      hint={bookHint}
      kind="allowance"
      value={rules.thickness}
      onchange={(thickness) => shop.changeRules(id, { thickness })}
    />
    <div class="actions">
      <Button icon={Copy} onclick={() => attempt(() => duplicateMaterial(material))}>{t('Duplicate')}</Button>
      <Button icon={Trash} variant="danger" onclick={() => attempt(() => deleteMaterial(material))}>
        {t('Delete')}
      </Button>
    </div>
  </div>

  {#if isPiled(material)}
    <Card
      title={t('The pile')}
      description={t(
        'Its machine takes the sheets from the top. Type a place to move a row. The rest of a batch’s last sheet goes on top.',
      )}
    >
      {#snippet actions()}
        {@render addButton('sheet', t('Add sheets'))}
        {@render addButton('offcut', t('Add offcut'))}
      {/snippet}
      <PileTable {material} />
    </Card>
  {:else}
    {#if takesSheetsInOrder(rules)}
      <Notice>
        {t(
          'Its machine takes sheets in order, but a roll lies on no pile. This material’s stock is taken in any order.',
        )}
      </Notice>
    {/if}
    <Card
      title={t('Sheets and rolls')}
      description={sheets.length + rolls.length === 0
        ? t('Add a sheet size or a roll, so that this material can be planned.')
        : t('With several sizes, a plan takes the cheapest mix. Leave an amount empty if you do not count it.')}
    >
      {#snippet actions()}
        {@render addButton('sheet', t('Add sheet size'))}
        {@render addButton('roll', t('Add roll'))}
      {/snippet}
      {#if sheets.length > 0}<StockTable items={sheets} kind="sheet" grain={rules.grain} />{/if}
      {#if rolls.length > 0}<StockTable items={rolls} kind="roll" />{/if}
    </Card>

    <Card
      title={t('Offcuts')}
      description={offcuts.length === 0 ? t('None yet. Marking an order as cut puts its offcuts here.') : undefined}
    >
      {#snippet actions()}{@render addButton('offcut', t('Add offcut'))}{/snippet}
      {#if offcuts.length > 0}<StockTable items={offcuts} kind="offcut" />{/if}
    </Card>
  {/if}

  <CuttingRules {material} />
  <EdgeBands {material} />
</div>

{#if adding}<AddStockDialog materialId={id} start={adding} onclose={() => (adding = undefined)} />{/if}

<style>
  .identity {
    display: grid;
    grid-template-columns: minmax(160px, 420px) 160px 1fr;
    gap: var(--space-4);
  }

  .actions {
    display: flex;
    justify-content: end;
    gap: var(--space-2);
    margin-top: 21px;
  }
</style>
