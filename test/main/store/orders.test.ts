import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addIntake, undoIntake } from '../../../src-main/store/intake.ts';
import { listMachines, saveMachine } from '../../../src-main/store/machines.ts';
import { listMaterials, readMaterial, saveMaterial } from '../../../src-main/store/materials.ts';
import { listOrders } from '../../../src-main/store/order-list.ts';
import * as orders from '../../../src-main/store/orders.ts';
import { loadPlan, savePlan, saveSawPosition } from '../../../src-main/store/plans.ts';
import { readSettings, savePreference, saveSettings } from '../../../src-main/store/settings.ts';
import { singleOutSheet } from '../../../src-main/store/stock.ts';
import type { OrderPart } from '../../../src-shared/order/order.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/order/settings.ts';
import { heading, mm, roll, row, rules, sheet } from '../../shared/order/builders.ts';
import { newShop } from './shop-fixture.ts';

function plannedShop() {
  const shop = newShop();
  const board = shop.material([sheet(2000, 1000)], { bands: [{ name: 'ABS', thickness: mm(1) }] });
  const id = shop.order('Desk', [row(board, 900, 600, { quantity: 2, edges: { top: 'ABS' } })]);
  const statusOf = (orderId = id) => listOrders(shop.db).find((order) => order.id === orderId)?.status;
  return { ...shop, board, id, statusOf, planned: shop.plan(id) };
}

