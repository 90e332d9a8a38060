/** Parts that a machine's limits rule out for certain, and rules that cannot be kept together. */
import { limitOf, type MachineRules } from '../../src-solver/model/machine.ts';
import { t } from '../language/translate.ts';
import { formatLength } from '../length/format-length.ts';
import type { Nanometres, Unit } from '../length/units.ts';
import { matchedGroups } from './groups.ts';
import type { Extent, Material, Stock } from './job.ts';
import { machineRulesOf, racksOf } from './machine-rules.ts';
import { REASONS } from './unplaced-reasons.ts';
import { fitsBySize, type Shape, trimmedExtent, waysToLie } from './usable-stock.ts';

/** The limit that a part goes beyond: a stage's largest piece, or with no stage the longest cut. */
interface Excess {
  stage?: number;
  limit: Nanometres;
}

function excessOf(way: Extent, machine: MachineRules, material: Material, stock: Stock): Excess | undefined {
  const { longestCut } = machine;
  const isRoll = stock.kind === 'roll';
  // Every edge of a part is a cut, unless it is an edge of the stock.
  const [hasRips, hasCrossCuts] = [way.width < stock.width, way.length !== stock.length];
  const [shortestRip, shortestCrossCut] = hasRips ? [way.length, way.width] : [0, stock.width];
  const shortestFirst = isRoll ? (hasCrossCuts ? stock.width : 0) : Math.min(stock.length ?? 0, stock.width);
  if (shortestRip > longestCut || (hasCrossCuts && shortestCrossCut > longestCut)) return { limit: longestCut };
  if ((hasRips || hasCrossCuts) && shortestFirst > longestCut) return { limit: longestCut };

  const space = trimmedExtent(material, stock);
  const spans = { length: isRoll || way.length >= space.length, width: way.width >= space.width };
  if (spans.length && spans.width) return undefined;
  const startingOn = (first: keyof Extent, second: keyof Extent): Excess | undefined => {
    if (way[first] > limitOf(machine, 1).max) return { stage: 1, limit: limitOf(machine, 1).max };
    return !spans[second] && way[second] > limitOf(machine, 2).max
      ? { stage: 2, limit: limitOf(machine, 2).max }
      : undefined;
  };
  const [cross, rip] = [startingOn('length', 'width'), startingOn('width', 'length')];
  return { cross, rip, any: cross && rip }[material.firstCut];
}

/** Undefined where some way of lying on this stock is within the limits, or none fits it at all. */
function excessOn(shape: Shape, material: Material, stock: Stock): Excess | undefined {
  const machine = machineRulesOf(material);
  if (!machine) return undefined;
  const ways = waysToLie(shape).filter((way) => fitsBySize(way, trimmedExtent(material, stock)));
  const excesses = ways.map((way) => excessOf(way, machine, material, stock));
  return excesses.includes(undefined) ? undefined : excesses[0];
}

export const isBeyondMachine = (shapes: readonly Shape[], material: Material, stock: Stock): boolean =>
  shapes.some((shape) => excessOn(shape, material, stock));

/** In a planner's words. Undefined where the machine is not what stands in the way. */
export function beyondMachineReason(shapes: readonly Shape[], material: Material, unit: Unit): string | undefined {
  const [excess] = material.stock.flatMap((stock) => shapes.flatMap((shape) => excessOn(shape, material, stock) ?? []));
  if (!excess) return undefined;
  const limit = formatLength(excess.limit, { unit }, { withUnit: true });
  if (!excess.stage) return REASONS.beyondLongestCut(limit);
  return excess.stage === 1 ? REASONS.beyondFirstCuts(limit) : REASONS.beyondSecondCuts(limit);
}

/** Why no plan can be asked for under these rules, if none can. */
export function ruleConflict(material: Material): string | undefined {
  const { cuts, rackOrder, stockInOrder, stock, parts } = material;
  if (cuts === 'free' && rackOrder) return t('parts come off in rack order only with edge-to-edge cuts');
  if (cuts === 'free' && stockInOrder) return t('sheets are taken in order only with edge-to-edge cuts');
  if (stockInOrder && stock.some(({ kind }) => kind === 'roll'))
    return t('only sheets are taken in order, and it has a roll');
  const inverted = (material.stageLimits ?? []).findIndex(({ min = 0, max = Infinity }) => min > max);
  if (inverted >= 0) return t('the least size of stage {stage} is above its largest', { stage: inverted + 1 });
  const racks = racksOf(material);
  for (const members of racks.size > 0 ? matchedGroups(parts) : []) {
    const rack = racks.get(members.find((part) => part.rack !== undefined)?.rack ?? '') ?? [];
    const first = rack.indexOf(members[0]);
    const isLoose = members.every((part) => part.rack === undefined);
    if (!isLoose && !(first >= 0 && members.every((part, index) => rack[first + index] === part))) {
      return t('the group "{group}" comes off as one block, so its parts must follow each other in one rack', {
        group: members[0].group ?? '',
      });
    }
  }
  return undefined;
}
