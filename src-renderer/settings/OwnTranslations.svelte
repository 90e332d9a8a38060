<!-- How a shop corrects a translation or adds one, with nothing but the installed app and an editor. -->
<script lang="ts">
  import { loadTranslation, removeTranslation, saveTranslation } from '../../src-shared/ipc/language-channels.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { attempt, messageOf, toast } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { speech } from '../state/speech.svelte.ts';
  import { ownName } from './language-choices.ts';

  const { screen, paper, own } = $derived(speech.languages);
  const inUse = $derived(screen.code === paper.code ? [screen.code] : [screen.code, paper.code]);

  /** It stays in sight while the file is being mended, but not into another language. */
  let refusal: string | undefined = $derived(void screen);

  async function save(code?: string): Promise<void> {
    const file = await call(saveTranslation, code);
    if (file) toast(t('Saved {file}', { file }));
  }

  async function load(): Promise<void> {
    refusal = undefined;
    const loaded = await call(loadTranslation).catch((error: unknown) => void (refusal = messageOf(error)));
    if (!loaded) return;
    await speech.load();
    const { code, translated, total } = loaded;
    const done = t('Loaded: {language}, with {translated} of {total, plural, one {# text} other {# texts}}.', {
      language: ownName(code),
      translated,
      total,
    });
    toast(inUse.includes(code) ? done : `${done} ${t('Choose it above to use it.')}`);
  }

  async function remove(code: string): Promise<void> {
    const path = await call(removeTranslation, code);
    await speech.load();
    if (path) toast(t('Removed. A copy is kept as {path}', { path }));
  }
</script>

<details>
  <summary class="fold">{t('Correct a translation, or add a language')}</summary>
  <div class="steps">
    <p class="muted">
      {t(
        'Save a file, edit it in Poedit or a text editor, and load it. Leave the names in braces as they are. Your words then take the place of Kerfline’s, in English too. Name a new language’s file by its code, such as it.po for Italian.',
      )}
    </p>
    <div class="actions">
      {#each inUse as code (code)}
        <Button onclick={() => attempt(() => save(code))}>
          {t('Save to edit: {language}…', { language: ownName(code) })}
        </Button>
      {/each}
      <Button onclick={() => attempt(() => save())}>{t('Save an empty template…')}</Button>
      <Button onclick={() => attempt(load)}>{t('Load a translation…')}</Button>
    </div>
    {#if refusal}<Notice tone="danger"><p class="lines">{refusal}</p></Notice>{/if}
    {#each own as code (code)}
      <Notice>
        {t('Your own file: {language} ({file})', { language: ownName(code), file: `${code}.po` })}
        {#snippet actions()}
          <Button small onclick={() => attempt(() => remove(code))}>{t('Remove')}</Button>
        {/snippet}
      </Notice>
    {/each}
  </div>
</details>

<style>
  .steps {
    display: grid;
    gap: var(--space-3);
    margin-top: var(--space-3);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .lines {
    white-space: pre-line;
  }
</style>
