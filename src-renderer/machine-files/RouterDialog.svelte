<!-- The router's settings beside what it would do with them. They are kept with the machine as they are changed. -->
<script lang="ts">
  import { InputError } from '../../src-shared/base/input-error.ts';
  import { sheetTitle } from '../../src-shared/drawing/marked-pattern.ts';
  import { saveRouterPrograms } from '../../src-shared/ipc/machine-file-channels.ts';
  import type { Issued } from '../../src-shared/ipc/paper-channels.ts';
  import type { Job } from '../../src-shared/job/job.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import { programUnit } from '../../src-shared/routing/router-faults.ts';
  import { routerWork, type RouterWork } from '../../src-shared/routing/router-work.ts';
  import type { RouterSettings } from '../../src-shared/routing/router.ts';
  import { toolpathOf } from '../../src-shared/routing/toolpath.ts';
  import { durationText } from '../../src-shared/summary/saw-words.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import Select from '../components/Select.svelte';
  import { messageOf } from '../components/toasts.svelte.ts';
  import { call } from '../state/bridge.ts';
  import { shop } from '../state/shop.svelte.ts';
  import RouterFields from './RouterFields.svelte';
  import { routersOf } from './routers.ts';
  import ToolpathPreview from './ToolpathPreview.svelte';

  interface Props {
    orderId: number;
    job: Job;
    plan: Plan;
    onsaved: (issued: Issued) => void;
    onclose: () => void;
  }

  const { orderId, job, plan, onsaved, onclose }: Props = $props();
  const unit = $derived(programUnit(job.unit));
  const routers = $derived(routersOf(job));
  let chosen = $state(0);
  let shown = $state(0);
  /** For a machine that no longer exists. */
  let unkept: RouterSettings = $state.raw({});
  let failure: string | undefined = $state();
  let busy = $state(false);
  let fields: HTMLElement;

  const { machine, materials } = $derived(routers.at(chosen) ?? { materials: [] });
  const settings = $derived(machine ? (machine.rules.router ?? {}) : unkept);
  const names = $derived(materials.map(({ name }) => name));
  const kerf = $derived(formatLength(Math.min(...materials.map((each) => each.kerf)), { unit }, { withUnit: true }));

  const { work, refusal } = $derived.by((): { work?: RouterWork; refusal?: string } => {
    try {
      return { work: routerWork(job, plan, names, settings) };
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  });
  const toolpaths = $derived(work ? work.patterns.map((marked) => toolpathOf(marked, work.router)) : []);
  const runs = $derived(work?.patterns.map(({ sheets }) => sheets.length) ?? []);
  const seconds = $derived(toolpaths.reduce((sum, toolpath, index) => sum + toolpath.seconds * runs[index], 0));
  const at = $derived(Math.min(shown, toolpaths.length - 1));

  function change(changed: RouterSettings): void {
    const router = { ...settings, ...changed };
    failure = undefined;
    if (machine) void shop.changeMachine(machine.id, { rules: { ...machine.rules, router } });
    else unkept = router;
  }

  async function save(): Promise<void> {
    // A field that shows a fault still has its old value, which is not what the user sees.
    const faulty = fields.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (faulty) return faulty.focus();
    busy = true;
    try {
      const issued = await call(saveRouterPrograms, { orderId, materials: names, router: settings });
      onsaved(issued);
      if (issued.saved) onclose();
    } catch (error) {
      failure = messageOf(error);
    } finally {
      busy = false;
    }
  }
</script>

<Dialog
  open
  title={machine && routers.length === 1
    ? t('Router programs for {machine}', { machine: machine.name })
    : t('Router programs')}
  description={t('These programs have not been tried on a machine. Run your first one in the air, above the sheet.')}
  width={1200}
  {onclose}
>
  <div class="columns">
    <div class="column" bind:this={fields}>
      {#if routers.length > 1}
        <Select
          label={t('Machine')}
          options={routers.map((router, value) => ({ value, label: router.machine?.name ?? t('Another machine') }))}
          bind:value={chosen}
        />
      {/if}
      {#key chosen}<RouterFields {settings} {unit} onchange={change} />{/key}
    </div>
    <div class="column">
      {#if materials.some(({ cuts }) => cuts !== 'free')}
        <Notice>
          {t(
            'This order is planned for cuts from edge to edge. For a router, give its materials that machine under Stock.',
          )}
        </Notice>
      {/if}
      {#if work}
        {#each work.warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
        <div class="program">
          <Select
            label={t('Program to show')}
            options={work.patterns.map((marked, value) => ({
              value,
              label: t('{name}: {value}', { name: marked.material.name, value: sheetTitle(marked) }),
            }))}
            bind:value={() => at, (index) => (shown = index)}
          />
          <span>{t('About {duration} a sheet', { duration: durationText(toolpaths[at].seconds) })}</span>
        </div>
        <ToolpathPreview marked={work.patterns[at]} router={work.router} toolpath={toolpaths[at]} />
      {:else if settings.tool === undefined}
        <Notice>
          {refusal}
          {tc('the tool’s diameter', 'It can be up to {kerf}, which the plan leaves between its parts.', { kerf })}
        </Notice>
      {:else}
        <Notice tone="danger">{refusal}</Notice>
      {/if}
      {#if failure}<Notice tone="danger">{failure}</Notice>{/if}
    </div>
  </div>
  {#snippet footer()}
    <p class="total" role="status">
      {#if work}
        {t(
          '{programs, plural, one {# program} other {# programs}} for {sheets, plural, one {# sheet} other {# sheets}}: about {duration} of running, without loading',
          { programs: runs.length, sheets: runs.reduce((sum, count) => sum + count), duration: durationText(seconds) },
        )}
      {/if}
    </p>
    <Button onclick={onclose}>{t('Cancel')}</Button>
    <Button variant="primary" disabled={!work || busy} onclick={save}>{t('Save programs…')}</Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 540px minmax(0, 1fr);
    gap: var(--space-5);
  }

  .column {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }

  .program {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
  }

  .program span {
    white-space: nowrap;
  }

  .total {
    flex: 1;
  }
</style>
