/** What keeps a program from being written: a setting that is surely a slip, or a material that the tool cannot cut. */
import { InputError } from '../base/input-error.ts';
import type { Job, Material } from '../job/job.ts';
import { withDecimalMark } from '../language/numbers.ts';
import { t } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import { NANOMETRES_PER, type Nanometres, type Unit } from '../length/units.ts';
import { Refusal } from './refusal.ts';
import { routerDefaults, type Router, type RouterSettings } from './router.ts';
import { isOnRoll } from './sheets-to-cut.ts';

/** In millimetres, with the same in round inches. They catch a wrong unit or a lost decimal point. */
const LENGTH_RANGES = {
  tool: { mm: [0.5, 50], in: [0.02, 2] },
  feed: { mm: [50, 100_000], in: [2, 4000] },
  plungeFeed: { mm: [25, 20_000], in: [1, 800] },
  rapidFeed: { mm: [250, 200_000], in: [10, 8000] },
  passDepth: { mm: [0.1, 100], in: [0.004, 4] },
  safeHeight: { mm: [2, 200], in: [0.08, 8] },
  spoilboardDepth: { mm: [0, 2], in: [0, 0.08] },
  tabWidth: { mm: [1, 50], in: [0.04, 2] },
  tabHeight: { mm: [0.2, 25], in: [0.008, 1] },
  skin: { mm: [0.1, 5], in: [0.004, 0.2] },
} as const;

export type RouterLength = keyof typeof LENGTH_RANGES;
export const ROUTER_LENGTHS = Object.keys(LENGTH_RANGES) as RouterLength[];

const COUNT_RANGES = {
  spindle: { least: 1000, most: 60_000 },
  dwell: { least: 1, most: 60 },
} as const;

/** GRBL's line buffer holds 80 characters, and its oldest 70. */
export const LONGEST_LINE = 70;
const THICKEST = 200 * NANOMETRES_PER.mm;

export const programUnit = (unit: Unit): 'mm' | 'in' => (unit === 'in' ? 'in' : 'mm');

const rangeFaults = (least: string, most: string, unit: Unit): Record<RouterLength, string> => ({
  tool: t('The tool’s diameter must be from {least} to {most} {unit}.', { least, most, unit }),
  feed: t('The feed must be from {least} to {most} {unit} a minute.', { least, most, unit }),
  plungeFeed: t('The plunge feed must be from {least} to {most} {unit} a minute.', { least, most, unit }),
  rapidFeed: t('The rapid speed must be from {least} to {most} {unit} a minute.', { least, most, unit }),
  passDepth: t('The depth of a pass must be from {least} to {most} {unit}.', { least, most, unit }),
  safeHeight: t('The safe height must be from {least} to {most} {unit}.', { least, most, unit }),
  spoilboardDepth: t('The depth into the spoilboard must be from {least} to {most} {unit}.', { least, most, unit }),
  tabWidth: t('A tab’s width must be from {least} to {most} {unit}.', { least, most, unit }),
  tabHeight: t('A tab’s height must be from {least} to {most} {unit}.', { least, most, unit }),
  skin: t('The onion skin must be from {least} to {most} {unit}.', { least, most, unit }),
});

/** A setting is kept for orders in both units, so it passes if either unit's range holds it. */
export function lengthFault(field: RouterLength, length: Nanometres, unit: Unit): string | undefined {
  const range = LENGTH_RANGES[field];
  const holds = (each: 'mm' | 'in'): boolean =>
    length >= Math.round(range[each][0] * NANOMETRES_PER[each]) && length <= range[each][1] * NANOMETRES_PER[each];
  if (holds('mm') || holds('in')) return undefined;
  const own = programUnit(unit);
  const [least, most] = range[own].map((limit) => withDecimalMark(String(limit)));
  return rangeFaults(least, most, own)[field];
}

export function countFault(field: keyof typeof COUNT_RANGES, count: number): string | undefined {
  const { least, most } = COUNT_RANGES[field];
  if (count >= least && count <= most) return undefined;
  return field === 'spindle'
    ? t('The spindle speed must be from {least} to {most} rpm.', { least, most })
    : t('The wait for the spindle must be from {least} to {most} s.', { least, most });
}

export const codeLines = (code: string): string[] =>
  code
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);

/** The shop's own lines are meant as commands, so they must be whole ones that leave the program running. */
export function codeFault(code: string): string | undefined {
  for (const line of codeLines(code)) {
    const words = line.replace(/\([^()]*\)|;.*/g, '').replaceAll(' ', '');
    if (line.length > LONGEST_LINE) {
      return t('A line of G-code may have {count, plural, one {# character} other {# characters}} at most.', {
        count: LONGEST_LINE,
      });
    }
    if (/[^ -}]|[!?%]/.test(line) || !/^([A-Z][+-]?(\d+\.?\d*|\.\d+))*$/i.test(words)) {
      return t('“{line}” is not plain G-code. Write words such as M8 or G53 G0 Z0.', { line });
    }
    if (/M0*(2|30)(?!\d)/i.test(words))
      return t('“{line}” would end the program. Kerfline writes that line itself.', { line });
  }
  return undefined;
}

/** The settings with their defaults. Throws an InputError for the first that is missing or out of range. */
export function routerOf(settings: RouterSettings, unit: Unit): Router {
  const { tool } = settings;
  if (tool === undefined) throw new InputError(t('Enter the diameter of the tool that is in the spindle.'));
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const router: Router = { ...routerDefaults(unit, tool), ...Object.fromEntries(given), tool };
  const fault = [
    ...ROUTER_LENGTHS.map((field) => lengthFault(field, router[field], unit)),
    countFault('spindle', router.spindle),
    countFault('dwell', router.dwell),
    codeFault(router.startCode),
    codeFault(router.endCode),
  ].find(Boolean);
  if (fault) throw new InputError(fault);
  return router;
}

export const rollRefusal = ({ name }: Material): Refusal =>
  new Refusal(
    t('No router program for “{material}”: it is cut from a roll, and programs are for sheets.', { material: name }),
  );

export function refuseUnroutable(material: Material, { tool }: Pick<Router, 'tool'>, unit: Unit): void {
  const shown = (length: Nanometres): string => formatLength(length, { unit }, { withUnit: true });
  const { name, kerf, thickness } = material;
  if (isOnRoll(material)) throw rollRefusal(material);
  if (kerf < tool) {
    throw new Refusal(
      t(
        'No router program for “{material}”: its kerf of {kerf} is narrower than the tool, which would cut into the next part. Plan with a kerf of {diameter} or more, or take a thinner tool.',
        { material: name, kerf: shown(kerf), diameter: shown(tool) },
      ),
      '--kerf',
    );
  }
  if (!thickness) {
    throw new Refusal(
      t(
        'No router program for “{material}”: it has no thickness, so the depth of the cut is unknown. Give the material its thickness.',
        { material: name },
      ),
      '--thickness',
    );
  }
  if (thickness > THICKEST) {
    throw new Refusal(
      t('No router program for “{material}”: its thickness of {thickness} is surely a slip.', {
        material: name,
        thickness: shown(thickness),
      }),
    );
  }
}

/** Sheets with free cuts. Where the order has none, a router can also cut those that were planned for a saw. */
export function routedMaterials({ materials }: Job): Material[] {
  const used = materials.filter(({ parts }) => parts.some(({ quantity }) => quantity > 0));
  const sheets = used.filter((material) => !isOnRoll(material));
  const free = sheets.filter(({ cuts }) => cuts === 'free');
  return [free, sheets].find(({ length }) => length > 0) ?? used;
}
