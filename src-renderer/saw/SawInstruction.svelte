<!-- What to do now, in type that reads from the saw. -->
<script lang="ts">
  import { edgesInWords, pieceNotes, rackNote, type MarkedPattern } from '../../src-shared/drawing/marked-pattern.ts';
  import type { Side } from '../../src-shared/job/job.ts';
  import { takesFromPile } from '../../src-shared/job/prices.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import { formatLength } from '../../src-shared/length/format-length.ts';
  import { partsOffRest, seversRoll, type Outcome } from '../../src-shared/sawing/saw-steps.ts';
  import type { Task } from '../../src-shared/sawing/saw-walk.ts';
  import { cutName, hasFence, outcomeText, roughName, workpieceName } from '../../src-shared/sawing/step-words.ts';
  import { sizeText, stockText, type Display } from '../../src-shared/summary/display.ts';
  import { setAsideAdvice } from '../../src-shared/summary/pile-words.ts';
  import Button from '../components/Button.svelte';

  interface Props {
    marked: MarkedPattern;
    /** The book's first sheet among the pattern's, its sheets, and how many of those go on the saw. */
    copy: number;
    size: number;
    stacked: number;
    /** Absent while the stock is being fetched. */
    task?: Task;
    previous?: Task;
    display: Display;
    /** Gets the id of a part that is to be made once more. */
    onspoilt: (part: string) => void;
  }

  const { marked, copy, size, stacked, task, previous, display, onspoilt }: Props = $props();
  const step = $derived(task?.step);
  const measure = $derived(step ? formatLength(step.measure, display) : '');
  const unmoved = $derived(
    step?.setting === 'fence' && previous?.step?.setting === 'fence' && previous.step.measure === step.measure,
  );
  const setting = $derived(
    hasFence(marked) ? (unmoved ? t('fence stays at') : t('set the fence to')) : t('measure from this edge'),
  );
  const taken = $derived.by((): string => {
    if (!step) return '';
    if (step.name) return step.rough ? roughName(step.name) : t('Piece {letter}', { letter: step.name });
    if (marked.material.rackOrder) return workpieceName(step, marked);
    return step.cut.stage > 0 && previous?.step?.cut.stage ? t('What is left') : workpieceName(step, marked);
  });
  const alike = $derived(marked.pattern.count - copy);
  /** Parts that have waited come off together, and the last one's rack must not be pushed off the screen. */
  const shrinking = $derived(marked.material.rackOrder ? Math.min(1, 1.7 / (task?.outcomes.length || 1)) : 1);
  /** A part that is the whole sheet comes off without a cut. */
  const uncutTurn = $derived(marked.pattern.cuts?.length === 0 ? marked.pieces.at(0)?.turn : undefined);

  const TAKE_OFF: Record<Side, () => string> = {
    top: () => t('take off the top edge'),
    bottom: () => t('take off the bottom edge'),
    left: () => t('take off the left edge'),
    right: () => t('take off the right edge'),
  };

  function detailsOf(outcome: Outcome): string {
    if (outcome.kind === 'strip') {
      if (outcome.waits) return t('It is to size, but others come off before it');
      if (outcome.isNext) return t('Cut it next');
      return outcome.rough ? t('Set it aside: it is not yet to size') : t('Mark it and set it aside');
    }
    if (outcome.kind === 'offcut') return `${sizeText(outcome.offcut, display)} · ${tc('an offcut', 'keep it')}`;
    const { piece } = outcome;
    const notes = pieceNotes(piece.turn ? { ...piece, part: { ...piece.part, rack: undefined } } : piece);
    const waited = outcome.waited ? [t('The one that waited')] : [];
    return [...waited, sizeText(piece.part, display), ...edgesInWords(piece.part), ...notes].join(' · ');
  }
</script>

