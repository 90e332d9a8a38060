<!-- What each column of the list is taken for, above its first values. -->
<script lang="ts">
  import { COLUMN_ROLES, columnLetter, ROLE_NAMES } from '../../src-shared/import/column-roles.ts';
  import type { SampledColumn } from '../../src-shared/import/findings.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import Select from '../components/Select.svelte';
  import type { ImportSession } from './import-session.svelte.ts';

  interface Props {
    session: ImportSession;
    /** Of one table. */
    columns: SampledColumn[];
  }

  const { session, columns }: Props = $props();
  const roles = $derived(ROLE_NAMES.map((role) => ({ value: role, label: COLUMN_ROLES[role]() })));

  const filled = $derived(columns.filter(({ examples }) => examples.length > 0));
  const table = $derived(filled.at(0)?.table);
  const title = $derived(table === undefined ? t('Columns') : t('Columns of table {table}', { table }));
  const unused = $derived(session.list?.unusedColumns.filter((column) => column.table === table) ?? []);

  const asked: number[] = $derived.by(() => {
    const { question } = session;
    const named =
      question?.about === 'column' ? [question.column] : question?.about === 'second-size' ? question.second : [];
    return named.filter((column) => column.table === table).map(({ index }) => index);
  });

  const reveal = (element: HTMLElement): void => element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
</script>

<section aria-label={title}>
  <h3>
    {title}
    {#if session.columnsRecalled && table === undefined}<span class="muted">
        {t('As you last set them for this header.')}
      </span>{/if}
    {#if unused.length > 0}
      <span class="muted">
        {t('Not used: {columns}', {
          columns: unused.map(({ heading, index }) => heading || columnLetter(index)).join(', '),
        })}
      </span>
    {/if}
  </h3>
  <div class="columns">
    {#each filled as { index, heading, role, examples } (index)}
      {@const name = heading || t('Column {column}', { column: columnLetter(index) })}
      <div
        class={['column', { unused: role === 'ignore', asked: asked.includes(index) }]}
        style:--letters={COLUMN_ROLES[role]().length}
        {@attach asked.includes(index) && reveal}
      >
        <span class="name truncate" title={name}>
          {#if heading}<span class="muted">{columnLetter(index)}</span>{/if}
          {name}
        </span>
        <Select
          label={t('{column} holds', { column: name })}
          value={role}
          options={roles}
          onchange={(chosen) => session.choose({ assigned: [{ table, index, role: chosen }] })}
        />
        <span class="examples muted truncate" title={examples.join('\n')}>{examples.join(' · ')}</span>
      </div>
    {/each}
  </div>
</section>

<style>
  h3 span {
    margin-left: var(--space-1);
    font-size: var(--text-sm);
    font-weight: 400;
  }

  .columns {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-1);
    padding: var(--space-2);
    overflow-x: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  .column {
    display: grid;
    flex: 0 1 180px;
    grid-template-columns: minmax(0, 1fr);
    /* Room for the name of its role, and the arrow. */
    min-width: max(128px, var(--letters) * 0.85ch + 44px);
    gap: 2px;
    font-size: var(--text-sm);
  }

  .name {
    font-weight: 500;
  }

  .asked {
    border-radius: var(--radius);
    outline: 4px solid var(--warning-soft);
    background: var(--warning-soft);
  }

  .unused {
    color: var(--text-muted);
  }
</style>
