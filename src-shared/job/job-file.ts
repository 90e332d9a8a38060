/** The job file: see docs/job-format.md. */
import { faultAt, FILE_VERSION, parseWith } from '../base/file-schema.ts';
import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { t } from '../language/translate.ts';
import { fromNanometres } from '../length/units.ts';
import { cutSize } from './cut-size.ts';
import { pickFields, withDefaults } from './fields/derive.ts';
import type { Conversion } from './fields/field.ts';
import { MATERIAL_FIELDS, PART_FIELDS, STOCK_FIELDS } from './fields/tables.ts';
import { headerSchema, jobSchema, type MaterialEntry, type PartEntry, type StockEntry } from './job-schema.ts';
import { type Job, type Material, type Part, SIDES, type Stock, type Trim } from './job.ts';

type TrimInFile<T> = Omit<T, 'trim'> & { trim?: number | Trim };

/** The same fields as `Job`, with every length a number in `unit`. */
export interface JobFile extends Omit<Job, 'materials'> {
  version: number;
  materials: (TrimInFile<Omit<Material, 'stock'>> & { stock: TrimInFile<StockEntry>[] })[];
}

/** Makes the error for a field below some place in the file. */
type Complain = (path: PropertyKey[], rule: string) => InputError;

const below =
  (complain: Complain, ...steps: PropertyKey[]): Complain =>
  (path: PropertyKey[], rule: string): InputError =>
    complain([...steps, ...path], rule);

function requireDistinct(names: string[], field: string, complain: Complain): void {
  const seen = new Set<string>();
  names.forEach((name, index) => {
    if (seen.has(name))
      throw complain([index, field], t('must differ from every other {keyword} in its list', { keyword: field }));
    seen.add(name);
  });
}

function readStock(entry: StockEntry, index: number, material: MaterialEntry, complain: Complain): Stock {
  const stock = withDefaults(STOCK_FIELDS, entry, { number: index + 1 });
  if (stock.kind === 'sheet' && (stock.length ?? Infinity) > LIMITS.size) {
    throw complain(['length'], t('must be given for a sheet, and be at most 1000 m'));
  }
  stock.defects.forEach((defect, number) => {
    if (defect.x >= (stock.length ?? Infinity)) throw complain(['defects', number, 'x'], t('must lie on the stock'));
    if (defect.y >= stock.width) throw complain(['defects', number, 'y'], t('must lie on the stock'));
  });
  const inPieces = stock.kind === 'roll' && (material.maxPieceLength ?? Infinity) < (stock.length ?? Infinity);
  if (inPieces && stock.defects.length > 0) {
    throw complain(
      ['defects'],
      t('must be empty on a roll that is longer than {keyword}', { keyword: 'maxPieceLength' }),
    );
  }
  return stock;
}

function readPart(entry: PartEntry, index: number, material: MaterialEntry, complain: Complain): Part {
  for (const side of SIDES) {
    const name = entry.edges?.[side];
    if (name !== undefined && !material.bands?.some((band) => band.name === name)) {
      throw complain(['edges', side], t("must name one of the material's bands"));
    }
  }
  const derived = entry.finished && cutSize(entry.finished, entry.edges, material);
  const sizeOf = (field: 'length' | 'width'): number => {
    const size = entry[field] ?? derived?.[field];
    if (size === undefined) throw complain([field], t('must be a number'));
    if (size < LIMITS.smallestSize) throw complain(['finished', field], t('must be more than its edge bands'));
    return size;
  };
  const sized = { ...entry, length: sizeOf('length'), width: sizeOf('width') };
  return withDefaults(PART_FIELDS, sized, { number: index + 1, hasGrain: material.grain });
}

function readMaterial(entry: MaterialEntry, index: number, complain: Complain): Material {
  const stock = (entry.stock ?? []).map((row, at) => readStock(row, at, entry, below(complain, 'stock', at)));
  const parts = entry.parts.map((row, at) => readPart(row, at, entry, below(complain, 'parts', at)));
  requireDistinct(
    stock.map(({ id }) => id),
    'id',
    below(complain, 'stock'),
  );
  requireDistinct(
    parts.map(({ id }) => id),
    'id',
    below(complain, 'parts'),
  );
  requireDistinct(entry.bands?.map(({ name }) => name) ?? [], 'name', below(complain, 'bands'));
  const endToEnd = parts.reduce(
    (sum, { length, width, quantity }) => sum + quantity * (Math.max(length, width) + (entry.kerf ?? 0)),
    0,
  );
  if (endToEnd > LIMITS.partsEndToEnd && stock.some(({ kind }) => kind === 'roll')) {
    throw complain(['parts'], t('must come to at most 8000 km end to end for a roll'));
  }
  return { ...withDefaults(MATERIAL_FIELDS, entry, { number: index + 1 }), stock, parts };
}

/** Throws an InputError that names the field, the rule and the value. */
export function readJob(json: unknown): Job {
  const { unit = 'mm' } = parseWith(headerSchema, json);
  const entry = parseWith(jobSchema(unit), json);
  const complain: Complain = (path, rule) => faultAt(json, ['materials', ...path], rule);
  const materials = entry.materials.map((material, index) => readMaterial(material, index, below(complain, index)));
  requireDistinct(
    materials.map(({ name }) => name),
    'name',
    complain,
  );
  const pieces = materials.flatMap(({ parts }) => parts).reduce((sum, part) => sum + part.quantity, 0);
  if (pieces > LIMITS.quantity) {
    throw new InputError(
      t("the parts' quantities add up to {pieces}, and a job may have at most {most}", {
        pieces,
        most: LIMITS.quantity,
      }),
    );
  }
  return { name: t('Untitled'), ...entry, unit, materials };
}

const trimInFile = (trim: Trim): number | Trim => (SIDES.every((side) => trim[side] === trim.top) ? trim.top : trim);

function stockInFile(stock: Stock, conversion: Conversion): TrimInFile<StockEntry> {
  const { trim, defects, ...rest } = pickFields(STOCK_FIELDS, stock, conversion);
  return { ...rest, ...(trim && { trim: trimInFile(trim) }), ...(defects.length > 0 && { defects }) };
}

export function writeJob({ name, unit, customer, due, materials }: Job): JobFile {
  const conversion: Conversion = { length: (length) => fromNanometres(length, unit) };
  return {
    version: FILE_VERSION,
    name,
    unit,
    ...(customer !== undefined && { customer }),
    ...(due !== undefined && { due }),
    materials: materials.map((material) => {
      const rules = pickFields(MATERIAL_FIELDS, material, conversion);
      return {
        ...rules,
        trim: trimInFile(rules.trim),
        stock: material.stock.map((stock) => stockInFile(stock, conversion)),
        parts: material.parts.map((part) => pickFields(PART_FIELDS, part, conversion)),
      };
    }),
  };
}
