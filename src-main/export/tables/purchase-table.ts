import { exportWords } from '../../../src-shared/import/export-words.ts';
import type { Unit } from '../../../src-shared/length/units.ts';
import type { PurchaseLine } from '../../../src-shared/order/reservations.ts';
import { lengthColumn, tableOf, type OutColumn, type OutTable } from './out-table.ts';

export function purchaseTable(lines: PurchaseLine[], unit: Unit): OutTable {
  const isSheet = ({ item }: PurchaseLine): boolean => item.kind === 'sheet';
  const { name, headings, cells } = exportWords().purchase;
  const columns: OutColumn<PurchaseLine>[] = [
    { heading: headings.material, cell: ({ material }) => material.rules.name },
    { heading: headings.label, cell: ({ item }) => item.label, optional: true },
    { heading: headings.kind, cell: ({ item }) => cells.kind[item.kind] },
    lengthColumn(headings.length, unit, (line) => (isSheet(line) ? line.item.length : line.toBuy)),
    lengthColumn(headings.width, unit, ({ item }) => item.width),
    { heading: headings.quantity, cell: (line) => (isSheet(line) ? line.toBuy : 1) },
    { heading: headings.orders, cell: ({ orders }) => orders.map((order) => order.name).join(', ') },
  ];
  return tableOf(name, columns, lines);
}
