/** Stock and cutting rules from flags. */
import { InputError } from '../../src-shared/base/input-error.ts';
import { LIMITS } from '../../src-shared/base/limits.ts';
import type { ListMaterial } from '../../src-shared/import/list-reading.ts';
import { identify, unnamedMaterial } from '../../src-shared/import/material-names.ts';
import { uniformTrim, type Job, type Material, type Stock } from '../../src-shared/job/job.ts';
import { parseLength } from '../../src-shared/length/parse-length.ts';
import { splitSize } from '../../src-shared/length/split-size.ts';
import { NANOMETRES_PER, runningUnit, type Nanometres, type Unit } from '../../src-shared/length/units.ts';
import { fromPerMetre, toPerMetre } from '../../src-shared/order/running-price.ts';
import { readSource } from '../import/read-source.ts';
import type { InputOptions } from './input-options.ts';
import { machineRulesOfFlags } from './machine-options.ts';
import { readInput } from './read-input.ts';
import { tell } from './terminal.ts';

const WIDEST_MARGIN = 500 * NANOMETRES_PER.mm;
/** Beyond these, a number in another unit was probably meant as millimetres. */
const USUAL_MARGIN = 50 * NANOMETRES_PER.mm;
const USUAL_STOCK = 10 * NANOMETRES_PER.m;

function flagLength(flag: string, text: string, unit: Unit, isMargin = false): Nanometres {
  const parsed = parseLength(text, unit, { plausible: isMargin ? WIDEST_MARGIN : undefined });
  if (!parsed.ok) throw new InputError(`${flag}: ${parsed.error}`);
  if (parsed.length > LIMITS.size) throw new InputError(`${flag}: ${text} is more than the limit of 1000 m.`);
  if (parsed.length < LIMITS.smallestSize && !isMargin) throw new InputError(`${flag}: a size must be above 0.`);
  if (unit !== 'mm' && !parsed.statedUnit && parsed.length > (isMargin ? USUAL_MARGIN : USUAL_STOCK)) {
    tell(`${flag}: ${text} is read as ${text} ${unit}, like the job's sizes. For millimetres, write ${text}mm.`);
  }
  return parsed.length;
}

function stockOfFlags({ sheet = [], roll = [], price }: InputOptions, unit: Unit): Stock[] {
  const sheets = sheet.map((text): Stock => {
    const measures = splitSize(text);
    if (measures?.length !== 2)
      throw new InputError(`--sheet: “${text}” is not a size. Write length x width, like 2800x2070.`);
    const [length, width] = measures.map((measure) => flagLength('--sheet', measure, unit));
    return { id: 'sheet', kind: 'sheet', length, width, defects: [] };
  });
  const rolls = roll.map((text): Stock => ({
    id: 'roll',
    kind: 'roll',
    width: flagLength('--roll', text, unit),
    defects: [],
  }));
  const stock = [...sheets, ...rolls];
  if (!price) return stock;
  if (price.length !== stock.length) {
    throw new InputError(
      `--price: give one for each --sheet and --roll. There are ${price.length} for ${stock.length}.`,
    );
  }
  return stock.map((entry, index) => ({ ...entry, cost: price[index] }));
}

/** A roll's price is by the metre or the foot, as its list's unit has it, and the job's may be the other. */
function readStockList(path: string, unit: Unit, options: InputOptions): Promise<ListMaterial[]> {
  return readInput(path, async ({ name, bytes }) => {
    const source = await readSource(name, bytes, options.encoding);
    if (!('grids' in source)) throw new InputError('--stock takes a stock list, and this is a job file.');
    const list = (await import('./load-list.ts')).readListOrRefuse(source, 'stock', path, options);
    const reprice = (stock: Stock): Stock =>
      stock.kind === 'roll' ? { ...stock, cost: fromPerMetre(unit)(toPerMetre(list.unit)(stock.cost)) } : stock;
    if (runningUnit(list.unit) === runningUnit(unit)) return list.materials;
    return list.materials.map((material) => ({ ...material, stock: material.stock.map(reprice) }));
  });
}

/** A name or a thickness that either list leaves out fits any. */
function stockFor(material: Material, list: ListMaterial[]): Stock[] {
  const wanted = identify(material);
  const isUnnamed = ['', identify({ name: unnamedMaterial() }).words].includes(wanted.words) && list.length === 1;
  const fitting = list.filter(({ listedName, thickness }) => {
    const offered = identify({ name: listedName, thickness });
    const sameThickness = [offered.thickness ?? wanted.thickness, undefined].includes(wanted.thickness);
    return sameThickness && (offered.words === '' || offered.words === wanted.words || isUnnamed);
  });
  if (new Set(fitting.map(({ thickness }) => thickness).filter(Boolean)).size > 1) {
    throw new InputError(`The stock list has “${material.name}” in several thicknesses, and the parts name none.`);
  }
  return fitting.flatMap(({ stock }) => stock);
}

function withDistinctIds(stock: Stock[]): Stock[] {
  const distinct = new Set(stock.map(({ id }) => id)).size === stock.length;
  return distinct
    ? stock
    : stock.map((entry, index) => ({ ...entry, id: `${entry.kind}-${index + 1}`, label: entry.label ?? '' }));
}

export async function setUpJob(job: Job, options: InputOptions): Promise<Job> {
  const unit = options.unit ?? job.unit;
  const kerf = options.kerf === undefined ? undefined : flagLength('--kerf', options.kerf, unit, true);
  const trim = options.trim === undefined ? undefined : uniformTrim(flagLength('--trim', options.trim, unit, true));
  const { book, hourlyCost } = options;
  const saw = { ...(book !== undefined && { book }), ...(hourlyCost !== undefined && { hourlyCost }) };
  const machine = machineRulesOfFlags(options, (flag, text, isAllowance) => flagLength(flag, text, unit, isAllowance));
  const flagged = stockOfFlags(options, unit);
  const list = options.stock === undefined ? undefined : await readStockList(options.stock, unit, options);

  const materials = job.materials.map((material): Material => {
    const stock =
      list || flagged.length > 0 ? withDistinctIds([...stockFor(material, list ?? []), ...flagged]) : material.stock;
    if (list && stock.length === 0) tell(`${options.stock}: The list has no stock of “${material.name}”.`);
    return {
      ...material,
      ...machine,
      kerf: kerf ?? material.kerf,
      trim: trim ?? material.trim,
      cuts: options.cuts ?? material.cuts,
      stages: options.stages ?? material.stages,
      saw: Object.keys(saw).length > 0 ? { ...material.saw, ...saw } : material.saw,
      stock: trim ? stock.map((entry) => ({ ...entry, trim: undefined })) : stock,
    };
  });
  return { ...job, materials };
}
