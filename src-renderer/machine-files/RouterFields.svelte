<!-- A router's settings. One that is left empty has the default that it shows. -->
<script lang="ts">
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import type { Nanometres } from '../../src-shared/length/units.ts';
  import { readCount, readLength, typedLength, type Typed } from '../../src-shared/order/read-typed.ts';
  import { codeFault, countFault, lengthFault, type RouterLength } from '../../src-shared/routing/router-faults.ts';
  import { routerDefaults, type ROUTER_CHOICES, type RouterSettings } from '../../src-shared/routing/router.ts';
  import Field from '../components/Field.svelte';
  import Select from '../components/Select.svelte';
  import ValueField from '../components/ValueField.svelte';

  type Chosen = keyof typeof ROUTER_CHOICES;

  const words: { [Name in Chosen]: Record<(typeof ROUTER_CHOICES)[Name][number], string> } = $derived({
    origin: {
      'front-left': tc('corner of a router’s table', 'Front left'),
      'front-right': tc('corner of a router’s table', 'Front right'),
      'back-left': tc('corner of a router’s table', 'Back left'),
      'back-right': tc('corner of a router’s table', 'Back right'),
    },
    lengthAlong: { x: tc('router', 'Along X'), y: tc('router', 'Along Y') },
    zZero: { spoilboard: tc('router', 'Spoilboard'), top: tc('router', 'Top of the sheet') },
    direction: { conventional: tc('router', 'Conventional'), climb: tc('router', 'Climb') },
    hold: { tabs: tc('router', 'Tabs'), skin: tc('router', 'Onion skin'), none: tc('router', 'Vacuum alone') },
    dialect: { linuxcnc: 'LinuxCNC', grbl: 'GRBL' },
  });

  interface Props {
    settings: RouterSettings;
    unit: 'mm' | 'in';
    onchange: (change: RouterSettings) => void;
  }

  const { settings, unit, onchange }: Props = $props();
  const usual = $derived({ ...routerDefaults(unit, settings.tool), tool: undefined });
  const hold = $derived(settings.hold ?? usual.hold);

  function readFeed(text: string): Typed<Nanometres> {
    const typed = readLength(text.replace(/ *\/ *min$/i, ''), unit, 'size');
    return typed.error
      ? { error: t('Write a number, such as {example}.', { example: formatLength(usual.feed, { unit }) }) }
      : typed;
  }
</script>

{#snippet length(field: RouterLength, label: string)}
  {@const isFeed = /feed/i.test(field)}
  {@const kind = isFeed ? 'size' : 'allowance'}
  {@const fallback = usual[field]}
  <ValueField
    {label}
    value={settings[field]}
    suffix={isFeed ? `${unit}/min` : unit}
    placeholder={fallback ? formatLength(fallback, { unit }) : undefined}
    format={(value) => typedLength(value, unit, kind)}
    read={(text) => (isFeed ? readFeed(text) : readLength(text, unit, kind))}
    check={(value) => lengthFault(field, value, unit)}
    onchange={(value) => onchange({ [field]: value })}
  />
{/snippet}

{#snippet count(field: 'spindle' | 'dwell', label: string, suffix: string)}
  <ValueField
    {label}
    {suffix}
    value={settings[field]}
    placeholder={`${usual[field]}`}
    format={String}
    read={(text) => readCount(text, 0)}
    check={(value) => countFault(field, value)}
    onchange={(value) => onchange({ [field]: value })}
  />
{/snippet}

{#snippet choice(field: Chosen, label: string)}
  <Field {label}>
    <Select
      value={settings[field] ?? usual[field]}
      options={Object.entries(words[field]).map(([value, label]) => ({ value, label }))}
      onchange={(value: string) => onchange({ [field]: value })}
    />
  </Field>
{/snippet}

{#snippet code(field: 'startCode' | 'endCode', label: string, placeholder: string)}
  <Field {label} error={codeFault(settings[field] ?? '')}>
    <textarea
      {placeholder}
      spellcheck="false"
      maxlength="1000"
      value={settings[field] ?? ''}
      onchange={({ currentTarget }) => onchange({ [field]: currentTarget.value.trim() || undefined })}></textarea>
  </Field>
{/snippet}

<div class="fields">
  <h3>{tc('router', 'Tool')}</h3>
  {@render length('tool', tc('router', 'Diameter'))}
  {@render count('spindle', tc('router', 'Spindle speed'), tc('router', 'rpm'))}
  {@render choice('direction', tc('router', 'Milling'))}
  {@render length('feed', tc('router', 'Feed'))}
  {@render length('plungeFeed', tc('router', 'Plunge feed'))}
  {@render length('passDepth', tc('router', 'Depth of a pass'))}

  <h3>{tc('router', 'On the table')}</h3>
  {@render choice('origin', tc('router', 'X0 Y0 at'))}
  {@render choice('zZero', tc('router', 'Z0 on'))}
  {@render choice('lengthAlong', tc('router', 'Sheet’s length'))}
  {@render length('safeHeight', tc('router', 'Safe height'))}
  {@render length('spoilboardDepth', tc('router', 'Into the spoilboard'))}
  <span></span>
  {@render choice('hold', tc('router', 'Parts are held by'))}
  {#if hold === 'tabs'}
    {@render length('tabWidth', tc('router', 'Tab width'))}
    {@render length('tabHeight', tc('router', 'Tab height'))}
  {:else if hold === 'skin'}
    {@render length('skin', tc('router', 'Skin thickness'))}
  {/if}

  <h3>{tc('router', 'Controller')}</h3>
  {@render choice('dialect', tc('router', 'Dialect'))}
  {@render count('dwell', tc('router', 'Wait for the spindle'), 's')}
  {@render length('rapidFeed', tc('router', 'Rapid speed'))}
  <div class="code">
    {@render code('startCode', t('Your G-code before the start'), t('Such as {example}', { example: 'M8' }))}
    {@render code('endCode', t('Your G-code at the end'), t('Such as {example}', { example: 'M9' }))}
  </div>
</div>

<style>
  .fields,
  .code {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-content: start;
    gap: var(--space-2) var(--space-3);
  }

  h3,
  .code {
    grid-column: 1 / -1;
  }

  h3 {
    font-size: var(--text-md);
  }

  .code {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  textarea {
    height: 48px;
    padding-block: var(--space-1);
    resize: none;
  }
</style>
