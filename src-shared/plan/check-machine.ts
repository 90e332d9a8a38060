/** The verifier for a machine's rules: those of each pattern's cuts, and those of the plan's order. */
import type { SawCut } from '../../src-solver/model/verify/bench.ts';
import { type MachineFault, machineFault } from '../../src-solver/model/verify/machine.ts';
import { firstAxisOf, type Material, nameOfPart, type Part, type Stock } from '../job/job.ts';
import { machineRulesOf, racksOf } from '../job/machine-rules.ts';
import { takesFromPile } from '../job/prices.ts';
import { t } from '../language/translate.ts';
import { comingOff } from './coming-off.ts';
import type { PlanPattern } from './plan.ts';

function inWords(fault: MachineFault): string {
  switch (fault.kind) {
    case 'too-long':
      return t("cut {cut} is longer than the machine's longest cut", { cut: fault.cut + 1 });
    case 'through-flaw':
      return t('cut {cut} runs through a defect', { cut: fault.cut + 1 });
    case 'out-of-turn':
      return t('cut {cut} has a lower stage than the cut that made its piece', { cut: fault.cut + 1 });
    case 'wrong-way':
      return t('cut {cut} runs the wrong way for its stage', { cut: fault.cut + 1 });
    case 'past-last-stage':
      return t('cut {cut} is more than the machine does after its last stage', { cut: fault.cut + 1 });
    case 'too-small':
      return t('stage {stage} leaves a piece that is too narrow for the machine', { stage: fault.stage });
    case 'too-large':
      return t('stage {stage} leaves a piece that is too wide for the machine', { stage: fault.stage });
    case 'not-freed':
      return t('its cuts do not free every part at its size');
  }
}

/** In `cuts`, only a real trim has stage 0. */
export function machineCutsFault(
  material: Material,
  stock: Stock,
  pattern: PlanPattern,
  cuts: readonly SawCut[],
): string | undefined {
  const machine = machineRulesOf(material);
  if (!machine) return undefined;
  const fault = machineFault(pattern, pattern.placements, cuts, {
    ...machine,
    kerf: material.kerf,
    stages: material.stages ?? Infinity,
    firstAxis: firstAxisOf(material),
    flaws: material.cutThroughDefects === false ? stock.defects : [],
  });
  return fault && inWords(fault);
}

export interface OrderFault {
  /** The index of the first pattern that is out of order. */
  pattern: number;
  fault: string;
}

/** A part that is left out holds up no other. */
function rackFault(material: Material, patterns: readonly PlanPattern[]): OrderFault | undefined {
  const turns = new Map<string, { part: Part; place: number }>();
  for (const rack of racksOf(material).values()) rack.forEach((part, place) => turns.set(part.id, { part, place }));
  if (turns.size === 0) return undefined;
  const latest = new Map<string | undefined, { part: Part; place: number }>();
  for (const [index, pattern] of patterns.entries()) {
    const order = comingOff(material, pattern);
    // A third sheet can show nothing that the second has not.
    for (const { part } of pattern.count > 1 ? [...order, ...order] : order) {
      const turn = turns.get(part);
      if (!turn) continue;
      const before = latest.get(turn.part.rack);
      if (before && before.place > turn.place) {
        const fault = t('{part} comes off before {otherPart}, which rack {rack} needs first', {
          part: nameOfPart(before.part),
          otherPart: nameOfPart(turn.part),
          rack: turn.part.rack ?? '',
        });
        return { pattern: index, fault };
      }
      latest.set(turn.part.rack, turn);
    }
  }
  return undefined;
}

function pileFault({ stock }: Material, patterns: readonly PlanPattern[]): OrderFault | undefined {
  let [top, taken] = [0, 0];
  for (const [index, pattern] of patterns.entries()) {
    while (top < stock.length && taken >= (stock[top].quantity ?? Infinity)) [top, taken] = [top + 1, 0];
    taken += pattern.count;
    if (stock.at(top)?.id !== pattern.stock)
      return { pattern: index, fault: t('its sheet is not the next on the pile') };
  }
  return undefined;
}

/** For patterns that are sound one by one. */
export function orderFault(material: Material, patterns: readonly PlanPattern[]): OrderFault | undefined {
  if (material.cuts === 'free') return undefined;
  const faults = [takesFromPile(material) ? pileFault(material, patterns) : undefined, rackFault(material, patterns)];
  return faults.flatMap((fault) => fault ?? []).sort((a, b) => a.pattern - b.pattern)[0];
}
