import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readJob, writeJob } from '../../../src-shared/job/job-file.ts';
import { jobToIntake } from '../../../src-shared/order/job-to-intake.ts';
import { orderToJob } from '../../../src-shared/order/order-to-job.ts';
import type { OrderPart } from '../../../src-shared/order/order.ts';
import { readCount, readLength, readPrice } from '../../../src-shared/order/read-typed.ts';
import type { MaterialRules } from '../../../src-shared/order/shop-material.ts';
import { mm, orderOf, roll, row, sheet, shopOf } from './builders.ts';

const bands = [{ name: 'ABS', thickness: mm(2), cost: 1 }];

describe('an order as a job', () => {
  test('takes bands off and adds allowances once, and numbers parts by their rows', () => {
    const order = orderOf([{}, row(1, 600, 400, { edges: { top: 'ABS', left: 'ABS', right: 'ABS' } })]);
    const job = orderToJob(order, shopOf({ bands, oversize: mm(1), grinding: mm(0.25) }));
    const part = {
      id: '2',
      length: mm(597.5),
      width: mm(399.5),
      finished: { length: mm(600), width: mm(400) },
      quantity: 1,
    };
    expect(job.materials[0].parts).toMatchObject([part]);
    expect(readJob(writeJob(job)).materials[0].parts).toMatchObject([part]);
  });

  test("follows the material's grain unless the row overrides it", () => {
    const job = orderToJob(orderOf([row(1, 9, 9), row(1, 9, 9, { rotate: true })]), shopOf({ grain: true }));
    expect(job.materials[0].parts.map(({ rotate }) => rotate)).toEqual([false, true]);
  });

  test.each([
    ['first', [50, 0]],
    ['cheaper', [50, 8]],
    ['never', [50]],
  ] as const)('with offcuts "%s" has the prices %j', (offcuts, costs) => {
    const shop = shopOf({}, [sheet(2000, 1000, { cost: 50 }), sheet(800, 400, { cost: 8, quantity: 1, offcut: true })]);
    const { stock } = orderToJob(orderOf([row(1, 9, 9)], { offcuts }), shop).materials[0];
    expect(stock.map(({ cost }) => cost)).toEqual(costs);
  });

  test('prices by the foot in inches, and keeps an empty roll as one to buy', () => {
    const shop = shopOf({ bands }, [roll(1000, { cost: 10, length: mm(5000) }), roll(500, { length: 0 })]);
    const [material] = readJob(writeJob(orderToJob(orderOf([row(1, 9, 9)], { unit: 'in' }), shop))).materials;
    expect(material.bands?.[0].cost).toBe(0.3048);
    expect(material.stock).toMatchObject([{ cost: 3.048, quantity: 1, length: mm(5000) }, { quantity: 0 }]);
  });

  test.each<[OrderPart, string]>([
    [{ materialId: 1, length: mm(5) }, 'Row 2: The width is missing.'],
    [{ length: mm(5), width: mm(5) }, 'Row 2: Choose a material.'],
    [row(1, 5, 5, { unread: { quantity: '2.5' } }), 'Row 2: “2.5” is not a whole number.'],
    [row(1, 5, 5, { edges: { top: 'Oak' } }), 'Row 2: Board has no edge band called “Oak”'],
    [row(1, 5, 4, { edges: { top: 'ABS', bottom: 'ABS' } }), 'Row 2: Nothing is left of the width'],
  ])('refuses a bad row by its number: %#', (part, message) => {
    expect(() => orderToJob(orderOf([row(1, 9, 9), part]), shopOf({ bands }))).toThrow(message);
  });
});

test('match groups that differ only in letter case are one', () => {
  const order = orderOf([row(1, 9, 9, { group: 'A' }), row(1, 9, 9, { group: 'a ' }), row(1, 9, 9, { group: 'B' })]);
  expect(orderToJob(order, shopOf({})).materials[0].parts.map(({ group }) => group)).toEqual(['A', 'A', 'B']);
});

describe('a job taken into the shop', () => {
  const SAMPLES = new URL('../../../resources/samples/', import.meta.url);

  test.each(readdirSync(SAMPLES))('%s comes out again with the same parts', (name) => {
    const job = readJob(JSON.parse(readFileSync(new URL(name, SAMPLES), 'utf8')));
    const { materials } = jobToIntake(job, [], {});
    const shop = materials.map(({ material }, id) => ({
      id,
      archived: false,
      rules: material as MaterialRules,
      stock: [],
    }));
    const rows = materials.flatMap(({ parts }, materialId) => parts.map((part) => ({ ...part, materialId })));
    const partsOf = (of: typeof job) => of.materials.map(({ parts }) => parts.map(({ id, ...part }) => part));
    expect(partsOf(orderToJob(orderOf(rows), shop))).toEqual(partsOf(job));
  });

  const taken = (part: object, own: Partial<MaterialRules>) => {
    const job = readJob({ materials: [{ bands: [{ name: 'ABS', thickness: 1 }], parts: [part] }] });
    const [{ parts }] = jobToIntake(job, shopOf(own), { materialIds: [1] }).materials;
    return orderToJob(orderOf([{ ...parts[0], materialId: 1 }]), shopOf(own)).materials[0].parts[0];
  };

  test("keeps a stated cut size, though the shop's band is thicker", () => {
    const part = { length: 600, width: 399, finished: { length: 600, width: 400 }, edges: { top: 'ABS' } };
    expect(taken(part, { bands })).toMatchObject({ width: mm(399), finished: { width: mm(400) } });
  });

  test('is refused where a roll has defects, which would move as it is cut', () => {
    const stock = [{ id: 'film', kind: 'roll', width: 900, defects: [{ x: 1, y: 1, length: 5, width: 5 }] }];
    expect(() => jobToIntake(readJob({ materials: [{ stock, parts: [] }] }), [], {})).toThrow('“film” has defects');
  });

  test("does not free parts from the shop's grain by saying nothing of it", () => {
    expect(taken({ length: 600, width: 400 }, { grain: true }).rotate).toBe(false);
    expect(taken({ length: 600, width: 400, rotate: false }, {}).rotate).toBe(false);
  });
});

test('typed values are read within their limits, and never guessed', () => {
  expect(readLength('3.175', 'mm', 'allowance').value).toBe(mm(3.175));
  expect(readLength('0', 'mm', 'size').error).toMatch('more than zero');
  expect(readLength('2000 m', 'mm', 'size').error).toMatch('1000 m');
  expect(readCount('1,200', 1).value).toBe(1200);
  expect(readCount('1000000000000', 1).error).toMatch('at most 1,000,000');
  expect(readCount('1,000', 1).value).toBe(1000);
  expect(readCount('1.000', 1).error).toMatch('1 or 1000');
  expect(readPrice('€ 12,50').value).toBe(12.5);
  expect(readPrice('1.250').error).toMatch('1.25 or 1250');
});
