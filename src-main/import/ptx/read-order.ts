/** The order in a PTX file: its materials, with their parts and boards. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { LIMITS } from '../../../src-shared/base/limits.ts';
import { nameOfFile } from '../../../src-shared/import/listed-material.ts';
import { sameSize, type Extent, type Job, type Material, type Part, type Stock } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { NANOMETRES_PER, runningUnit, toNanometres, type Unit } from '../../../src-shared/length/units.ts';
import { freeName } from '../../../src-shared/order/shop-material.ts';
import { bandsOf } from './bands.ts';
import { indexed, referred, type Row, type Rows } from './records.ts';

export interface PtxOrder {
  job: Job;
  /** Each by the key of its index. */
  parts: Map<string, { part: Part; material: Material }>;
  boards: Map<string, { stock: Stock; material: Material }>;
  notes: string[];
}

const UNLIMITED = 99_999;
const MUST_TURN = 2;

function readMaterial(row: Row<'MATERIALS'>, unit: Unit): Material {
  const [rip, cross] = [row.length('KERF_RIP', unit) ?? 0, row.length('KERF_XCT', unit) ?? 0];
  const phases = row.whole('RULE1', 0, 9);
  const book = Math.min(row.whole('BOOK') ?? 1, LIMITS.book);
  return {
    name: row.text('CODE') || row.text('DESC') || t('Material {number}', { number: row.text('MAT_INDEX') }),
    thickness: row.length('THICK', unit) || undefined,
    kerf: Math.max(rip, cross),
    trim: {
      top: row.length('TRIM_FRIP', unit) ?? 0,
      bottom: row.length('TRIM_VRIP', unit) ?? 0,
      left: row.length('TRIM_FXCT', unit) ?? 0,
      right: row.length('TRIM_VXCT', unit) ?? 0,
    },
    cuts: 'guillotine',
    // The last phase is kept for the cut that takes waste off one part, which is no stage.
    stages: phases ? Math.max(2, phases - 1) : undefined,
    lastCut: phases && phases <= 2 ? 'none' : undefined,
    firstCut: row.whole('RULE3') === 0 ? 'rip' : 'any',
    minWaste: 0,
    saw: book > 1 ? { book } : undefined,
    stock: [],
    parts: [],
  };
}

/** Label data is free text in the format, so what is no size is let go. */
function finishedSize(label: Row<'PARTS_INF'>, unit: Unit): Extent | undefined {
  const [length, width] = [label.text('FIN_LENGTH'), label.text('FIN_WIDTH')].map((text) => toNanometres(+text, unit));
  const isSize = (size: number): boolean => size >= LIMITS.smallestSize && size <= LIMITS.size;
  return isSize(length) && isSize(width) ? { length, width } : undefined;
}

function readPart(row: Row<'PARTS_REQ'>, label: Row<'PARTS_INF'> | undefined, unit: Unit): Part {
  const grain = row.whole('GRAIN', 0, MUST_TURN) ?? 0;
  const lying = ({ length, width }: Extent): Extent =>
    grain === MUST_TURN ? { length: width, width: length } : { length, width };
  const size = { length: row.size('LENGTH', unit), width: row.size('WIDTH', unit) };
  const finished = label && finishedSize(label, unit);
  const sides = grain === MUST_TURN ? ['left', 'right', 'top', 'bottom'] : ['bottom', 'top', 'left', 'right'];
  const edges = (['EDGE1', 'EDGE2', 'EDGE3', 'EDGE4'] as const)
    .map((field, index) => [sides[index], label?.text(field)])
    .filter(([, band]) => band);
  return {
    id: row.text('PART_INDEX'),
    label: label?.text('DESC') || row.text('CODE') || undefined,
    ...lying(size),
    quantity: row.whole('QTY_REQ') ?? row.missing('QTY_REQ'),
    rotate: grain === 0,
    finished: finished && !sameSize(finished, size) ? lying(finished) : undefined,
    edges: edges.length > 0 ? Object.fromEntries(edges) : undefined,
    order: label?.text('ORDER') || undefined,
    rack: label?.text('PALLET') || undefined,
  };
}

