<!-- All that an import would store, before any of it is. -->
<script lang="ts">
  import { areaText, piecesOf } from '../../src-shared/import/list-totals.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Segmented from '../components/Segmented.svelte';
  import ColumnMapping from './ColumnMapping.svelte';
  import type { ImportSession } from './import-session.svelte.ts';
  import ImportOptions from './ImportOptions.svelte';
  import ImportQuestions from './ImportQuestions.svelte';
  import ListedRows from './ListedRows.svelte';
  import MaterialTable from './MaterialTable.svelte';
  import NewMaterials from './NewMaterials.svelte';
  import RackOrderNotice from './RackOrderNotice.svelte';
  import SkippedRows from './SkippedRows.svelte';
  import TableChoices from './TableChoices.svelte';

  interface Props {
    session: ImportSession;
    onclose: () => void;
  }

  const { session, onclose }: Props = $props();
  const formId = $props.id();
  let tab: 'materials' | 'rows' | 'skipped' = $state('materials');

  const { list, unit } = $derived(session);
  const listed = $derived(session.materials.rows.map((row) => row.listed));
  const parts = $derived(listed.flatMap((material) => material.parts));
  const isStock = $derived(list !== undefined && session.kind === 'stock');
  const rowCount = $derived(isStock ? listed.reduce((sum, { stock }) => sum + stock.length, 0) : parts.length);
  const skipped = $derived(list ? [...list.skipped, ...list.unreadWorksheets] : []);
  const totals = $derived([
    ...(isStock
      ? [t('{count, plural, one {# row} other {# rows}} of stock', { count: rowCount })]
      : [t('{count, plural, one {# piece} other {# pieces}}', { count: piecesOf(parts) }), areaText(parts, unit)]),
    t('{count, plural, one {# material} other {# materials}}', { count: listed.length }),
  ]);
  const tabs = $derived([
    { value: 'materials', label: t('Materials ({count})', { count: listed.length }) },
    { value: 'rows', label: t('Rows read ({count})', { count: rowCount }) },
    ...(list
      ? [
          {
            value: 'skipped',
            label: tc('rows of a list', 'Left out ({count})', { count: skipped.length + list.unusedColumns.length }),
          },
        ]
      : []),
  ] as { value: typeof tab; label: string }[]);

  // The dialog opens before the file is read, when Cancel is all that there is to focus.
  // An answered question takes its buttons away, so the focus is placed again then.
  let hasFocused = $state(false);
  $effect(() => {
    if (hasFocused || !session.preview || session.busy) return;
    hasFocused = true;
    const form = document.getElementById(formId);
    const target = session.isReady
      ? document.getElementById(`${formId}-submit`)
      : form?.querySelector<HTMLElement>('button, input, select');
    target?.focus();
  });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (session.isReady && (await session.commit())) onclose();
  }

  /** Enter accepts a field. Only the button imports. */
  function keepEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
  }
</script>

<Dialog
  open
  title={session.start.pasted ? t('Import pasted rows') : t('Import {file}', { file: session.start.file.name })}
  width={session.preview ? 1120 : 520}
  {onclose}
>
  <form
    id={formId}
    class={{ tall: session.preview }}
    aria-busy={session.busy}
    onsubmit={submit}
    onkeydowncapture={keepEnter}
  >
    {#if session.failure}
      <Notice tone="danger">{session.failure}</Notice>
    {:else if !session.preview}
      <p class="muted" role="status">{t('Reading the file…')}</p>
    {/if}

    <ImportQuestions {session} onanswer={() => (hasFocused = false)} onshowskipped={() => (tab = 'skipped')} />

    {#if session.preview}
      {#if !session.question}<RackOrderNotice choices={session.materials} />{/if}
      <ImportOptions {session} />
      {#if list}
        {#if list.tables.length > 1}
          <TableChoices tables={list.tables} onchange={(tables) => session.choose({ tables })} />
        {/if}
        {#each [list.columns, ...list.otherColumns] as columns, index (index)}
          <ColumnMapping {session} {columns} />
        {/each}
      {/if}
      <div class="tabs">
        <Segmented label={t('Show')} options={tabs} bind:value={tab} />
      </div>
      {#if tab === 'materials'}
        {#if list}<NewMaterials choices={session.materials} {unit} {isStock} />{/if}
        <MaterialTable choices={session.materials} {unit} {isStock} isJob={!list} />
      {:else if tab === 'rows'}
        <ListedRows {listed} {unit} {isStock} />
      {:else}
        <SkippedRows {skipped} columns={list?.unusedColumns ?? []} />
      {/if}
    {/if}
  </form>

  {#snippet footer()}
    <p class="totals" role="status">
      {#if session.question?.about === 'size'}
        <span class="muted">{t('Nothing can be imported without a length and a width.')}</span>
      {:else if session.questions.length > 1}
        <span class="muted">
          {t('Answer the question above to go on.')}
          {tc('questions', '{count, plural, one {Up to # more may follow.} other {Up to # more may follow.}}', {
            count: session.questions.length - 1,
          })}
        </span>
      {:else if session.question}
        <span class="muted">{t('Answer the question above to go on.')}</span>
      {:else if session.preview}
        {totals.join(' · ')}
      {/if}
    </p>
    <Button onclick={onclose}>{t('Cancel')}</Button>
    <Button variant="primary" type="submit" id="{formId}-submit" form={formId} disabled={!session.isReady}>
      {t('Import')}
    </Button>
  {/snippet}
</Dialog>

<style>
  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
  }

  /* So that the dialog keeps its size from tab to tab. */
  .tall {
    min-height: min(560px, 100vh - 200px);
  }

  .tabs {
    display: flex;
  }

  .totals {
    flex: 1;
    font-weight: 600;
  }
</style>
