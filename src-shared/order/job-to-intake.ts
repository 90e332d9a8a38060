import { InputError } from '../base/input-error.ts';
import { LIMITS } from '../base/limits.ts';
import { cutSize } from '../job/cut-size.ts';
import { pickFields } from '../job/fields/derive.ts';
import { sameSize, type Band, type Extent, type Job, type Material, type Part, type Stock } from '../job/job.ts';
import { t } from '../language/translate.ts';
import type { Intake, IntakeMaterial } from './intake.ts';
import type { OrderPart } from './order.ts';
import { sameCuttingRules } from './plan-freshness.ts';
import { repriceRules, repriceStock, toPerMetre } from './running-price.ts';
import { isOnStep, stepFieldOf, STEPS } from './scale-step.ts';
import { ROW_FIELDS } from './shop-fields.ts';
import { sameName, type MaterialRules, type ShopMaterial, type StockDetails } from './shop-material.ts';

export interface IntakeTarget {
  /** The order that takes the parts; a new one when absent. */
  orderId?: number;
  /**
   * For each material of the job, the shop's material that it is, or `undefined` for a new one. Without the list, it
   * is the shop's material of the same name if that is cut by the same rules.
   */
  materialIds?: (number | undefined)[];
  /** The job comes from a job file, whose sizes are not put on a machine's step. */
  asGiven?: boolean;
  /** What cuts the new materials. Without it, each goes by its own rules. */
  machine?: IntakeMaterial['machine'];
}

const isDate = (text = ''): boolean => new Date(text).toJSON()?.slice(0, 10) === text;

/** A job holds cut sizes, so a part that names no finished size gets the one that leads to its cut size. */
function finishedSize(part: Part, source: Material): Extent {
  if (part.finished) return part.finished;
  const change = cutSize({ length: 0, width: 0 }, part.edges, source);
  return { length: part.length - change.length, width: part.width - change.width };
}

function orderPart(part: Part, source: Material, rules: MaterialRules): OrderPart {
  const { rotate, ...row } = pickFields(ROW_FIELDS, part);
  const cut = { length: part.length, width: part.width };
  const finished = finishedSize(part, source);
  // A list that says nothing of grain must not free the parts of a material that has one.
  const overrides = rotate ? source.grain && rules.grain : !rules.grain;
  const direction = overrides ? { rotate } : {};
  if (Math.min(finished.length, finished.width) < LIMITS.smallestSize) return { ...row, ...direction, ...cut, cut };
  const keepsCut = !sameSize(finished, cut) && !sameSize(cutSize(finished, part.edges, rules), cut);
  return { ...row, ...direction, ...finished, cut: keepsCut ? cut : undefined };
}

/** Every band that the parts name, with no thickness where the job gives none. */
function bandsInUse({ parts }: Material, bands: Band[] = []): Band[] {
  const byName = new Map(bands.map((band): [string, Band] => [band.name, band]));
  for (const name of parts.flatMap(({ edges }): (string | undefined)[] => Object.values(edges ?? {}))) {
    if (name !== undefined && !byName.has(name)) byName.set(name, { name, thickness: 0 });
  }
  return [...byName.values()];
}

/** The shop lists each started roll on its own. A job file's id may be all that tells its entries apart. */
function stockRows({ id, bookValue, ...entry }: Stock, keepsId: boolean): StockDetails[] {
  const label = (entry.label ?? (keepsId ? id : undefined)) || undefined;
  const stock = { ...entry, label, cost: bookValue ?? entry.cost };
  if (stock.kind === 'sheet') return [stock];
  // Cutting moves a roll's start, from which its defects are measured.
  if (stock.defects.length > 0) {
    throw new InputError(
      t('The roll “{name}” has defects, which Stock keeps only on sheets. Plan this job on the command line.', {
        name: id,
      }),
    );
  }
  if (stock.quantity === 0) return [{ ...stock, length: 0, quantity: undefined }];
  const rolls = stock.length === undefined ? 1 : Math.min(stock.quantity ?? 1, LIMITS.stockRows);
  return Array.from({ length: rolls }, (): StockDetails => ({ ...stock, quantity: undefined }));
}

export function jobToIntake(job: Job, shop: readonly ShopMaterial[], target: IntakeTarget): Intake {
  const { orderId, materialIds, machine, asGiven } = target;
  const coarsestStep = Math.max(...STEPS[stepFieldOf(job.unit)]);
  const givenSize = ({ length, width }: Part): OrderPart =>
    asGiven && !isOnStep({ length, width }, coarsestStep) ? { given: { length, width } } : {};
  const isStockList = job.materials.every(({ parts }): boolean => parts.length === 0);
  const convert = toPerMetre(job.unit);

  const materials = job.materials.map((source, index): IntakeMaterial => {
    const { stock, parts, ...stated } = source;
    const own = repriceRules(stated, convert);
    const match = shop.find(({ id, rules, archived }): boolean =>
      materialIds
        ? id === materialIds[index]
        : !archived && sameName(rules.name, own.name) && sameCuttingRules(rules, own),
    );
    const bands = bandsInUse(source, own.bands);
    const rules = { ...(match?.rules ?? own), bands: [...(match?.rules.bands ?? []), ...bands] };
    // The shop knows its own stock better than a part list does.
    const addsStock = isStockList || !match || match.stock.length === 0;
    return {
      material: match?.id ?? rules,
      machine,
      bands,
      stock: addsStock
        ? stock
            .flatMap((entry) => stockRows(entry, !!asGiven && stock.length > 1))
            .map((row): StockDetails => repriceStock(row, convert))
        : [],
      parts: parts
        .filter(({ quantity }) => quantity > 0)
        .map((part): OrderPart => ({ ...orderPart(part, source, rules), ...givenSize(part) })),
    };
  });

  if (isStockList) return { materials };
  const { name, customer = '', unit } = job;
  const due = isDate(job.due) ? job.due : undefined;
  return {
    order: orderId ?? { name: name.trim() || t('Imported order'), customer, due, unit, offcuts: 'first' },
    materials,
  };
}
