/** Explains the parts that a plan leaves out, and what to buy for them. */
import type { Material, Part, Stock } from '../job/job.ts';
import { beyondMachineReason, isBeyondMachine } from '../job/machine-fit.ts';
import { hasMachineRules } from '../job/machine-rules.ts';
import { type ItemSource, shapesOf, solidPartOf, sourcesOf, stockAtHand } from '../job/to-problem.ts';
import { asBlock, REASONS } from '../job/unplaced-reasons.ts';
import { clearsDefects, fitsStock, misfitReason, slimmestOf } from '../job/usable-stock.ts';
import { ENGLISH, inLanguage } from '../language/language.ts';
import type { Unit } from '../length/units.ts';
import type { MaterialPlan, PlanPattern, Purchase, Unplaced } from './plan.ts';
import { overtakenBy, remainderOf } from './remainder.ts';

function purchasesFor(
  material: Material,
  parts: Part[],
  planQuickly: (material: Material) => PlanPattern[],
): Purchase[] {
  const fresh = ({ kind, length, ...stock }: Stock): Stock => ({
    ...stock,
    kind,
    length: kind === 'roll' ? undefined : length,
    quantity: undefined,
    defects: [],
  });
  const stock = material.stock.filter(({ offcut }) => !offcut).map(fresh);
  const patterns = planQuickly({ ...material, parts, stock, stockInOrder: undefined });
  return stock.flatMap(({ id, kind }): Purchase[] => {
    const own = patterns.filter((pattern) => pattern.stock === id);
    if (own.length === 0) return [];
    const quantity = own.reduce((sum, { count }) => sum + count, 0);
    if (kind === 'sheet') return [{ stock: id, quantity }];
    const length = own.reduce((sum, pattern) => sum + pattern.count * (pattern.length + material.kerf), -material.kerf);
    return [{ stock: id, quantity, length }];
  });
}

const isUnlimited = ({ quantity, length }: Stock): boolean =>
  quantity === undefined || (quantity > 0 && length === undefined);

/** Says of each source that is left out why, and claims no more than is proven. */
function explainer(
  material: Material,
  unit: Unit,
  locked: readonly PlanPattern[],
  provenShort: boolean,
): (source: ItemSource) => Required<Pick<Unplaced, 'cause' | 'reason'>> {
  const slimmest = slimmestOf(material);
  const atHand = stockAtHand(remainderOf(material, locked));
  const overtaken = overtakenBy(material, locked);
  const notEnough = locked.length > 0 ? REASONS.notEnoughBesideLocked : REASONS.notEnough;
  return (source) => {
    const fitsAlone = (stock: Stock): boolean => fitsStock(source, material, stock);
    const mayFit = (stock: Stock): boolean => fitsStock(source, material, stock, slimmest);
    if (!material.stock.some(mayFit)) {
      const misfit = misfitReason(source, material, unit);
      const reason = source.block ? asBlock(misfit) : misfit;
      // A roll of known length that is too short for the part is a shortage, not a misfit.
      const onLongerRoll = material.stock.some(
        (stock) => stock.kind === 'roll' && !stock.offcut && mayFit({ ...stock, length: undefined }),
      );
      return { cause: onLongerRoll ? 'stock-short' : 'does-not-fit', reason };
    }
    const mayBeCut = (stock: Stock): boolean => mayFit(stock) && !isBeyondMachine(shapesOf(source), material, stock);
    const beyond = !material.stock.some(mayBeCut) && beyondMachineReason(shapesOf(source), material, unit);
    if (beyond) return { cause: 'does-not-fit', reason: beyond };
    if (overtaken.has(source.parts[0].id)) {
      return { cause: 'not-found', reason: REASONS.overtaken() };
    }
    if (!material.stock.some(fitsAlone)) {
      return { cause: 'not-found', reason: REASONS.onlyWithSliver() };
    }
    const fitting = atHand.filter(mayBeCut);
    if (fitting.length === 0) return { cause: 'stock-short', reason: notEnough() };
    if (!fitting.some((stock) => clearsDefects(solidPartOf(source), material, stock))) {
      return { cause: 'stock-short', reason: REASONS.noRoomBetweenDefects() };
    }
    if (provenShort && !fitting.some(isUnlimited)) return { cause: 'stock-short', reason: notEnough() };
    const [unruled, ruled] = fitting.every(({ defects }) => defects.length > 0)
      ? [REASONS.noWayBetweenDefects, REASONS.noWayBetweenDefectsWithinRules]
      : [REASONS.noWay, REASONS.noWayWithinRules];
    return { cause: 'not-found', reason: hasMachineRules(material) ? ruled() : unruled() };
  };
}

/** `provenShort` says that the stock which the locked patterns leave cannot hold the parts that they leave. */
export function shortfallOf(
  material: Material,
  unit: Unit,
  patterns: readonly PlanPattern[],
  planQuickly: (material: Material) => PlanPattern[],
  { provenShort }: { provenShort: boolean } = { provenShort: false },
): Pick<MaterialPlan, 'unplaced' | 'toBuy'> {
  const explain = explainer(
    material,
    unit,
    patterns.filter(({ locked }) => locked),
    provenShort,
  );
  const unplaced: Unplaced[] = [];
  const short: Part[] = [];
  for (const source of sourcesOf(remainderOf(material, patterns), unit)) {
    const { cause, reason } = inLanguage(ENGLISH, () => explain(source));
    for (const part of source.parts) {
      unplaced.push({ part: part.id, quantity: part.quantity, cause, reason });
      if (cause === 'stock-short') short.push(part);
    }
  }
  const toBuy = short.length > 0 ? purchasesFor(material, short, planQuickly) : [];
  return toBuy.length > 0 ? { unplaced, toBuy } : { unplaced };
}
