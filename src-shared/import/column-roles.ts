import { tc } from '../language/translate.ts';

/** What a column of a list can hold, with its name on screen. The keys are also the words of `--columns`. */
export const COLUMN_ROLES = {
  ignore: (): string => tc('what a column holds', 'Not used'),
  label: (): string => tc('what a column holds', 'Name'),
  length: (): string => tc('what a column holds', 'Length'),
  width: (): string => tc('what a column holds', 'Width'),
  quantity: (): string => tc('what a column holds', 'Quantity'),
  material: (): string => tc('what a column holds', 'Material'),
  decor: (): string => tc('what a column holds', 'Colour or decor'),
  thickness: (): string => tc('what a column holds', 'Thickness'),
  size: (): string => tc('what a column holds', 'Length × width'),
  'size-width-first': (): string => tc('what a column holds', 'Width × length'),
  'third-size': (): string => tc('what a column holds', 'Third size (least is thickness)'),
  unit: (): string => tc('what a column holds', 'Unit'),
  grain: (): string => tc('what a column holds', 'Grain'),
  rotate: (): string => tc('what a column holds', 'Can rotate'),
  enabled: (): string => tc('what a column holds', 'Include'),
  type: (): string => tc('what a column holds', 'Kind of row'),
  id: (): string => tc('what a column holds', 'Number or code'),
  'finished-length': (): string => tc('what a column holds', 'Finished length'),
  'finished-width': (): string => tc('what a column holds', 'Finished width'),
  'edge-top': (): string => tc('what a column holds', 'Edge, length 1'),
  'edge-bottom': (): string => tc('what a column holds', 'Edge, length 2'),
  'edge-left': (): string => tc('what a column holds', 'Edge, width 1'),
  'edge-right': (): string => tc('what a column holds', 'Edge, width 2'),
  'edges-long': (): string => tc('what a column holds', 'Edges along the length'),
  'edges-short': (): string => tc('what a column holds', 'Edges along the width'),
  edges: (): string => tc('what a column holds', 'All edges'),
  group: (): string => tc('what a column holds', 'Grain group'),
  rack: (): string => tc('what a column holds', 'Rack'),
  place: (): string => tc('what a column holds', 'Place in the rack'),
  order: (): string => tc('what a column holds', 'Order'),
  value: (): string => tc('what a column holds', 'Value when stock is short'),
  cost: (): string => tc('what a column holds', 'Price'),
  'cost-per-m2': (): string => tc('what a column holds', 'Price per m²'),
  'cost-per-ft2': (): string => tc('what a column holds', 'Price per ft²'),
};

export type ColumnRole = keyof typeof COLUMN_ROLES;

export const ROLE_NAMES = Object.keys(COLUMN_ROLES) as ColumnRole[];

export const givesSize = (roles: readonly ColumnRole[]): boolean =>
  (roles.includes('length') && roles.includes('width')) || roles.includes('size') || roles.includes('size-width-first');

/** A, B, … AA, as a spreadsheet names its columns. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

export const columnIndex = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
