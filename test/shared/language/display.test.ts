import { expect, test } from 'vitest';
import { inLanguage } from '../../../src-shared/language/language.ts';
import { moneyText, stockName } from '../../../src-shared/summary/display.ts';
import { madeUpLanguage } from '../made-up-language.ts';

test('an amount that rounds to nothing has no minus sign', () => {
  expect([-0, -0.001].map((amount) => moneyText(amount, { unit: 'mm' }))).toEqual(['0.00', '0.00']);
});

test('the ids that Kerfline gives to stock are worded, and any other id is left as it is', () => {
  const ids = ['offcut-17', 'roll-5', 'sheet-3', 'stock-1', 'sheet-A', 'my offcut-2'];
  const language = madeUpLanguage('de', (english) => english.replace(/^\w+/, (word) => word.toUpperCase()));
  expect(ids.map(stockName)).toEqual(ids);
  expect(inLanguage(language, () => ids.map(stockName))).toEqual([
    'OFFCUT-17',
    'ROLL-5',
    'SHEET-3',
    'STOCK-1',
    'sheet-A',
    'my offcut-2',
  ]);
});
