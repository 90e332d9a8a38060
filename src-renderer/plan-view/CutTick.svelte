<!-- Marks a pattern's sheets as cut, one at a time or all at once. -->
<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import SquareCheck from '@lucide/svelte/icons/square-check-big';
  import { sheetTitle, type MarkedPattern } from '../../src-shared/drawing/marked-pattern.ts';
  import { t, tc } from '../../src-shared/language/translate.ts';
  import Button from '../components/Button.svelte';
  import type { MenuItem } from '../components/choices.ts';
  import Menu from '../components/Menu.svelte';
  import { attempt } from '../components/toasts.svelte.ts';
  import type { SheetBooking } from './sheet-booking.ts';

  const { marked, booking }: { marked: MarkedPattern; booking: SheetBooking } = $props();
  const { sheets, cut, stock } = $derived(marked);
  const uncut = $derived(sheets.filter((sheet) => !cut.includes(sheet)));
  const label = $derived(t('Mark as cut: {sheets}', { sheets: sheetTitle(marked) }));
  const icon = $derived(uncut.length === 0 ? SquareCheck : Square);

  const book = (how: keyof SheetBooking, numbers: number[]) => (): void =>
    void attempt(() => booking[how](numbers.map((sheet) => ({ stock: stock.id, sheet }))));

  const items: MenuItem[] = $derived(
    [
      uncut.length > 0 && {
        label: tc('a sheet', 'No. {number} is cut', { number: uncut[0] }),
        onselect: book('mark', uncut.slice(0, 1)),
      },
      uncut.length > 1 && {
        label: tc('sheets', '{count, plural, one {# is cut} other {All # are cut}}', { count: uncut.length }),
        onselect: book('mark', uncut),
      },
      cut.length > 0 && {
        label: tc('a sheet', 'No. {number} is not cut after all', { number: cut[cut.length - 1] }),
        onselect: book('unmark', cut.slice(-1)),
      },
    ].filter((item) => item !== false),
  );
</script>

{#if sheets.length > 1}
  <Menu small iconOnly variant="ghost" {icon} {label} {items} />
{:else}
  <Button
    small
    variant="ghost"
    {icon}
    {label}
    title={cut.length > 0 ? t('Cut. Press to put it back in stock') : t('Mark this one as cut')}
    aria-pressed={cut.length > 0}
    onclick={book(cut.length > 0 ? 'unmark' : 'mark', sheets)}
  />
{/if}
