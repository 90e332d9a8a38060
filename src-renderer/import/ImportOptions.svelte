<!-- Where an import goes and how its file is read. A choice shows only where the file calls for it. -->
<script lang="ts">
  import { isWarning, ROW_DOUBTS } from '../../src-shared/import/findings.ts';
  import { ALL_WORKSHEETS, CHOICE_BEHIND, type ListChoices } from '../../src-shared/import/list-reading.ts';
  import { noteText } from '../../src-shared/import/words/notes.ts';
  import { doubtedRowsWords } from '../../src-shared/import/words/answers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { UNITS } from '../../src-shared/length/units.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import type { ImportSession } from './import-session.svelte.ts';

  const { session }: { session: ImportSession } = $props();
  const { list, choices, start } = $derived(session);

  const kinds = $derived([
    { value: 'parts', label: t('Parts to cut') },
    { value: 'stock', label: t('Stock') },
  ] as const);
  const sizes = $derived([
    { value: 'cut', label: t('Cut sizes: cut as listed') },
    { value: 'finished', label: t('Finished: allow for edges') },
  ] as const);
  const decimals = $derived([
    { value: '.', label: t('Point: 1,200.5') },
    { value: ',', label: t('Comma: 1.200,5') },
  ] as const);
  const encodings = $derived([
    { value: undefined, label: tc('encoding', 'The likeliest') },
    { value: 'windows-1252', label: tc('encoding', 'Western European') },
    { value: 'windows-1250', label: tc('encoding', 'Central European') },
    { value: 'windows-1251', label: tc('encoding', 'Cyrillic') },
    { value: 'windows-1253', label: tc('encoding', 'Greek') },
    { value: 'windows-1254', label: tc('encoding', 'Turkish') },
    { value: 'windows-1257', label: tc('encoding', 'Baltic') },
    { value: 'gbk', label: tc('encoding', 'Chinese, simplified') },
    { value: 'big5', label: tc('encoding', 'Chinese, traditional') },
    { value: 'shift_jis', label: tc('encoding', 'Japanese') },
    { value: 'euc-kr', label: tc('encoding', 'Korean') },
    { value: 'cp850', label: tc('encoding', 'Western (DOS)') },
    { value: 'macintosh', label: tc('encoding', 'Western (Mac)') },
  ]);

  // The tables have a place of their own, and so have warnings.
  const notes = $derived(list?.notes.filter((note) => note.kind !== 'tables' && !isWarning(note)) ?? []);
  const doubts = $derived(ROW_DOUBTS.filter((doubt) => choices.doubtedRows?.[doubt]));

  const isAsked = (about: keyof ListChoices): boolean => session.questions.some((question) => question.about === about);
  const matters = (about: keyof ListChoices): boolean =>
    about in choices || (list?.notes.some(({ kind }) => CHOICE_BEHIND[kind] === about) ?? false);

  /** An open question must not look answered. */
  const unanswered = (about: keyof ListChoices): { value: undefined; label: string }[] =>
    isAsked(about) ? [{ value: undefined, label: t('Choose…') }] : [];
</script>

<div class="form-grid">
  {#if !list || session.kind === 'parts'}
    {#if start.order}
      <Field label={tc('an order', 'Add to')}>
        <Select
          bind:value={session.intoOpenOrder}
          options={[
            { value: true, label: start.order.name },
            { value: false, label: t('A new order') },
          ]}
        />
      </Field>
    {/if}
    {#if !session.intoOpenOrder}
      <TextField
        label={t('Order name')}
        required
        value={session.orderName}
        onchange={(name = '') => (session.orderName = name)}
      />
    {/if}
  {/if}
  {#if list}
    <Field label={t('The list holds')}>
      <Select value={session.kind} options={kinds} onchange={(kind) => session.choose({}, kind)} />
    </Field>
    <Field label={t('Unit')}>
      <Select
        value={isAsked('unit') ? undefined : session.unit}
        options={[...unanswered('unit'), ...UNITS.map((unit) => ({ value: unit, label: unit }))]}
        onchange={(unit) => session.choose({ unit })}
      />
    </Field>
    {#if list.worksheets.length > 1}
      <Field label={t('Worksheet')}>
        <Select
          value={isAsked('worksheet') ? undefined : list.worksheet}
          options={[
            ...unanswered('worksheet'),
            ...list.worksheets.map((name) => ({ value: name, label: name })),
            { value: ALL_WORKSHEETS, label: tc('worksheets', 'All of them') },
          ]}
          onchange={(worksheet) => session.choose({ worksheet })}
        />
      </Field>
    {/if}
    {#if session.hasAllowances}
      <Field label={t('The sizes are')} hint={t('The order shows both sizes.')}>
        <Select bind:value={session.sizes} options={sizes} />
      </Field>
    {/if}
    {#if choices.decimal}
      <Field label={t('Decimal mark')}>
        <Select value={choices.decimal} options={decimals} onchange={(decimal) => session.choose({ decimal })} />
      </Field>
    {/if}
    {#if matters('encoding')}
      <Field label={t('Encoding')}>
        <Select value={choices.encoding} options={encodings} onchange={(encoding) => session.choose({ encoding })} />
      </Field>
    {/if}
  {/if}
</div>

{#if notes.length > 0}
  <ul class="muted" aria-label={t('Notes')}>
    {#each notes as note (note)}<li>{noteText(note)}</li>{/each}
  </ul>
{/if}
{#if matters('headingMaterials')}
  <Checkbox
    label={t('Each heading names the material of the rows below it')}
    checked={choices.headingMaterials ?? false}
    onchange={(headingMaterials) => session.choose({ headingMaterials })}
  />
{/if}
{#each doubts as doubt (doubt)}
  <Checkbox
    label={doubtedRowsWords()[doubt]}
    checked={choices.doubtedRows?.[doubt] === 'skip'}
    onchange={(skip) => session.choose({ doubtedRows: { [doubt]: skip ? 'skip' : 'keep' } })}
  />
{/each}

<style>
  .form-grid {
    grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  }

  ul {
    margin: 0;
    padding: 0;
    font-size: var(--text-sm);
    list-style: none;
  }
</style>
