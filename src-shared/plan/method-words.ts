/** The solver's methods and their refusals, in words. A method's name is what is typed after `--method`, in any language. */
import type { Refusal } from '../../src-solver/model/refusals.ts';
import { t } from '../language/translate.ts';

const SUMMARIES: Readonly<Partial<Record<string, () => string>>> = {
  auto: () => t('The default: ruin and recreate, column generation, beam and skyline search and bounds, on all cores'),
  nfdh: () => t('Next fit decreasing height: each part joins the newest level'),
  ffdh: () => t('First fit decreasing height: each part joins the first level with room'),
  bfdh: () => t('Best fit decreasing height: each part joins the tightest level'),
  bl: () => t('Bottom-left: widest first, each part to the lowest, leftmost position'),
  sleator: () => t('Sleator: wide parts piled, then levels in the lower half of the roll'),
  split: () => t('Golan: widest first, a part beside another splits the roll into lanes'),
  'up-down': () => t('Baker, Brown and Katseff: bottom-left going up, columns coming down, levels between'),
  'reverse-fit': () => t('Schiermeyer: a second level, from the right, is lowered onto the first'),
  steinberg: () => t('Steinberg: a box of twice the area, reduced step by step'),
  'kenyon-remila': () => t('Approximation scheme: grouped widths, a linear program, narrow parts by levels'),
  hnf: () => t('Hybrid next fit: levels by next fit, into sheets by next fit'),
  hff: () => t('Hybrid first fit: levels by first fit, into sheets by first fit'),
  hbf: () => t('Hybrid best fit (finite best-strip): levels and sheets by best fit'),
  fff: () => t('Finite first fit: levels opened straight on the first sheet with room'),
  fc: () => t('Floor-ceiling: levels filled from both sides, then packed exactly'),
  kp: () => t('Knapsack packing: each level filled by a knapsack, then packed exactly'),
  fbl: () => t('Finite bottom-left: the lowest, leftmost position on any open sheet'),
  ad: () => t('Alternate directions: bands laid left to right and back'),
  annealing: () => t('Simulated annealing that removes overlap on an ever shorter roll'),
  genetic: () => t('A genetic algorithm over the order in which bottom-left takes the parts'),
  tabu: () => t('Tabu search that empties a target sheet by repacking a few others'),
  gls: () => t('Guided local search that removes overlap on ever fewer sheets'),
  'column-generation': () =>
    t('Gilmore and Gomory: a linear program over two-stage patterns, then a whole-number plan'),
  'level-ilp': () => t('An integer program that assigns parts to levels, and levels to sheets'),
  'grid-ilp': () => t('Beasley: the most valuable parts for one sheet at a time, placed on a grid'),
  'axis-ilp': () => t('Hadjiconstantinou and Christofides: the same, with x and y chosen apart'),
  'position-ilp': () =>
    t('Chen, Lee and Shen: an integer program over coordinates, and the side on which each pair is apart'),
  exact: () => t('Branch and bound over which parts share a sheet, and over where each part lies'),
  'packing-classes': () => t('Fekete and Schepers: a search over which parts overlap along each side'),
};

/** The method's idea, in one line. */
export const methodSummary = (method: string): string => SUMMARIES[method]?.() ?? '';

/** A clause about the method, which stands alone. */
export function refusalInWords(refusal: Refusal): string {
  switch (refusal.kind) {
    case 'one-sheet-size':
      return t('it packs sheets of one size');
    case 'one-roll':
      return t('it packs a roll of one width');
    case 'one-bin':
      return t('it packs sheets of one size, or one roll with no limit on its length');
    case 'free-cuts':
      return t('it places parts freely, and this material needs edge-to-edge cuts');
    case 'defects':
      return t('it cannot avoid defects');
    case 'reels':
      return t('it cannot share out the length of a roll');
    case 'gap-rule':
      return t('it cannot keep a minimum waste width');
    case 'staged-blocks':
      return t('it cannot keep grain-matched groups within a stage limit');
    case 'pile':
      return t('it cannot take the sheets in their order');
    case 'turns':
      return t('it cannot keep the order of the racks');
    case 'flaws':
      return t('it cannot keep its cuts off defects');
    case 'stage-limits':
      return t('it cannot keep limits on the pieces of a stage');
    case 'longest-cut':
      return t('it cannot keep a longest cut');
    case 'last-cut':
      return t('it cannot keep a rule about the cut after the last stage');
    case 'levels-across':
      return t('its levels run across the roll, and this material allows 2 stages, starting with a rip');
    case 'pieces':
      return t('it takes at most {most, plural, one {# piece} other {# pieces}}, and there are {count}', {
        most: refusal.most,
        count: refusal.count,
      });
    case 'sizes':
      return t('its model takes at most {most, plural, one {# size} other {# sizes}}, and there are {count}', {
        most: refusal.most,
        count: refusal.count,
      });
    case 'candidates':
      return t(
        'its model takes at most {most, plural, one {# piece} other {# pieces}}, counting those that may turn twice',
        { most: refusal.most },
      );
    case 'coefficients':
      return t(
        'its model would have more than {most, plural, one {# coefficient} other {# coefficients}}: these sizes give too many positions',
        { most: refusal.most },
      );
    case 'any-stages':
      return t('it takes any number of stages, and this material allows {allowed}', { allowed: refusal.allowed });
    case 'stages': {
      const { needed, allowed } = refusal;
      return refusal.ripFirst
        ? t(
            'it takes {needed, plural, one {# stage} other {# stages}}, starting with a cross cut, and this material allows {allowed}, starting with a rip',
            { needed, allowed },
          )
        : t(
            'it takes {needed, plural, one {# stage} other {# stages}}, starting with a cross cut, and this material allows {allowed}',
            { needed, allowed },
          );
    }
  }
}
