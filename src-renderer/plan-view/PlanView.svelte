<!-- A plan on screen: its sheets or its summary, with zoom and the tools for editing by hand. -->
<script lang="ts">
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import Redo from '@lucide/svelte/icons/redo-2';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Undo from '@lucide/svelte/icons/undo-2';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import { markPatterns, type MarkedPattern, type Piece } from '../../src-shared/drawing/marked-pattern.ts';
  import type { Job } from '../../src-shared/job/job.ts';
  import { numberFormat } from '../../src-shared/language/numbers.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import { maySearchOn } from '../../src-shared/plan/unplaced-cause.ts';
  import { type Display } from '../../src-shared/summary/display.ts';
  import { partNumbers } from '../../src-shared/summary/numbering.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import { materialFacts } from '../../src-shared/summary/summary-words.ts';
  import { ownsUndo, type Undoable } from '../commands/focus.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import Segmented from '../components/Segmented.svelte';
  import { HandEditor } from './hand-editor.svelte.ts';
  import PlanCanvas from './PlanCanvas.svelte';
  import PlanDetails from './PlanDetails.svelte';
  import { provideBooking, type SheetBooking } from './sheet-booking.ts';
  import { statusLine } from './status-line.ts';
  import { LEAST_ZOOM, MOST_ZOOM, zoomedIn, zoomedOut } from './zoom.ts';

  /** A material's name and a part's id. */
  interface PartReference {
    material: string;
    part: string;
  }

  interface Props {
    job: Job;
    plan: Plan;
    display: Display;
    highlighted?: PartReference;
    onhover?: (part: PartReference | undefined) => void;
    /** Gets each verified edit, and must pass that very object back as `plan`. Without it the plan is read only. */
    onedit?: (plan: Plan) => void;
    onreplan?: () => void;
    booking?: SheetBooking;
    /** Gets the id of a part that is to be made once more. */
    onspoilt?: (part: string) => void;
  }

  const { job, plan, display, highlighted, onhover, onedit, onreplan, booking, onspoilt }: Props = $props();
  provideBooking(() => booking);
  const tabs = $derived([
    { value: 'sheets', label: tc('the drawings of a plan', 'Layout') },
    { value: 'summary', label: t('Summary') },
  ]);

  const editor = new HandEditor(() => ({ job, plan, onedit }));
  let tab = $state('sheets');
  let zoom = $state(1);
  let showCuts = $state(false);
  let pointed: Piece | undefined = $state.raw();
  let canvas: ReturnType<typeof PlanCanvas> | undefined = $state();

  const patterns = $derived(markPatterns(job, plan));
  const summary = $derived(summarisePlan(job, plan));
  const numbers = $derived(partNumbers(job));
  const showsSheets = $derived(tab === 'sheets' && patterns.length > 0);
  const anyLocked = $derived(patterns.some(({ pattern }) => pattern.locked));
  const lit = $derived.by((): number | undefined => {
    const material = job.materials.findIndex(({ name }) => name === highlighted?.material);
    return pointed?.number ?? (highlighted && numbers[material]?.get(highlighted.part));
  });
  const firstTrouble = $derived.by((): string | undefined => {
    const material = summary.materials.find(({ unplacedPieces }) => unplacedPieces > 0);
    const warnings = material ? materialFacts(material, display).filter(({ warning }) => warning) : [];
    return warnings
      .map(({ title, lines }, index) => (index === 0 ? lines[0] : t('{title}: {text}', { title, text: lines[0] })))
      .join('. ');
  });

  $effect.pre(() => {
    const shown = plan;
    untrack(() => editor.notice(shown));
    pointed = undefined;
  });

  function onpoint(piece: Piece | undefined, marked?: MarkedPattern): void {
    if (piece === pointed) return;
    pointed = piece;
    onhover?.(piece && marked && { material: marked.material.name, part: piece.part.id });
  }

  function reportSpoilt(): void {
    if (!editor.selected) return;
    const { material, pattern, index } = editor.selected;
    onspoilt?.(plan.materials[material].patterns[pattern].placements[index].part);
  }

  /** The focus goes back to the sheets: on a button that disables itself it would be lost, and Undo with it. */
  function edit(action: 'turn' | 'undo' | 'redo'): void {
    editor[action]();
    canvas?.focus();
  }

  const history: Undoable = {
    get canUndo() {
      return editor.canUndo;
    },
    get canRedo() {
      return editor.canRedo;
    },
    undo: () => edit('undo'),
    redo: () => edit('redo'),
  };
</script>

