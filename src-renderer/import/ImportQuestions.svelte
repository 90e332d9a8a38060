<!-- What must be settled before an import, and what should give pause. -->
<script lang="ts">
  import { isWarning } from '../../src-shared/import/findings.ts';
  import type { ListChoices } from '../../src-shared/import/list-reading.ts';
  import { answersTo } from '../../src-shared/import/words/answers.ts';
  import { noteText } from '../../src-shared/import/words/notes.ts';
  import { placeText } from '../../src-shared/import/words/places.ts';
  import { questionText } from '../../src-shared/import/words/questions.ts';
  import { reasonText } from '../../src-shared/import/words/reasons.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Checkbox from '../components/Checkbox.svelte';
  import Notice from '../components/Notice.svelte';
  import type { ImportSession } from './import-session.svelte.ts';

  interface Props {
    session: ImportSession;
    onanswer: () => void;
    onshowskipped: () => void;
  }

  const { session, onanswer, onshowskipped }: Props = $props();
  const { question, badRows } = $derived(session);
  const warnings = $derived(session.list?.notes.filter(isWarning) ?? []);

  /** A double click must not answer the next question too. */
  function answer(choice: ListChoices): void {
    if (session.busy) return;
    session.choose(choice);
    onanswer();
  }
</script>

<!-- One at a time, since an answer often settles the next. -->
{#if question}
  <Notice tone="warning">
    {questionText(question)}
    {#snippet actions()}
      <div class="answers">
        {#each answersTo(question) as { choice, label }, index (index)}
          <Button small onclick={() => answer(choice)}>{label}</Button>
        {/each}
      </div>
    {/snippet}
  </Notice>
{:else}
  {#if badRows.length > 0}
    <Notice tone="danger">
      {t('{place}: {cause}', { place: placeText(badRows[0].place), cause: reasonText(badRows[0].reason) })}
      {#if badRows.length > 1}{t('In all, {count, plural, one {# row} other {# rows}} cannot be read.', {
          count: badRows.length,
        })}{/if}
      {#snippet actions()}
        <Checkbox
          label={badRows.length > 1 ? tc('rows of a list', 'Import without them') : t('Import without this row')}
          bind:checked={session.leaveOutBadRows}
        />
        <Button small onclick={onshowskipped}>{t('Show')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if warnings.length > 0}
    <Notice tone="warning">{warnings.map(noteText).join(' ')}</Notice>
  {/if}
{/if}

<style>
  .answers {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: var(--space-1);
    max-width: 50%;
  }
</style>
