import { oneOf } from '../../language/lists.ts';
import { groupedText } from '../../language/numbers.ts';
import { t, tc } from '../../language/translate.ts';
import { NOT_CALCULATED, type CellFault, type SkipReason, type TableFate } from '../findings.ts';
import { shortened } from './places.ts';

/** The reader knows these in any language. */
const GRAINS = ['length', 'width', 'none'];

function faultText(text: string, fault: CellFault): string {
  const cell = text === NOT_CALCULATED ? tc('a formula without a result', '#NOT CALCULATED') : shortened(text);
  switch (fault.kind) {
    case 'empty':
      return t('The cell is empty.');
    case 'date':
      return t(
        'The spreadsheet has turned this cell into the date {date}. Format the column as text or as a fraction, and type the number again.',
        { date: text },
      );
    case 'not-length':
      return t('“{cell}” is not a length.', { cell });
    case 'not-size':
      return t('“{cell}” is not a size like 600 x 400.', { cell });
    case 'too-large':
      return t('“{cell}” is too large.', { cell });
    case 'too-small':
      return t('“{cell}” is too small: a size must be above 0.', { cell });
    case 'not-count':
      return t('“{cell}” is not a whole number of pieces.', { cell });
    case 'not-amount':
      return t('“{cell}” is not an amount.', { cell });
    case 'not-grain':
      return t('“{cell}” is not a grain: write {keywords}.', { cell, keywords: oneOf(GRAINS) });
    case 'not-yes-or-no':
      return t('“{cell}” is neither yes nor no.', { cell });
    case 'too-long':
      return t('“{cell}” is longer than {count, plural, one {{limit} character} other {{limit} characters}}.', {
        cell,
        count: fault.limit,
        limit: groupedText(fault.limit),
      });
    case 'too-many':
      return t('“{cell}” is more than the limit of {limit}.', { cell, limit: groupedText(fault.limit) });
    case 'too-many-metres':
      return t('“{cell}” is more than the limit of {limit} m.', { cell, limit: groupedText(fault.limit) });
  }
}

const PLAIN_REASONS: Readonly<
  Record<Exclude<SkipReason['kind'], 'listed-under' | 'bad-cell' | 'table'>, () => string>
> = {
  blank: () => tc('why rows are left out', 'Blank'),
  'above-header': () => tc('why rows are left out', 'Above the header'),
  'header-again': () => tc('why rows are left out', 'The header again'),
  heading: () => tc('why rows are left out', 'No size: a heading or a remark'),
  totals: () => tc('why rows are left out', 'Totals'),
  summary: () => tc('why rows are left out', 'A summary below the list'),
  assembly: () => tc('why rows are left out', 'The overall size of what its heading names'),
  doubted: () => tc('why rows are left out', 'Not a part, as you chose'),
  'other-worksheet': () => tc('why rows are left out', 'A worksheet that is not read'),
  'no-quantity': () => tc('why rows are left out', 'The quantity is 0'),
  'no-size': () => tc('why rows are left out', 'The size is 0'),
  'switched-off': () => tc('why rows are left out', 'Switched off in the list'),
  band: () => tc('why rows are left out', 'Edge banding, not a part'),
  hardware: () => tc('why rows are left out', 'Hardware, not a part'),
  labour: () => tc('why rows are left out', 'Labour, not a part'),
  group: () => tc('why rows are left out', 'A group heading'),
  'stray-cells': () =>
    tc(
      'why rows are left out',
      'It has more cells than the header. Put quotes around a value that holds the separator.',
    ),
};

const TABLE_FATES: Readonly<Record<TableFate, () => string>> = {
  stock: () => tc('why rows are left out', 'A table of stock'),
  parts: () => tc('why rows are left out', 'A table of parts'),
  summary: () => tc('why rows are left out', 'A summary'),
  repeats: () => tc('why rows are left out', 'A table that repeats the parts'),
  hardware: () => tc('why rows are left out', 'A table of hardware or edging'),
  'no-sizes': () => tc('why rows are left out', 'A table without sizes'),
  'not-chosen': () => tc('why rows are left out', 'A table that is not chosen'),
};

export function reasonText(reason: SkipReason): string {
  if (reason.kind === 'table') return TABLE_FATES[reason.fate]();
  if (reason.kind === 'bad-cell') return faultText(reason.cell, reason.fault);
  return reason.kind === 'listed-under'
    ? tc('why rows are left out', 'Listed under “{heading}”', { heading: reason.heading })
    : PLAIN_REASONS[reason.kind]();
}
