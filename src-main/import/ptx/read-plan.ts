/** A PTX file's patterns as a verified plan. Where they go beyond the rules that the file states, the rules give way. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { LIMITS } from '../../../src-shared/base/limits.ts';
import { SIDES, type Job, type Material, type Stock } from '../../../src-shared/job/job.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { checkMaterialPlan } from '../../../src-shared/plan/check-plan.ts';
import type { MaterialPlan, PlanPattern } from '../../../src-shared/plan/plan.ts';
import { planOfPatterns } from '../../../src-shared/saw-files/plan-of-patterns.ts';
import type { PatternTree } from './cut-tree.ts';
import { layPattern, leavesOf, type Laid } from './lay-pattern.ts';
import { toPatterns } from './to-patterns.ts';

export interface PlannedMaterial {
  material: Material;
  result: MaterialPlan;
  notes: string[];
}

interface LaidPattern {
  tree: PatternTree;
  laid: Laid[];
  parts: Laid[];
}

/** With as many sheets as the patterns take, and no more trim than they leave. */
function stockAsUsed(stock: Stock, material: Material, patterns: LaidPattern[]): Stock {
  const own = patterns.filter(({ tree }) => tree.stock === stock);
  const trim = { ...material.trim };
  for (const { area } of own.flatMap(({ parts }) => parts)) {
    trim.left = Math.min(trim.left, area.x);
    trim.top = Math.min(trim.top, area.y);
    trim.right = Math.min(trim.right, (stock.length ?? 0) - area.x - area.length);
    trim.bottom = Math.min(trim.bottom, stock.width - area.y - area.width);
  }
  const used = own.reduce((sum, { tree }) => sum + tree.run, 0);
  return {
    ...stock,
    quantity: stock.quantity === undefined ? undefined : Math.max(stock.quantity, used),
    trim: SIDES.every((side) => trim[side] === material.trim[side]) ? undefined : trim,
  };
}

/** The file names no smallest offcut, so the least that it keeps stands for it. */
function smallestOffcut(patterns: PlanPattern[]): Material['minOffcut'] {
  const offcuts = patterns.flatMap((pattern) => pattern.offcuts ?? []);
  if (offcuts.length === 0) return undefined;
  return {
    length: offcuts.reduce((least, { length, width }) => Math.min(least, Math.max(length, width)), Infinity),
    width: offcuts.reduce((least, { length, width }) => Math.min(least, length, width), Infinity),
  };
}

/** The stated rules, and then ever looser ones: the last phase may part several parts, and a head cut is a stage more. */
function rulesToTry({ stages, lastCut, firstCut }: Material): Partial<Material>[] {
  const limits = stages === undefined ? [undefined] : [stages, stages + 1, stages + 2, undefined];
  const looser = limits.flatMap((limit) =>
    [firstCut, 'any' as const].map((way) => ({ stages: limit, firstCut: way, lastCut: undefined })),
  );
  return lastCut ? [{}, ...looser] : looser;
}

/** Throws an InputError that says why the patterns cannot be used. */
export function planMaterial(job: Job, stated: Material, trees: PatternTree[]): PlannedMaterial {
  let pieces = 0;
  const laidPatterns = trees.map((tree): LaidPattern => {
    const laid = layPattern(tree, job.unit);
    const leaves = leavesOf(laid);
    pieces += leaves.length * tree.run;
    if (pieces > LIMITS.quantity)
      throw tree.row.fault(
        t('the patterns give more than {count, plural, one {# piece} other {# pieces}}.', { count: LIMITS.quantity }),
      );
    return { tree, laid, parts: leaves.filter(({ claims }) => claims.length > 0) };
  });
  const stocks = new Map(stated.stock.map((stock) => [stock, stockAsUsed(stock, stated, laidPatterns)]));
  const wanted = new Map(stated.parts.map((part) => [part, part.quantity]));
  const patterns = laidPatterns.flatMap(({ tree, laid }) =>
    toPatterns({ ...tree, stock: stocks.get(tree.stock) ?? tree.stock }, laid, wanted),
  );
  const spare =
    laidPatterns.reduce((sum, { tree, parts }) => sum + tree.run * parts.length, 0) -
    patterns.reduce((sum, { count, placements }) => sum + count * placements.length, 0);
  const short = [...wanted.values()].reduce((sum, left) => sum + left, 0);
  const notes = [
    ...(spare > 0
      ? [
          t(
            'The patterns of “{material}” cut {count, plural, one {# piece} other {# pieces}} too many, taken as waste.',
            { material: stated.name, count: spare },
          ),
        ]
      : []),
    ...(short > 0
      ? [
          t('The patterns of “{material}” leave out {count, plural, one {# piece} other {# pieces}}.', {
            material: stated.name,
            count: short,
          }),
        ]
      : []),
  ];

  const asUsed = { ...stated, stock: [...stocks.values()], minOffcut: smallestOffcut(patterns) };
  let fault = '';
  for (const rules of rulesToTry(stated)) {
    const material = { ...asUsed, ...rules };
    const result = planOfPatterns(job, material, patterns);
    [fault] = checkMaterialPlan(material, job.unit, result);
    if (!fault) return { material, result, notes };
  }
  throw new InputError(`${fault}.`);
}