<div class="instruction" aria-live="polite">
  {#if !task}
    <section>
      <h3>
        {takesFromPile(marked.material)
          ? t('Take the next sheet off the pile')
          : tc('heading at the saw: get this stock', 'Fetch')}
      </h3>
      <p class="large">{marked.material.name}</p>
      <p class="large plain">{stockText(marked.stock, display)}</p>
      {#if stacked > 1}<p class="large">
          {t('Stack {count, plural, one {#} other {#}} in one book', { count: stacked })}
        </p>{/if}
    </section>
    <section>
      {#if marked.pieces.length === 0}
        <p class="large">{setAsideAdvice()}</p>
      {:else}
        <p>
          {stacked > 1
            ? t('{count, plural, one {# piece} other {# pieces}} to cut from each. Lay them as drawn.', {
                count: marked.pieces.length,
              })
            : t('{count, plural, one {# piece} other {# pieces}} to cut from it. Lay it as drawn.', {
                count: marked.pieces.length,
              })}
        </p>
        {#if marked.stock.defects.length > 0}<p><strong>{t('Check that its defects lie as drawn.')}</strong></p>{/if}
      {/if}
      {#if uncutTurn}<p class="large rack">{rackNote(uncutTurn, size > 1 ? undefined : copy)}</p>{/if}
      {#if alike > size}<p>
          <strong>
            {t('{count, plural, one {# like this is} other {# like this are}} left to cut.', { count: alike })}
          </strong>
        </p>{/if}
    </section>
  {:else}
    {#if step}
      <section>
        <h3>{tc('the piece to put on the saw', 'Take')}</h3>
        <p class="large">
          {taken}&nbsp;
          {#if !seversRoll(step.cut, marked)}<span class="plain">{sizeText(step.workpiece, display)}</span>{/if}
        </p>
      </section>
      <section>
        <h3>
          <span class="key cut"></span>{cutName(step, marked)} ·
          {#if step.setting === 'fence'}<span class="key"></span>{setting}
          {:else}{TAKE_OFF[step.edge]()}{/if}
        </h3>
        <p class="measure" style:--characters={Math.max(measure.length + 1, 6)}>
          <output aria-label={tc('the length to set on the saw', 'Measure')}>{measure}</output><span class="unit">
            {display.unit}
          </span>
        </p>
        {#if step.setting === 'waste' && marked.material.kerf > 0}<p class="muted">
            {t("The blade's width is included.")}
          </p>{/if}
      </section>
    {/if}
    {#if task.outcomes.length > 0}
      <section style:font-size="{shrinking}em">
        <h3>
          {step ? tc('heading of what a cut gives', 'Gives') : tc('heading at the saw: cut this piece out', 'Cut out')}
        </h3>
        {#each task.outcomes as outcome, index (index)}
          <p class="large outcome">
            {stacked > 1 && outcome.kind === 'part' ? `${stacked} × ` : ''}{outcomeText(outcome, { copy, size })}
          </p>
          {#if outcome.kind === 'part' && outcome.piece.turn}
            <p class="large outcome rack">{rackNote(outcome.piece.turn, size > 1 ? undefined : copy)}</p>
          {/if}
          <p class={{ large: !step }}>{detailsOf(outcome)}</p>
          {#if !step && outcome.kind === 'part'}
            <p class="place">
              {t('{left} from the left, {top} from the top', {
                left: formatLength(outcome.piece.x, display),
                top: formatLength(outcome.piece.y, display),
              })}
            </p>
          {/if}
          {#if outcome.kind === 'part'}
            <p class="spoilt">
              <Button onclick={() => onspoilt(outcome.piece.part.id)}>{t('Spoilt: order it again')}</Button>
            </p>
          {/if}
        {/each}
      </section>
    {:else if step?.setting === 'fence' && !seversRoll(step.cut, marked) && !partsOffRest(step, marked)}
      <p class="muted">{t('Only waste comes off.')}</p>
    {/if}
    {#if step && alike <= size && partsOffRest(step, marked)}
      <p>
        <strong>
          {size > 1
            ? t('Put the rest of the last sheet on top of the pile.')
            : t('Put the rest of the sheet on top of the pile.')}
        </strong>
      </p>
    {/if}
  {/if}
</div>

<style>
  .instruction {
    display: grid;
    align-content: start;
    gap: 1em;
    overflow-wrap: anywhere;
    container-type: inline-size;
  }

  h3 {
    color: var(--text-muted);
    font-size: 1em;
    font-weight: 500;
  }

  .large {
    font-size: 1.55em;
    font-weight: 650;
    line-height: 1.25;
  }

  .plain {
    font-weight: 400;
  }

  span.plain {
    white-space: nowrap;
  }

  .outcome {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .outcome::first-letter {
    text-transform: uppercase;
  }

  .place,
  p + .outcome {
    margin-top: 0.3em;
  }

  p.rack {
    margin-top: 0;
    color: var(--accent);
  }

  .spoilt {
    margin-top: 0.4em;
    font-size: 0.75em;
  }

  .measure {
    font-size: calc(145cqw / var(--characters));
    font-variant-numeric: tabular-nums;
    font-weight: 750;
    letter-spacing: -0.02em;
    line-height: 1.1;
    white-space: nowrap;
  }

  .unit {
    margin-left: 0.3em;
    font-size: 0.3em;
    font-weight: 500;
    letter-spacing: 0;
  }

  /* The colours of the cut and the fence in the drawing. */
  .key {
    display: inline-block;
    width: 1em;
    margin-right: 0.35em;
    border-top: 5px solid var(--accent);
    vertical-align: middle;
  }

  .cut {
    border-top: 5px dashed light-dark(#d81e12, #ff6b5e);
  }
</style>