describe('the rows of an order', () => {
  test('follow any sequence of splices as an array does', () => {
    const splice = fc.record({
      at: fc.nat(),
      remove: fc.nat(4),
      labels: fc.array(fc.string({ minLength: 1 }), { maxLength: 4 }),
    });
    const property = fc.property(fc.array(splice, { maxLength: 15 }), (splices) => {
      const { db, order } = newShop();
      const id = order('A', []);
      const expected: OrderPart[] = [];
      for (const { at, remove, labels } of splices) {
        const edit = { at: at % (expected.length + 1), remove, insert: labels.map((label) => ({ label })) };
        orders.spliceParts(db, id, edit);
        expected.splice(edit.at, remove, ...edit.insert);
      }
      expect(orders.readOrder(db, id).parts).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('keep every field, hostile text and text that could not be read', () => {
    const { db, material, order } = newShop();
    const cut = { length: mm(599), width: mm(400) };
    const details = { rotate: false, edges: { left: 'ABS' }, group: 'G', rack: 'A1', order: 'O', value: 3, cut };
    const parts = [
      row(material([]), 600, 400, { label: "'); DROP TABLE parts; --", quantity: 3, ...details }),
      {},
      { unread: { length: '6oo' } },
    ];
    expect(orders.readOrder(db, order('A', parts)).parts).toEqual(parts);
    expect(listOrders(db)[0].pieces).toBe(3);
  });

  test('follow a band that is renamed', () => {
    const { db, board, id } = plannedShop();
    saveMaterial(db, board, { ...readMaterial(db, board).rules, bands: [{ name: 'Oak', thickness: mm(1) }] });
    expect(orders.readOrder(db, id).parts[0].edges).toEqual({ top: 'Oak' });
  });
});

describe('a saved plan', () => {
  test('is out of date while its parts differ, and current again once they are put back', () => {
    const { db, id, statusOf } = plannedShop();
    const [part] = orders.readOrder(db, id).parts;
    expect(statusOf()).toBe('planned');
    orders.spliceParts(db, id, { at: 0, remove: 1, insert: [{ ...part, quantity: 3 }] });
    expect(statusOf()).toBe('outdated');
    orders.spliceParts(db, id, { at: 0, remove: 1, insert: [part] });
    expect(statusOf()).toBe('planned');
  });

  test('is out of date after a change of kerf, but takes a new name for its order', () => {
    const { db, id, statusOf } = plannedShop();
    orders.saveHeading(db, id, heading({ name: 'Table' }));
    expect([statusOf(), loadPlan(db, id).job.name]).toEqual(['planned', 'Table']);
    saveMachine(db, 1, { name: 'Saw', rules: { ...listMachines(db)[0].rules, kerf: mm(5) } });
    expect([statusOf(), loadPlan(db, id).job.materials[0].kerf]).toEqual(['outdated', mm(4)]);
  });

  test('is not replaced by one that fails the verifier', () => {
    const { db, id, planned } = plannedShop();
    const broken = structuredClone(planned.plan);
    broken.materials[0].patterns[0].placements[0].x = mm(1500);
    expect(() => savePlan(db, id, planned.job, broken)).toThrow('did not pass its check');
    expect(loadPlan(db, id).plan).toEqual(planned.plan);
  });

  test('keeps the place at the saw until it changes', () => {
    const { db, board, id, plan } = plannedShop();
    saveSawPosition(db, id, { sheet: 1, step: 2 });
    plan(id);
    expect(loadPlan(db, id).sawPosition).toEqual({ sheet: 1, step: 2 });
    orders.spliceParts(db, id, { at: 0, remove: 1, insert: [row(board, 500, 500)] });
    plan(id);
    expect(loadPlan(db, id).sawPosition).toBeUndefined();
  });
});

describe('orders', () => {
  test('come back from deletion with their plan, and are copied without it', () => {
    const { db, id, statusOf } = plannedShop();
    orders.setDeleted(db, [id], true);
    expect([listOrders(db), orders.listDeleted(db)]).toEqual([[], [{ id, name: 'Desk' }]]);
    orders.setDeleted(db, [id], false);
    const copy = orders.duplicateOrder(db, id);
    expect([statusOf(), statusOf(copy)]).toEqual(['planned', 'draft']);
    expect(orders.readOrder(db, copy)).toMatchObject({ name: 'Desk (copy)', parts: orders.readOrder(db, id).parts });
  });

  test('keep their names and their own groups in a batch, whose plan follows their edits', () => {
    const { db, board, order, plan, statusOf } = plannedShop();
    const ids = [
      order('Hall', [row(board, 300, 200, { group: 'Fronts' }), {}]),
      order('Hall', [row(board, 400, 200, { group: 'Fronts' })]),
    ];
    const batch = orders.planTogether(db, ids);
    const { parts } = plan(batch).job.materials[0];
    expect(parts.map((part) => [part.order, part.group])).toEqual([
      ['Hall', 'Fronts (#2)'],
      ['Hall (2)', 'Fronts (#3)'],
    ]);
    expect(statusOf(ids[0])).toBe('planned');
    expect(() => orders.planTogether(db, [1, ids[0]])).toThrow('already planned in “Hall + Hall”');
    orders.spliceParts(db, ids[1], { at: 0, remove: 1, insert: [] });
    expect(statusOf(batch)).toBe('outdated');
  });
});

describe('an intake', () => {
  const entry = (material: number | ReturnType<typeof rules>) => ({
    material,
    bands: [{ name: 'New band', thickness: 0 }],
    stock: [roll(1000)],
    parts: [{ length: mm(10), width: mm(10) }],
  });
  const state = (db: ReturnType<typeof newShop>['db']) => ({
    materials: listMaterials(db).filter(({ archived }) => !archived),
    orders: listOrders(db).map(({ id }) => orders.readOrder(db, id)),
  });

  test.each(['a new order', 'an open order'])('into %s is undone altogether', (target) => {
    const { db, board, id } = plannedShop();
    const before = state(db);
    const order = target === 'a new order' ? heading() : id;
    const receipt = addIntake(db, { order, materials: [entry(board), entry(rules())] });
    expect(state(db).materials.map((material) => material.rules.name)).toEqual(['Board', 'Board (2)']);
    expect(orders.readOrder(db, receipt.orderId!).parts.at(-1)?.materialId).toBe(receipt.materialIds[0]);
    undoIntake(db, receipt);
    expect(state(db)).toEqual(before);
  });

  test('that fails leaves nothing behind', () => {
    const { db } = plannedShop();
    const before = state(db);
    expect(() => addIntake(db, { order: heading(), materials: [entry(rules()), entry(99)] })).toThrow(
      'no longer exists',
    );
    expect(state(db)).toEqual(before);
  });
});

test('a material cannot take the name of another', () => {
  const { db, material } = plannedShop();
  expect(() => saveMaterial(db, material([], { name: 'Other' }), rules({ name: 'board' }))).toThrow(
    'already a material',
  );
});

test('a sheet with defects comes off its pile', () => {
  const { db, material, stock } = newShop();
  material([sheet(2000, 1000, { quantity: 5 })]);
  const defects = [{ x: 0, y: 0, length: mm(10), width: mm(10) }];
  singleOutSheet(db, 1, defects);
  expect(stock()).toMatchObject([
    { quantity: 4, defects: [] },
    { quantity: 1, defects },
  ]);
});

test('settings last, and start from their defaults where they are missing', () => {
  const { db } = newShop();
  expect(readSettings(db)).toEqual(DEFAULT_SETTINGS);
  saveSettings(db, { ...DEFAULT_SETTINGS, unit: 'in', fraction: 16 });
  expect(readSettings(db)).toMatchObject({ unit: 'in', fraction: 16 });
  savePreference(db, 'settings', { paper: 'Letter' });
  expect(readSettings(db)).toEqual({ ...DEFAULT_SETTINGS, paper: 'Letter' });
});
