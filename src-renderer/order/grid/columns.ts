/** The grid's columns: how each shows a row as text, and takes text back. */
import { LIMITS } from '../../../src-shared/base/limits.ts';
import { EDGE_NAMES } from '../../../src-shared/drawing/marked-pattern.ts';
import { SIDES, type Side } from '../../../src-shared/job/job.ts';
import { t, tc } from '../../../src-shared/language/translate.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import type { OrderPart, TypedField } from '../../../src-shared/order/order.ts';
import { cutSizeOf, isBlank, type PartFault } from '../../../src-shared/order/part-faults.ts';
import { readCount, readLength, typedLength, type Typed } from '../../../src-shared/order/read-typed.ts';
import { fillsRacksInOrder } from '../../../src-shared/order/rules-in-force.ts';
import { sameName, type MaterialRules, type ShopMaterial } from '../../../src-shared/order/shop-material.ts';
import { sizeText, type Display } from '../../../src-shared/summary/display.ts';
import { searchable } from '../../components/text-order.ts';

export interface GridContext {
  display: Display;
  /** Those on offer. */
  materials: readonly ShopMaterial[];
  rulesOf(part: OrderPart): MaterialRules | undefined;
}

export interface Column {
  id: string;
  title(): string;
  hint?(): string;
  /** In a few words, for the menu of optional columns. */
  purpose?(): string;
  /** The least, in pixels. A column widens to its title and its longest text. */
  width: number;
  /** Takes a share of any room that is left. */
  grows?: boolean;
  numeric?: boolean;
  /** Exact, for editing and copying. */
  text(part: OrderPart, context: GridContext): string;
  /** Where what is shown differs from that. */
  shown?(part: OrderPart, context: GridContext): string;
  /** Absent on a read-only column. */
  write?(part: OrderPart, text: string, context: GridContext): OrderPart;
  choices?(context: GridContext): string[];
  /** The faults that are shown in it. */
  fields?: readonly PartFault['field'][];
  /** Makes the column optional: it appears by itself once a row needs it. */
  neededBy?(part: OrderPart, context: GridContext): boolean;
}

/** Text that cannot be read stays in its cell, so that it can be corrected. */
function withTyped(part: OrderPart, field: TypedField, text: string, change: OrderPart | undefined): OrderPart {
  const unread = { ...part.unread, [field]: change ? undefined : text };
  const anyUnread = Object.values(unread).some((kept) => kept !== undefined);
  const cleared = { [field === 'material' ? 'materialId' : field]: undefined };
  return { ...part, ...cleared, ...change, unread: anyUnread ? unread : undefined };
}

function writeNumber(part: OrderPart, field: TypedField, text: string, read: () => Typed<number>): OrderPart {
  const value = text === '' ? undefined : read().value;
  return withTyped(part, field, text, text === '' || value !== undefined ? { [field]: value } : undefined);
}

const textColumn = (field: 'label' | 'group' | 'rack' | 'order', title: () => string, width: number): Column => ({
  id: field,
  title,
  width,
  text: (part) => part[field] ?? '',
  write: (part, text) => ({ ...part, [field]: text || undefined }),
  neededBy: field === 'label' ? undefined : (part) => part[field] !== undefined,
});

function sizeColumn(field: 'length' | 'width', title: () => string, hint: () => string): Column {
  const format = (part: OrderPart, asText: (length: number) => string): string =>
    part.unread?.[field] ?? (part[field] === undefined ? '' : asText(part[field]));
  return {
    id: field,
    title,
    hint,
    width: 58,
    numeric: true,
    fields: [field],
    text: (part, { display }) => format(part, (length) => typedLength(length, display.unit, 'size')),
    shown: (part, { display }) => format(part, (length) => formatLength(length, display)),
    write: (part, text, { display }) => writeNumber(part, field, text, () => readLength(text, display.unit, 'size')),
  };
}

const quantity: Column = {
  id: 'quantity',
  title: () => tc('column of the parts list: quantity', 'Qty'),
  hint: () => t('How many pieces'),
  width: 40,
  numeric: true,
  fields: ['quantity'],
  text: (part) => part.unread?.quantity ?? String(part.quantity ?? ''),
  shown: (part, context) => quantity.text(part, context) || (isBlank(part) ? '' : '1'),
  write: (part, text) => writeNumber(part, 'quantity', text, () => readCount(text, 1)),
};

export const MATERIAL_COLUMN: Column = {
  id: 'material',
  title: () => t('Material'),
  width: 110,
  grows: true,
  fields: ['material'],
  text: (part, { rulesOf }) => part.unread?.material ?? rulesOf(part)?.name ?? '',
  choices: ({ materials }) => materials.map(({ rules }) => rules.name),
  write(part, text, { materials }) {
    const materialId = materials.find(({ rules }) => sameName(rules.name, text))?.id;
    return withTyped(part, 'material', text, text === '' || materialId ? { materialId } : undefined);
  },
};

const yesOrNo = (value: boolean): string =>
  value ? tc('whether a part may be turned', 'Yes') : tc('whether a part may be turned', 'No');
const asTheMaterial = (): string => tc('whether a part may be turned', 'As the material');

