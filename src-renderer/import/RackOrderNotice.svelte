<!-- A list that gives places in racks is of little use on a machine that does not keep them. -->
<script lang="ts">
  import { t } from '../../src-shared/language/translate.ts';
  import { namesInWords } from '../../src-shared/summary/display.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Notice from '../components/Notice.svelte';
  import type { MaterialChoices } from './material-choices.svelte.ts';

  const { choices }: { choices: MaterialChoices } = $props();
  const saws = $derived(choices.ignoringPlaces.filter(({ rules }) => rules.cuts === 'guillotine'));
  const routers = $derived(choices.ignoringPlaces.filter(({ rules }) => rules.cuts === 'free'));
  const names = (machines: { name: string }[]): string => namesInWords(machines.map(({ name }) => name));
</script>

{#if saws.length > 0}
  <Notice tone={choices.fillsRacks ? 'info' : 'warning'}>
    {t('The list gives places in racks.')}
    {#if choices.fillsRacks}
      {t('From now on, racks fill in order on {machines}, for all orders. You can change that under Machines.', {
        machines: names(saws),
      })}
    {:else}
      {t('Racks do not fill in order on {machines}, so the parts would come off in any order.', {
        machines: names(saws),
      })}
    {/if}
    {#snippet actions()}
      <Checkbox
        label={t('Fill racks in order')}
        checked={choices.fillsRacks}
        onchange={(checked) => choices.fillRacks(checked)}
      />
    {/snippet}
  </Notice>
{/if}
{#if routers.length > 0}
  <Notice tone="warning">
    {t('The list gives places in racks, but with the free cuts of {machines} the parts come off in any order.', {
      machines: names(routers),
    })}
  </Notice>
{/if}
