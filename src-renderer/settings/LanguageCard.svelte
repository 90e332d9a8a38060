<script lang="ts">
  import { setSettings } from '../../src-shared/ipc/settings-channels.ts';
  import { offeredFor, type LanguageSettings } from '../../src-shared/language/choose-language.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Card from '../components/Card.svelte';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';
  import { speech } from '../state/speech.svelte.ts';
  import { formatExample, languageChoices, localeChoices } from './language-choices.ts';
  import OwnTranslations from './OwnTranslations.svelte';

  const { language, paperLanguage, locale } = $derived(shop.settings);
  const { offered } = $derived(speech.languages);
  const languages = $derived(languageChoices(offered));

  async function change(changed: Partial<LanguageSettings>): Promise<void> {
    const settings = (shop.settings = { ...shop.settings, ...changed });
    await shop.write(() => call(setSettings, settings).then(() => speech.load()));
  }
</script>

<Card
  title={t('Language')}
  description={t('The translations are model-made, so a word may not be the one that your trade uses.')}
>
  <div class="form-grid">
    <Field label={t('Language')}>
      <Select
        value={offeredFor(language, offered) ?? ''}
        options={[{ value: '', label: t('As the system') }, ...languages]}
        onchange={(language) => change({ language })}
      />
    </Field>
    <Field label={t('Paper and the saw view')} hint={t('For plans, labels and the person at the saw')}>
      <Select
        value={offeredFor(paperLanguage, offered) ?? ''}
        options={[{ value: '', label: t('The same language') }, ...languages]}
        onchange={(paperLanguage) => change({ paperLanguage })}
      />
    </Field>
    <Field label={t('Numbers and dates')} hint={t('For example: {example}', { example: formatExample() })}>
      <Select
        value={locale}
        options={[{ value: '', label: tc('format of numbers and dates', 'Automatic') }, ...localeChoices()]}
        onchange={(locale) => change({ locale })}
      />
    </Field>
  </div>
  <OwnTranslations />
</Card>

<style>
  .form-grid {
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  }
</style>
