import type { Band } from '../../src-shared/job/job.ts';
import { t } from '../../src-shared/language/translate.ts';
import { toNanometres, type Unit } from '../../src-shared/length/units.ts';
import { freeName, sameName } from '../../src-shared/order/shop-material.ts';

export const newBand = (others: readonly Band[], unit: Unit): Band => ({
  name: freeName(
    t('Edge band'),
    others.map(({ name }) => name),
  ),
  thickness: unit === 'in' ? toNanometres(1 / 32, 'in') : toNanometres(1, 'mm'),
});

export const bandClash = (name: string, others: readonly Band[]): string | undefined =>
  others.some((band) => sameName(band.name, name)) ? t('Another band has this name.') : undefined;
