/** Every field of a material, a stock entry and a part. docs/job-format.md describes them for users. */
import { LIMITS } from '../../base/limits.ts';
import { recordOf } from './derive.ts';
import { defaulted, optional, required, type Fields } from './field.ts';
import { DEFECT, EDGES, EXTENT, TRIM, uniformTrim } from './geometry.ts';
import {
  ALLOWANCE,
  amount,
  choice,
  FLAG,
  listOf,
  NAME,
  PRICE,
  ROLL_LENGTH,
  RUNNING_PRICE,
  SIZE,
  TEXT,
  wholeNumber,
} from './kinds.ts';

const QUANTITY = wholeNumber(0, LIMITS.quantity);
const WORDS = optional(TEXT, 'paper', { blank: '' });

export const STOCK_FIELDS = {
  id: defaulted(TEXT, 'paper', ({ number }) => `stock-${number}`),
  label: WORDS,
  kind: defaulted(choice('sheet', 'roll'), 'layout', 'sheet'),
  /** A sheet always has one. On a roll it is what is left, and without it the roll is endless. */
  length: optional(ROLL_LENGTH, 'layout'),
  width: required(SIZE, 'layout'),
  /** Unlimited when absent. */
  quantity: optional(QUANTITY, 'supply'),
  /** Per sheet, or per running unit of roll. */
  cost: optional(PRICE, 'supply'),
  /** What the cost summary charges, where the search is to go by another `cost`. */
  bookValue: optional(PRICE, 'paper'),
  /** Replaces the material's. */
  trim: optional(TRIM, 'layout'),
  defects: defaulted(listOf(DEFECT, LIMITS.defects), 'layout', () => []),
  /** Left over from earlier work, so more of it cannot be bought. */
  offcut: optional(FLAG, 'paper', { blank: false }),
} satisfies Fields;

export const PART_FIELDS = {
  id: defaulted(TEXT, 'paper', ({ number }) => `part-${number}`),
  label: WORDS,
  /** With `width`, always the cut size. */
  length: required(SIZE, 'layout'),
  width: required(SIZE, 'layout'),
  quantity: defaulted(QUANTITY, 'layout', 1),
  rotate: defaulted(FLAG, 'layout', ({ hasGrain }) => !hasGrain),
  /** What placing one is worth when stock runs short; its area when absent. */
  value: optional(amount(1e15, '1e15'), 'supply'),
  /** The size after banding or grinding, where it differs. `cutSize` derives the cut size from it. */
  finished: optional(EXTENT, 'sizing', { lenient: true }),
  /** The name of the band on each banded edge. */
  edges: optional(EDGES, 'sizing', { blank: {} }),
  /** All pieces of the parts that share a group are cut from one block, in listed order along the grain. */
  group: optional(TEXT, 'layout', { blank: '' }),
  /** The order that it belongs to, where several are planned together. */
  order: WORDS,
  rack: WORDS,
} satisfies Fields;

export const BAND_FIELDS = {
  name: required(NAME, 'paper'),
  thickness: required(ALLOWANCE, 'sizing'),
  cost: optional(RUNNING_PRICE, 'paper'),
} satisfies Fields;

const SECONDS = optional(amount(LIMITS.sawSeconds), 'supply');

const SAW_FIELDS = {
  /** The most sheets that are cut in one stack. */
  book: optional(wholeNumber(1, LIMITS.book), 'supply', { blank: 1 }),
  seconds: optional(recordOf({ cycle: SECONDS, cut: SECONDS, turn: SECONDS }), 'supply', { blank: {} }),
  /** With it, the plan costs least in stock and saw time together. */
  hourlyCost: optional(PRICE, 'supply', { blank: 0 }),
} satisfies Fields;

const STAGE_LIMIT_FIELDS = {
  min: optional(ALLOWANCE, 'layout', { blank: 0 }),
  max: optional(ROLL_LENGTH, 'layout'),
} satisfies Fields;

/** What the machine can really cut, and in what order. `machine-rules.ts` reads them. */
export const MACHINE_RULE_FIELDS = {
  /** One entry a stage: the size of each piece that it leaves and that holds a part. */
  stageLimits: optional(listOf(recordOf(STAGE_LIMIT_FIELDS), LIMITS.stages), 'layout'),
  /** Trims included. */
  longestCut: optional(ROLL_LENGTH, 'layout'),
  /** What one cut after the last stage may do. */
  lastCut: optional(choice('none', 'waste', 'pair'), 'layout'),
  cutThroughDefects: optional(FLAG, 'layout', { blank: true }),
  /** Parts with the same `rack` come off in listed order. */
  rackOrder: optional(FLAG, 'layout', { blank: false }),
  /** Sheets are taken in listed order, and the rest of the last one goes on to the next batch. */
  stockInOrder: optional(FLAG, 'layout', { blank: false }),
} satisfies Fields;

/** The rules that a shop keeps with a machine, for all the materials that it cuts. */
export const MACHINE_FIELDS = {
  kerf: defaulted(ALLOWANCE, 'layout', 0),
  cuts: defaulted(choice('guillotine', 'free'), 'layout', 'guillotine'),
  stages: optional(wholeNumber(2, LIMITS.stages), 'layout'),
  firstCut: defaulted(choice('rip', 'cross', 'any'), 'layout', 'any'),
  ...MACHINE_RULE_FIELDS,
  /** The longest piece of roll that the table takes. */
  maxPieceLength: optional(ROLL_LENGTH, 'layout'),
  /** Glass shops call the stages X, Y, Z. */
  stageNames: optional(choice('numbers', 'xyz'), 'paper', { blank: 'numbers' }),
  cutCost: optional(RUNNING_PRICE, 'paper', { blank: 0 }),
  saw: optional(recordOf(SAW_FIELDS), 'supply', { blank: {} }),
} satisfies Fields;

/** The rules that belong to the board, glass or roll itself. */
export const BOARD_FIELDS = {
  /** Plan files go by it, so the default is the same in every language. */
  name: defaulted(NAME, 'paper', ({ number }) => `Material ${number}`),
  thickness: optional(ALLOWANCE, 'paper', { blank: 0 }),
  trim: defaulted(TRIM, 'layout', () => uniformTrim(0)),
  /** Glass breakout, which grows with the thickness; 0 for none. */
  minWaste: defaulted(ALLOWANCE, 'layout', 0),
  /** How far parts stay from every defect. */
  defectMargin: optional(ALLOWANCE, 'layout', { blank: 0 }),
  /** It has a grain, so its parts keep their direction unless they say otherwise. */
  grain: optional(FLAG, 'sizing', { blank: false }),
  bands: optional(listOf(recordOf(BAND_FIELDS), LIMITS.stockRows), 'sizing', { blank: [], lenient: true }),
  /** Extra band for each banded edge. */
  bandOverlength: optional(ALLOWANCE, 'paper', { blank: 0 }),
  /** Added once to each dimension of a finished size. */
  oversize: optional(ALLOWANCE, 'sizing', { blank: 0 }),
  /** Added at each edge of a finished size. */
  grinding: optional(ALLOWANCE, 'sizing', { blank: 0 }),
  /** A leftover at least this large, either way round, is an offcut. None are kept when absent. */
  minOffcut: optional(EXTENT, 'supply', { lenient: true }),
} satisfies Fields;

/** A job knows no machines: its materials have both sets of rules. */
export const MATERIAL_FIELDS = { ...BOARD_FIELDS, ...MACHINE_FIELDS } satisfies Fields;