<div class="plan-view" {@attach ownsUndo(history)}>
  <div class="tools">
    <Segmented label={t('Show')} bind:value={tab} options={tabs} />
    <span class="spacer"></span>
    {#if showsSheets}
      {#if onedit && onreplan && anyLocked}
        <Button small title={t('Plan again, keeping the locked sheets as they are')} onclick={onreplan}>
          {t('Plan the rest')}
        </Button>
      {/if}
      <!-- There before a part is selected, since the bar must not wrap, and move the sheets, as a drag begins. -->
      {#if onspoilt}
        <Button
          small
          title={t('Order one more of this part, to replace a spoilt one')}
          disabled={!editor.selected}
          onclick={reportSpoilt}
        >
          {tc('a piece', 'Spoilt')}
        </Button>
      {/if}
      {#if onedit}
        <Button
          variant="ghost"
          icon={RotateCw}
          label={t('Turn the part ({key})', { key: 'R' })}
          disabled={!editor.selected}
          onclick={() => edit('turn')}
        />
        <Button
          variant="ghost"
          icon={Undo}
          label={t('Undo the plan edit')}
          disabled={!editor.canUndo}
          onclick={() => edit('undo')}
        />
        <Button
          variant="ghost"
          icon={Redo}
          label={t('Redo the plan edit')}
          disabled={!editor.canRedo}
          onclick={() => edit('redo')}
        />
        <span class="divider"></span>
      {/if}
      {#if patterns.some(({ pattern }) => pattern.cuts)}
        <Button
          variant="ghost"
          icon={ListOrdered}
          label={t('Show cut numbers')}
          aria-pressed={showCuts}
          onclick={() => (showCuts = !showCuts)}
        />
      {/if}
      <span class="zooming">
        <Button
          variant="ghost"
          icon={ZoomOut}
          label={t('Zoom out')}
          disabled={zoom <= LEAST_ZOOM}
          onclick={() => canvas?.zoomTo(zoomedOut(zoom))}
        />
        <Button variant="ghost" small title={t('Fit a sheet to the pane')} onclick={() => canvas?.zoomTo(1)}>
          <span class="zoom">{numberFormat({ style: 'percent' }).format(zoom)}</span>
        </Button>
        <Button
          variant="ghost"
          icon={ZoomIn}
          label={t('Zoom in')}
          disabled={zoom >= MOST_ZOOM}
          onclick={() => canvas?.zoomTo(zoomedIn(zoom))}
        />
      </span>
    {/if}
  </div>

  {#if showsSheets && firstTrouble}
    <div class="trouble">
      <Notice tone="warning">
        <p class="clamped">
          <strong>
            {t('{count, plural, one {# piece not placed.} other {# pieces not placed.}}', {
              count: summary.unplacedPieces,
            })}
          </strong>
          {firstTrouble}
        </p>
        {#snippet actions()}
          {#if onreplan && plan.materials.some(maySearchOn)}<Button small onclick={onreplan}>
              {tc('go on searching', 'Search on')}
            </Button>{/if}
          <Button small onclick={() => (tab = 'summary')}>{t('Details')}</Button>
        {/snippet}
      </Notice>
    </div>
  {/if}

  <div class="body">
    {#if showsSheets}
      <PlanCanvas
        bind:this={canvas}
        bind:zoom
        {patterns}
        {summary}
        {display}
        {editor}
        {lit}
        fade={!pointed}
        {showCuts}
        {onpoint}
      />
    {:else}
      <PlanDetails {summary} {display} />
    {/if}
  </div>

  {#if showsSheets}
    <div class="status">
      <p class={{ fault: editor.fault }} role="status">
        {statusLine(editor, patterns, { pointed, lit }, display)}
      </p>
    </div>
  {/if}
</div>

<style>
  .plan-view {
    display: flex;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 2px;
    padding: 6px var(--space-2) 6px var(--space-4);
    border-bottom: 1px solid var(--border);
  }

  .spacer {
    flex: 1;
  }

  .divider {
    height: 18px;
    margin: 0 var(--space-1);
    border-left: 1px solid var(--border);
  }

  .zooming {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .zoom {
    min-width: 4.5ch;
    font-variant-numeric: tabular-nums;
  }

  .trouble {
    padding: var(--space-2) var(--space-4) 0;
  }

  .clamped {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .body {
    flex: 1;
    min-height: 0;
  }

  /* Its height is fixed, so that a long line grows over the sheets and does not resize them in mid-drag. */
  .status {
    position: relative;
    flex: none;
    height: 28px;
  }

  .status p {
    position: absolute;
    inset: auto 0 0;
    padding: 5px var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg);
    color: var(--text-muted);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    pointer-events: none;
  }

  .status .fault {
    background: var(--danger-soft);
    color: var(--danger);
    font-weight: 600;
  }
</style>
