<script lang="ts">
  import { oneOf } from '../../src-shared/language/lists.ts';
  import { t } from '../../src-shared/language/translate.ts';
  import { PAPERS } from '../../src-shared/order/settings.ts';
  import BackupsPanel from '../backups/BackupsPanel.svelte';
  import Card from '../components/Card.svelte';
  import Field from '../components/Field.svelte';
  import Page from '../components/Page.svelte';
  import Segmented from '../components/Segmented.svelte';
  import Select from '../components/Select.svelte';
  import TextField from '../components/TextField.svelte';
  import { shop } from '../state/shop.svelte.ts';
  import LanguageCard from './LanguageCard.svelte';
  import { currencyChoices, themeChoices, unitChoices } from './setting-choices.ts';

  const SIZE_EXAMPLES = ['600', '60cm', '23 5/8', `2' 6"`];

  const { unit, company, paper, currency, theme } = $derived(shop.settings);
</script>

<Page title={t('Settings')}>
  <div class="card-column">
    <LanguageCard />

    <Card
      title={t('Units')}
      description={t('You can type a size in any unit anywhere: {examples}.', { examples: oneOf(SIZE_EXAMPLES) })}
    >
      <div class="form-grid">
        <Field label={t('Unit')} hint={t('For stock and for new orders')}>
          <Select value={unit} options={unitChoices()} onchange={(unit) => shop.changeSettings({ unit })} />
        </Field>
        <div class="wide">
          <Field label={t('Currency')} hint={t('Prices are not converted')}>
            <Select
              value={currency}
              options={currencyChoices()}
              onchange={(currency) => shop.changeSettings({ currency })}
            />
          </Field>
        </div>
      </div>
    </Card>

    <Card title={t('Printing')}>
      <div class="form-grid">
        <div class="wide">
          <TextField
            label={t('Company name')}
            hint={t('Printed on your plans')}
            value={company}
            onchange={(company = '') => shop.changeSettings({ company })}
          />
        </div>
        <Field label={t('Paper')}>
          <Select
            value={paper}
            options={PAPERS.map((value) => ({ value, label: value }))}
            onchange={(paper) => shop.changeSettings({ paper })}
          />
        </Field>
      </div>
    </Card>

    <Card title={t('Appearance')}>
      {#snippet actions()}
        <Segmented
          label={t('Theme')}
          value={theme}
          options={themeChoices()}
          onchange={(theme) => shop.changeSettings({ theme })}
        />
      {/snippet}
    </Card>

    <Card title={t('Backups')}><BackupsPanel /></Card>
  </div>
</Page>

<style>
  .wide {
    grid-column: span 2;
  }
</style>