function readBoard(row: Row<'BOARDS'>, unit: Unit): Stock {
  const [length, width] = [row.size('LENGTH', unit), row.size('WIDTH', unit)];
  const quantity = row.whole('QTY_STOCK', 0, 1e9) ?? UNLIMITED;
  const running = NANOMETRES_PER[runningUnit(unit)];
  const units = row.whole('COST_METHOD') === 1 ? 1 : (length / running) * (width / running);
  const cost = Math.round((row.number('COST', 0, LIMITS.cost) ?? 0) * units * 100) / 100;
  return {
    id: `board-${row.text('BRD_INDEX')}`,
    label: '',
    kind: 'sheet',
    length,
    width,
    quantity: quantity < UNLIMITED ? quantity : undefined,
    cost: Math.min(cost, LIMITS.cost) || undefined,
    offcut: (row.whole('TYPE') ?? 0) > 0 || undefined,
    defects: [],
  };
}

function notesOn({ name: material, stock }: Material, row: Row<'MATERIALS'>, unit: Unit): string[] {
  const [rip, cross] = [row.length('KERF_RIP', unit), row.length('KERF_XCT', unit)];
  const notes = [
    rip === undefined &&
      cross === undefined &&
      t('“{material}” has no kerf in the file, so it is 0. Set it before you plan.', { material }),
    rip !== undefined &&
      cross !== undefined &&
      rip !== cross &&
      t('“{material}” has two kerfs, and the wider is taken for all cuts.', { material }),
    !!row.length('TRIM_FRCT', unit) &&
      t('“{material}” is trimmed again at each recut. Kerfline plans and times no such trims.', { material }),
    stock.length === 0 && t('“{material}” has no boards in the file. Give it stock before you plan.', { material }),
  ];
  return notes.filter((note) => note !== false);
}

function dueDate(job: Row<'JOBS'> | undefined): string | undefined {
  const date = job?.text('CUT_DATE').split('/').reverse().join('-') ?? '';
  return new Date(date).toJSON()?.slice(0, 10) === date ? date : undefined;
}

export function readOrder(rows: Rows, fileName: string): PtxOrder {
  const header = rows.HEADER.at(0);
  const unit = header?.whole('UNITS', 0, 1) === 1 ? 'in' : 'mm';
  if (rows.PARTS_REQ.length === 0) throw new InputError(t('The saw file has no parts: there is no PARTS_REQ line.'));
  const materialRows = indexed(rows.MATERIALS, 'MAT_INDEX');
  const materials = new Map([...materialRows].map(([key, row]) => [key, { row, material: readMaterial(row, unit) }]));
  const labels = indexed(rows.PARTS_INF, 'PART_INDEX');
  const jobNames = new Map(rows.JOBS.map((row) => [row.text('JOB_INDEX'), row.text('NAME')]));

  const parts: PtxOrder['parts'] = new Map();
  for (const [key, row] of indexed(rows.PARTS_REQ, 'PART_INDEX')) {
    const { material } = referred(row, 'MAT_INDEX', materials, 'MATERIALS');
    const part = readPart(row, labels.get(key), unit);
    if (jobNames.size > 1) part.order ??= jobNames.get(row.text('JOB_INDEX')) || undefined;
    material.parts.push(part);
    parts.set(key, { part, material });
  }
  const all = [...parts.values()].map(({ part }) => part);
  if (all.every(({ order }) => order === all[0].order)) for (const part of all) delete part.order;

  const boards: PtxOrder['boards'] = new Map();
  for (const [key, row] of indexed(rows.BOARDS, 'BRD_INDEX')) {
    const { material } = referred(row, 'MAT_INDEX', materials, 'MATERIALS');
    const stock = readBoard(row, unit);
    material.stock.push(stock);
    boards.set(key, { stock, material });
  }

  const used = [...materials.values()].filter(({ material }) => material.parts.some(({ quantity }) => quantity > 0));
  if (used.length === 0) throw new InputError(t('The saw file asks for no pieces: every QTY_REQ is 0.'));
  if (used.length > LIMITS.materials) throw used[LIMITS.materials].row.fault(t('the file has too many materials.'));
  const names: string[] = [];
  for (const { material } of used) {
    names.push((material.name = freeName(material.name.slice(0, LIMITS.textLength - 10), names)));
    material.grain = material.parts.every(({ rotate }) => !rotate) || undefined;
    material.bands = bandsOf(material.parts);
  }
  const only = rows.JOBS.length === 1 ? rows.JOBS[0] : undefined;
  const name = only?.text('NAME') || nameOfFile(fileName);
  const heading = { name, customer: only?.text('CUSTOMER') || undefined, due: dueDate(only) };
  return {
    job: { ...heading, unit, materials: used.map(({ material }) => material) },
    parts,
    boards,
    notes: [
      ...(header?.text('UNITS') ? [] : [t('The file names no unit, so its sizes are read as millimetres.')]),
      ...used.flatMap(({ material, row }) => notesOn(material, row, unit)),
    ],
  };
}
