<!-- The plan at the saw: the whole screen, one cut at a time, by key or touch. -->
<script lang="ts">
  import ChevronsLeft from '@lucide/svelte/icons/chevrons-left';
  import ChevronsRight from '@lucide/svelte/icons/chevrons-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import { onMount } from 'svelte';
  import { markPatterns, sheetTitle } from '../../src-shared/drawing/marked-pattern.ts';
  import { setFullScreen } from '../../src-shared/ipc/paper-channels.ts';
  import type { Job } from '../../src-shared/job/job.ts';
  import { isCutInOrder } from '../../src-shared/job/machine-rules.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import type { Plan } from '../../src-shared/plan/plan.ts';
  import {
    bookAt,
    stepBack,
    stepForward,
    tasksOf,
    validPosition,
    type SawPosition,
  } from '../../src-shared/sawing/saw-walk.ts';
  import type { Display } from '../../src-shared/summary/display.ts';
  import { summarisePlan } from '../../src-shared/summary/plan-summary.ts';
  import { listSheets } from '../../src-shared/summary/sheet-marks.ts';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { coversScreen } from '../components/open-dialogs.svelte.ts';
  import ProgressBar from '../components/ProgressBar.svelte';
  import { attempt, messageOf } from '../components/toasts.svelte.ts';
  import type { SheetBooking } from '../plan-view/sheet-booking.ts';
  import { call } from '../state/bridge.ts';
  import { speech } from '../state/speech.svelte.ts';
  import SawDrawing from './SawDrawing.svelte';
  import SawEnd from './SawEnd.svelte';
  import SawInstruction from './SawInstruction.svelte';

  interface Props {
    job: Job;
    plan: Plan;
    display: Display;
    /** It is then only looked through. */
    isOrderCut: boolean;
    booking: SheetBooking;
    onspoilt: (part: string) => void;
    position?: Partial<SawPosition>;
    onmove: (position: SawPosition) => void;
    onclose: () => void;
  }

  const { job, plan, display, isOrderCut, booking, onspoilt, position, onmove, onclose }: Props = $props();

  const patterns = $derived(markPatterns(job, plan));
  const listed = $derived(listSheets(plan));
  const sheets = $derived(listed.length);
  const uncut = $derived(isOrderCut ? [] : listed.flatMap(({ isCut }, index) => (isCut ? [] : index)));
  // The view's own copy leads, so that quick presses do not wait for the store.
  let moved: SawPosition | undefined = $state.raw();
  const now = $derived(validPosition(patterns, moved ?? position ?? { sheet: uncut.at(0) }));
  const current = $derived(bookAt(patterns, now.sheet));
  const marked = $derived(current?.marked);
  const tasks = $derived(marked ? tasksOf(marked) : []);
  const alike = $derived(current ? current.marked.pattern.count - current.copy : 0);
  const atLastCut = $derived(now.step === tasks.length);
  const size = $derived(current?.size ?? 1);
  /** Of the book's sheets, those that are still to be cut. */
  const left = $derived(listed.slice(now.sheet, now.sheet + size).filter((sheet) => !sheet.isCut).length);
  const isCut = $derived(!!current && left === 0);
  const doneLabel = $derived.by((): string => {
    if (isCut || isOrderCut) return size > 1 ? t('Book done') : t('Sheet done');
    if (tasks.length === 0 && marked?.pieces.length === 0) return t('Done: it is set aside');
    return left > 1
      ? t('Done: mark all {count, plural, one {#} other {#}} as cut', { count: left })
      : t('Done: mark it as cut');
  });
  /** Where sheets are cut in order, the first before this one that is not cut yet. */
  const skipped = $derived(
    marked && !isOrderCut && isCutInOrder(marked.material)
      ? listed.slice(0, now.sheet).find((sheet) => sheet.material === marked.materialIndex && !sheet.isCut)
      : undefined,
  );
  let failure: string | undefined = $state();
  let isBooking = false;
  let content: HTMLElement | null = $state(null);

  function go(to: SawPosition): void {
    moved = validPosition(patterns, to);
    failure = undefined;
    onmove(moved);
    content?.focus();
  }

  /** Tells whether the store took it. */
  async function book(how: keyof SheetBooking, count: number): Promise<boolean> {
    const chosen = listed.slice(now.sheet, now.sheet + count).filter((sheet) => sheet.isCut === (how === 'unmark'));
    if (isBooking) return false;
    isBooking = true;
    try {
      if (chosen.length > 0) await booking[how](chosen.map(({ stock, sheet }) => ({ stock, sheet })));
      failure = undefined;
    } catch (error) {
      failure = messageOf(error);
    }
    isBooking = false;
    content?.focus();
    return failure === undefined;
  }

  /** Marks this sheet and the next `count - 1` as cut, and goes on to the next that is not. */
  async function finishSheets(count: number): Promise<void> {
    if (isOrderCut) return skip(count);
    const next = uncut.find((index) => index >= now.sheet + count) ?? sheets;
    if (await book('mark', count)) go({ sheet: next, step: 0 });
  }

  const forward = (): void => (current && atLastCut ? void finishSheets(size) : go(stepForward(patterns, now)));
  const back = (): void => go(stepBack(patterns, now));
  const skip = (count: number): void => go({ sheet: now.sheet + count, step: 0 });
  const KEYS: Partial<Record<string, () => void>> = {
    ArrowRight: forward,
    ArrowDown: forward,
    Enter: forward,
    ' ': forward,
    ArrowLeft: back,
    ArrowUp: back,
    Backspace: back,
    PageDown: () => skip(size),
    PageUp: () => skip(now.step > 0 ? 0 : -1),
  };

  function onkeydown(event: KeyboardEvent): void {
    const pressesButton = event.target instanceof HTMLButtonElement && (event.key === 'Enter' || event.key === ' ');
    const action = KEYS[event.key];
    if (!action || pressesButton) return;
    event.preventDefault();
    // A key or pedal held down must not run through cuts that were never made.
    if (!event.repeat) action();
  }

  function focusContent(event: Event): void {
    event.preventDefault();
    content?.focus();
  }

  onMount(() => {
    speech.atTheSaw = true;
    void attempt(() => call(setFullScreen, true));
    return () => {
      speech.atTheSaw = false;
      void attempt(() => call(setFullScreen, false));
    };
  });
