/** The machines that a shop starts from, with what is usual for their materials, in round metric or inch figures. */
import { uniformTrim } from '../job/job.ts';
import { t } from '../language/translate.ts';
import { toNanometres, type Nanometres, type Unit } from '../length/units.ts';
import type { Machine, MachineDetails, MachineRules } from './machine.ts';
import { sameName, type BoardRules, type StockDetails } from './shop-material.ts';

export interface Preset {
  /** With an id, it is one of the shop's; without, it is added with its first material. */
  machine: MachineDetails & { id?: number };
  description: string;
  board: Omit<BoardRules, 'name'>;
  stock: StockDetails;
}

type Trade = 'saw' | 'beam' | 'glass' | 'line' | 'router' | 'roll';

function presetsByTrade(unit: Unit): Record<Trade, Preset> {
  const length = (millimetres: number, inches: number): Nanometres =>
    unit === 'in' ? toNanometres(inches, 'in') : toNanometres(millimetres, 'mm');
  const sheet = (along: Nanometres, across: Nanometres): StockDetails => ({
    kind: 'sheet',
    length: along,
    width: across,
    defects: [],
  });
  const minOffcut = { length: length(600, 24), width: length(300, 12) };
  const board = { trim: uniformTrim(length(10, 0.25)), minWaste: 0, minOffcut };
  const steps = { metricStep: toNanometres(0.1, 'mm'), inchStep: toNanometres(1 / 32, 'in') };
  return {
    saw: {
      machine: {
        name: t('Panel saw'),
        rules: { ...steps, cuts: 'guillotine', kerf: length(3.2, 0.125), firstCut: 'any' },
      },
      description: t('Boards, cut edge to edge'),
      board,
      stock: sheet(length(2800, 96), length(2070, 48)),
    },
    beam: {
      machine: {
        name: t('Beam saw'),
        rules: {
          ...steps,
          cuts: 'guillotine',
          kerf: length(4.4, 0.1875),
          firstCut: 'any',
          cuttingHeight: length(80, 3.25),
        },
      },
      description: t('Boards, cut in books of several'),
      board,
      stock: sheet(length(2800, 96), length(2070, 48)),
    },
    glass: {
      machine: {
        name: t('Glass table'),
        rules: { ...steps, cuts: 'guillotine', kerf: 0, stages: 3, firstCut: 'cross', stageNames: 'xyz' },
      },
      description: t('Scored and broken, X, Y, Z'),
      board: { trim: uniformTrim(length(15, 0.5)), minWaste: length(20, 0.75), minOffcut },
      stock: sheet(length(3210, 130), length(2250, 96)),
    },
    line: {
      machine: {
        name: t('Glass line'),
        rules: {
          ...steps,
          cuts: 'guillotine',
          kerf: 0,
          stages: 3,
          firstCut: 'cross',
          stageNames: 'xyz',
          stageLimits: [{ min: length(100, 4), max: length(3500, 138) }, { min: length(100, 4) }],
          lastCut: 'pair',
          cutThroughDefects: false,
          rackOrder: true,
          stockInOrder: true,
        },
      },
      description: t('Sheets in order, racks in order'),
      board: { trim: uniformTrim(length(15, 0.5)), minWaste: length(20, 0.75), minOffcut },
      stock: sheet(length(6000, 204), length(3210, 130)),
    },
    router: {
      machine: { name: t('CNC router'), rules: { ...steps, cuts: 'free', kerf: length(8, 0.375), firstCut: 'any' } },
      description: t('Boards, nested freely'),
      board,
      stock: sheet(length(2440, 96), length(1220, 48)),
    },
    roll: {
      machine: { name: t('Roll cutter'), rules: { ...steps, cuts: 'free', kerf: 0, firstCut: 'any' } },
      description: t('Film, fabric or paper'),
      board: { trim: uniformTrim(0), minWaste: 0 },
      stock: { kind: 'roll', width: length(1370, 54), defects: [] },
    },
  };
}

export const presetsFor = (unit: Unit): Preset[] => Object.values(presetsByTrade(unit));

function tradeOf({ cuts, kerf, stageNames, maxPieceLength, cuttingHeight, saw, stockInOrder }: MachineRules): Trade {
  if (cuts === 'guillotine' && kerf === 0 && stockInOrder) return 'line';
  const cutsBooks = cuttingHeight !== undefined || (saw?.book ?? 1) > 1;
  if (cuts === 'guillotine') return stageNames === 'xyz' ? 'glass' : cutsBooks ? 'beam' : 'saw';
  return kerf === 0 || maxPieceLength !== undefined ? 'roll' : 'router';
}

export const presetLike = (rules: MachineRules, unit: Unit = 'mm'): Preset => presetsByTrade(unit)[tradeOf(rules)];

/**
 * What a new material can be cut on: the shop's machines, then the kinds of machine that it does not have yet. A glass
 * line has rules that few shops know, so it is added only under Machines.
 */
export function machinesOnOffer(machines: readonly Machine[], unit: Unit): Preset[] {
  const isMissing = ({ machine }: Preset): boolean =>
    tradeOf(machine.rules) !== 'line' &&
    !machines.some(({ name, rules }) => tradeOf(rules) === tradeOf(machine.rules) || sameName(name, machine.name));
  return [
    ...machines.map((machine): Preset => ({ ...presetLike(machine.rules, unit), machine })),
    ...presetsFor(unit).filter(isMissing),
  ];
}
