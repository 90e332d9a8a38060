/** What the tour works on. Every name is in Greek or digits, and so cannot be taken for a word of the app. */
import { WASTEFUL_PTX } from '../../main/machine-files/other-optimiser.ts';

const OFFCUT = { length: 500, width: 300 };
const BANDED = { top: 'Ταινία', left: 'Ταινία' };

/** A board, a glass on a pile and a roll, with more parts than the stock gives and one that fits nothing. */
export const MIXED_ORDER = {
  name: 'Κουζίνα',
  customer: 'Νίκος',
  materials: [
    {
      name: 'Δρυς 19',
      thickness: 19,
      kerf: 3.2,
      trim: 10,
      grain: true,
      minOffcut: OFFCUT,
      cutCost: 0.4,
      saw: { book: 2, hourlyCost: 45 },
      bands: [{ name: 'Ταινία', thickness: 0.5, cost: 1.2 }],
      stock: [
        { length: 2800, width: 2070, quantity: 4, cost: 142.5 },
        { label: 'Υπόλοιπο', length: 900, width: 700, quantity: 1, offcut: true, cost: 9 },
      ],
      parts: [
        { label: 'Πόρτα', finished: { length: 1300, width: 996.5 }, quantity: 8, edges: BANDED },
        { label: 'Συρτάρι', length: 280, width: 596, quantity: 2, group: 'Μέτωπα' },
        { label: 'Πάγκος', length: 4100, width: 600 },
      ],
    },
    {
      name: 'Γυαλί 4',
      trim: 15,
      stages: 3,
      firstCut: 'cross',
      minWaste: 20,
      stageNames: 'xyz',
      stageLimits: [{ min: 100, max: 3000 }],
      rackOrder: true,
      stockInOrder: true,
      minOffcut: OFFCUT,
      stock: [
        { length: 3210, width: 2250, quantity: 1, cost: 64, defects: [{ x: 700, y: 400, length: 20, width: 20 }] },
        { length: 3210, width: 2250, quantity: 3, cost: 64 },
      ],
      parts: [
        { label: 'Τζάμι', length: 1420, width: 1180, quantity: 2, rack: '1' },
        { label: 'Ράφι', length: 900, width: 250, quantity: 2, rack: '2' },
      ],
    },
    {
      name: 'Βινύλιο',
      cuts: 'free',
      kerf: 5,
      stock: [{ kind: 'roll', width: 1370, length: 50000, quantity: 1, cost: 6.4 }],
      parts: [{ label: 'Πινακίδα', length: 2400, width: 520, quantity: 2 }],
    },
  ],
};

export const ROUTER_ORDER = {
  name: 'Κουτιά',
  materials: [
    {
      name: 'Σημύδα',
      thickness: 18,
      cuts: 'free',
      kerf: 8,
      trim: 10,
      stock: [{ length: 2500, width: 1250 }],
      parts: [
        { label: 'Πλαϊνό', length: 700, width: 400, quantity: 3 },
        { label: 'Τάκος', length: 120, width: 80, quantity: 2 },
      ],
    },
  ],
};

export const SAW_FILE = WASTEFUL_PTX.replaceAll('Hall', '501')
  .replace('Smith', '502')
  .replace('Shelf', '503')
  .replace('ABS 2mm', '504')
  .replace(/OAK|Oak/g, '505');

/** No heading is known, a size can be read in two ways, and a row cannot be read at all. */
export const PART_LIST = [
  'Κουζίνα;;;;;',
  'Άλφα;Βήτα;Γάμμα;Δέλτα;Έψιλον;Ζήτα',
  'Πλαϊνό;720;560;4;Οξιά;Χολ',
  'Ράφι;1.200;540;3;Οξιά;Χολ',
  'Πλάτη;700;600;2;Πεύκο;Χολ',
  'Βάση;ίσως;100;1;Οξιά;Χολ',
  'Καπάκι;800;300;1;Πεύκο;Χολ',
].join('\n');