/** The current language's words come first, then their first letters, then what a spreadsheet in English holds. */
function readRotate(text: string): Pick<OrderPart, 'rotate'> | undefined {
  const [typed, yes, no] = [text, yesOrNo(true), yesOrNo(false)].map(searchable);
  if (typed === '' || typed === searchable(asTheMaterial())) return {};
  if (typed === yes || typed === no) return { rotate: typed === yes };
  if ((typed === yes[0]) !== (typed === no[0])) return { rotate: typed === yes[0] };
  if (/^(y|yes|true|1)$/.test(typed)) return { rotate: true };
  if (/^(n|no|false|0)$/.test(typed)) return { rotate: false };
  return typed === 'as the material' ? {} : undefined;
}

const rotate: Column = {
  id: 'rotate',
  title: () => tc('column of the parts list: may be turned', 'Turn'),
  purpose: () => t('Grain direction'),
  hint: () => t('Whether the part may be turned. With No, its length follows the grain.'),
  width: 44,
  fields: ['rotate'],
  text: (part) => part.unread?.rotate ?? (part.rotate === undefined ? '' : yesOrNo(part.rotate)),
  shown: (part, context) => rotate.text(part, context) || (isBlank(part) ? '' : yesOrNo(!context.rulesOf(part)?.grain)),
  choices: () => [yesOrNo(true), yesOrNo(false), asTheMaterial()],
  write: (part, text) => withTyped(part, 'rotate', text, readRotate(text)),
  neededBy: (part, { rulesOf }) => part.rotate !== undefined || !!part.unread?.rotate || !!rulesOf(part)?.grain,
};

export function edgesFrom(bandOf: (side: Side) => string | undefined): OrderPart['edges'] {
  const banded = SIDES.filter(bandOf);
  return banded.length > 0 ? Object.fromEntries(banded.map((side) => [side, bandOf(side)])) : undefined;
}

/** As text it reads "L1: Oak 1 mm; W1: Oak 1 mm". A bare name is a band all round. */
const edges: Column = {
  id: 'edges',
  title: () => tc('column of the parts list: banded edges', 'Edges'),
  purpose: () => t('Edge banding'),
  hint: () => t('Edge banding. Double-click or press Space to set it.'),
  width: 52,
  fields: SIDES,
  shown: () => '',
  text: (part) =>
    SIDES.flatMap((side) => (part.edges?.[side] ? `${EDGE_NAMES[side]}: ${part.edges[side]}` : [])).join('; '),
  write(part, text, { rulesOf }) {
    const [bare, ...pairs] = text.split(/(?:^|; )([LW][12]): /);
    const named = (side: Side): string | undefined =>
      pairs.find((_, index) => index % 2 && pairs[index - 1] === EDGE_NAMES[side]);
    const asSpelt = (name: string): string =>
      rulesOf(part)?.bands?.find((band) => sameName(band.name, name))?.name ?? name;
    return { ...part, edges: edgesFrom((side) => asSpelt(named(side) ?? bare) || undefined) };
  },
  neededBy: (part, { rulesOf }) => part.edges !== undefined || !!rulesOf(part)?.bands?.length,
};

const cut: Column = {
  id: 'cut',
  title: () => t('Cut size'),
  purpose: () => t('After bands, allowances and rounding'),
  hint: () =>
    t('The finished size, less its edge bands, plus the allowances of its material, to the step of its machine'),
  width: 68,
  numeric: true,
  text(part, { rulesOf, display }) {
    const size = cutSizeOf(part, rulesOf(part), display.unit);
    return size ? sizeText(size, display) : '';
  },
  neededBy(part, { rulesOf, display }) {
    const size = cutSizeOf(part, rulesOf(part), display.unit);
    return size !== undefined && (size.length !== part.length || size.width !== part.width);
  },
};

const rack: Column = {
  ...textColumn('rack', () => t('Rack'), 52),
  purpose: () => t('Where each piece goes'),
  hint: () =>
    t('Where the piece goes. If its machine fills racks in order, the rows of a rack come off as they are listed.'),
  neededBy(part, { rulesOf }) {
    const rules = rulesOf(part);
    return part.rack !== undefined || (!!rules && fillsRacksInOrder(rules));
  },
};

export const COLUMNS: readonly Column[] = [
  { ...textColumn('label', () => t('Name'), 100), grows: true },
  sizeColumn(
    'length',
    () => t('Length'),
    () => t('The finished length, along the grain'),
  ),
  sizeColumn(
    'width',
    () => t('Width'),
    () => t('The finished width, across the grain'),
  ),
  quantity,
  MATERIAL_COLUMN,
  rotate,
  edges,
  cut,
  {
    ...textColumn('group', () => tc('column of the parts list: grain-matched group', 'Match'), 56),
    purpose: () => t('Grain-matched groups'),
    hint: () => t('Parts with the same word here are cut in order from one block'),
  },
  rack,
  {
    ...textColumn('order', () => tc('column of the parts list: the order that a part is from', 'Order'), 64),
    purpose: () => t('Whose part it is'),
  },
];

/** Puts text into a cell. A cut size that came with an imported list holds only while what it came from does. */
export function writeCell(part: OrderPart, column: Column, typed: string, context: GridContext): OrderPart {
  const text = typed.trim().slice(0, LIMITS.textLength);
  if (!column.write) return part;
  // An unchanged name may by now be that of another material.
  const namesOther = (): boolean =>
    column === MATERIAL_COLUMN &&
    context.materials.some(({ id, rules }) => id !== part.materialId && sameName(rules.name, text));
  if (text === column.text(part, context) && !namesOther()) return part;
  const written = column.write(part, text, context);
  return ['length', 'width', 'material', 'edges'].includes(column.id) ? { ...written, cut: undefined } : written;
}