</script>

<Dialog.Root open onOpenChange={(open) => open || onclose()}>
  <Dialog.Portal>
    <Dialog.Content
      class="saw-view"
      aria-label={t('At the saw')}
      bind:ref={content}
      onOpenAutoFocus={focusContent}
      {onkeydown}
    >
      <header {@attach coversScreen}>
        <Button icon={ChevronsLeft} label={t('Previous sheet')} disabled={now.sheet === 0} onclick={() => skip(-1)} />
        <Button icon={ChevronsRight} label={t('Next sheet')} disabled={!current} onclick={() => skip(size)} />
        <h2 class="truncate">
          {#if current}{sheetTitle(current.marked, current.copy, size)} · {current.marked.material.name}{/if}
          <span class="muted">{job.name}</span>
        </h2>
        {#if current && (isCut || !isOrderCut)}
          <Button icon={CircleCheck} aria-pressed={isCut} onclick={() => book(isCut ? 'unmark' : 'mark', size)}>
            {isCut ? t('Not cut after all') : t('Mark as cut')}
          </Button>
        {/if}
        <Button icon={X} onclick={onclose}>{t('Close')}</Button>
      </header>
      <ProgressBar label={t('Sheets cut')} value={1 - uncut.length / Math.max(sheets, 1)} />
      <div>
        {#if failure}
          <Notice tone="danger">{failure}</Notice>
        {:else if isCut && !isOrderCut}
          <Notice tone="warning">{t('This one is marked as cut already.')}</Notice>
        {:else if skipped}
          <Notice tone="warning">
            {t('These sheets are cut in order, and sheet {number} is not marked as cut yet.', {
              number: skipped.sheet,
            })}
          </Notice>
        {/if}
      </div>

      {#if current}
        {@const task = now.step > 0 ? tasks[now.step - 1] : undefined}
        <div class="work">
          <SawDrawing marked={current.marked} done={tasks.slice(0, Math.max(now.step - 1, 0))} {task} {display} />
          <SawInstruction
            marked={current.marked}
            copy={current.copy}
            {size}
            stacked={isCut ? size : left}
            {task}
            previous={tasks[now.step - 2]}
            {display}
            onspoilt={(part) => [onspoilt(part), content?.focus()]}
          />
        </div>
      {:else}
        <SawEnd uncutSheets={uncut.length} unplacedPieces={summarisePlan(job, plan).unplacedPieces} />
      {/if}

      <footer>
        <Button disabled={now.sheet === 0 && now.step === 0} onclick={back}>{t('Back')}</Button>
        <p class="count">
          {#if current && now.step > 0}{marked?.pattern.cuts
              ? t('Cut {number} of {total}', { number: now.step, total: tasks.length })
              : t('Piece {number} of {total}', { number: now.step, total: tasks.length })}{/if}
        </p>
        {#if atLastCut && alike > size}<Button onclick={() => finishSheets(alike)}>
            {t('All {count, plural, one {#} other {#}} like this are cut', { count: alike })}
          </Button>{/if}
        {#if current}
          <Button variant="primary" onclick={forward}>
            {atLastCut
              ? doneLabel
              : now.step === 0
                ? tc('button: begin cutting', 'Start')
                : tc('button: the next cut', 'Next')}
          </Button>
        {:else}
          <Button onclick={() => go({ sheet: uncut.at(0) ?? 0, step: 0 })}>
            {uncut.length > 0 ? t('Go to the first that is not cut') : t('Back to the start')}
          </Button>
        {/if}
      </footer>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.saw-view) {
    --control-height: 2.4em;
    position: fixed;
    inset: 0;
    z-index: 35;
    display: grid;
    grid-template: auto auto auto minmax(0, 1fr) auto / minmax(0, 1fr);
    outline: none;
    background: var(--bg);
    font-size: clamp(16px, min(1.5vw, 2.7vh), 30px);
    user-select: none;
  }

  /* Clear of the large buttons. */
  :global(body:has(.saw-view) .toasts) {
    bottom: 14vh;
  }

  header,
  footer {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 0.5em 1em;
    background: var(--surface);
  }

  header :global(svg) {
    width: 1.2em;
    height: 1.2em;
  }

  h2 {
    flex: 1;
    font-size: 1.2em;
  }

  h2 .muted {
    margin-left: 0.6em;
    font-weight: 400;
  }

  .work {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 21em;
    gap: 1.5em;
    padding: 1.2em;
    overflow: hidden;
  }

  footer {
    --control-height: 2.7em;
    border-top: 1px solid var(--border);
    font-size: 1.25em;
  }

  /* High enough for two lines, which longer languages need. */
  footer :global(.button) {
    flex: 0 1 auto;
    min-width: 7em;
    padding: 0 1em;
    line-height: 1.1;
    white-space: normal;
  }

  footer :global(.button.primary) {
    min-width: 16.8em;
  }

  .count {
    flex: 1;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    padding-left: 0.5em;
    white-space: nowrap;
  }
</style>
