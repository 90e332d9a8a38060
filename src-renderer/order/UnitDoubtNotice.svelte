<!-- Asks whether the order's numbers were meant in another unit, and offers to read them so. -->
<script lang="ts">
  import { getPreference, setPreference } from '../../src-shared/ipc/settings-channels.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import type { Unit } from '../../src-shared/length/units.ts';
  import type { OrderPart } from '../../src-shared/order/order.ts';
  import { doubtUnit, readAnew, type UnitDoubt } from '../../src-shared/order/unit-doubt.ts';
  import { sizeText } from '../../src-shared/summary/display.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import type { OrderEditor } from '../state/order-editor.svelte.ts';
  import { shop } from '../state/shop.svelte.ts';

  const { editor, onanswered }: { editor: OrderEditor; onanswered: () => void } = $props();
  const { order } = $derived(editor);

  const reasons: Record<UnitDoubt['reason'], string> = $derived({
    'beside-inches': t('Some sizes are in inches, and others are plain numbers.'),
    'too-small': t('These parts are very small for millimetres.'),
    'too-large': t('These sizes are very large for inches.'),
  });
  const actions = $derived({
    in: {
      order: t('Read the order as inches'),
      row: t('Read this row as inches'),
      rows: t('Read these rows as inches'),
    },
    cm: {
      order: t('Read the order as centimetres'),
      row: t('Read this row as centimetres'),
      rows: t('Read these rows as centimetres'),
    },
    mm: {
      order: t('Read the order as millimetres'),
      row: t('Read this row as millimetres'),
      rows: t('Read these rows as millimetres'),
    },
  });

  const isOnRoll = ({ materialId }: OrderPart): boolean =>
    !!shop.material(materialId)?.stock.some(({ kind }) => kind === 'roll');
  const doubt = $derived(editor.readOnly ? undefined : doubtUnit(order, editor.notations, isOnRoll));

  /** What the planner has said is right. A row that comes under doubt later is asked about again. */
  let kept: unknown[] | undefined = $state.raw();
  const key = $derived(`sizes-kept:${order.id}`);
  const questionsOf = ({ reason, rows, wholeOrder }: UnitDoubt): string[] =>
    wholeOrder ? [reason] : rows.map((row) => `${order.parts[row].length}x${order.parts[row].width}`);
  const isOpen = $derived(doubt && kept && !questionsOf(doubt).every((question) => kept?.includes(question)));

  $effect(() => {
    const asked = key;
    void attempt(() => call(getPreference, asked)).then((stored) => (kept = Array.isArray(stored) ? stored : []));
  });

  function keep(answered: UnitDoubt): void {
    const value = [...new Set([...(kept ?? []).map(String), ...questionsOf(answered)])];
    kept = value;
    void attempt(() => call(setPreference, { key, value }));
    onanswered();
  }

  function accept(accepted: UnitDoubt): void {
    editor.readAnew(accepted);
    onanswered();
  }

  const inWords = ({ length = 0, width = 0 }: OrderPart, unit: Unit): string =>
    `${sizeText({ length, width }, { unit })} ${unit}`;

  function example({ rows, meant, orMeant }: UnitDoubt): string {
    const reread = (row: number): OrderPart => readAnew(order.parts[row], meant, order.unit, editor.notations);
    const row = rows.find((each) => reread(each) !== order.parts[each]) ?? rows[0];
    const [typed, size] = [inWords(order.parts[row], order.unit), inWords(reread(row), meant)];
    return orMeant
      ? t('Row {row} is {typed}. Did you mean {size}, or {unit}?', { row: row + 1, typed, size, unit: orMeant })
      : t('Row {row} is {typed}. Did you mean {size}?', { row: row + 1, typed, size });
  }
</script>

{#if doubt && isOpen}
  {@const scope = doubt.wholeOrder ? 'order' : doubt.rows.length === 1 ? 'row' : 'rows'}
  <div class="doubt">
    <Notice tone="warning">
      <p><strong>{example(doubt)}</strong></p>
      <p>{reasons[doubt.reason]}</p>
      {#if scope === 'rows'}<p class="truncate">
          {t('Rows: {numbers}', { numbers: doubt.rows.map((row) => row + 1).join(', ') })}
        </p>{/if}
      <div class="answers">
        <Button small onclick={() => accept(doubt)}>{actions[doubt.meant][scope]}</Button>
        {#if doubt.orMeant}
          {@const meant = doubt.orMeant}
          <Button small onclick={() => accept({ ...doubt, meant })}>{actions[meant][scope]}</Button>
        {/if}
        <Button small variant="ghost" onclick={() => keep(doubt)}>{t('Keep as typed')}</Button>
      </div>
    </Notice>
  </div>
{/if}

<style>
  .doubt {
    padding: var(--space-2);
    border-top: 1px solid var(--border);
  }

  strong {
    font-weight: 600;
  }

  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    margin: var(--space-2) 0 var(--space-1);
  }
</style>
