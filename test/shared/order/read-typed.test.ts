import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inLanguage } from '../../../src-shared/language/language.ts';
import { groupedText, withDecimalMark } from '../../../src-shared/language/numbers.ts';
import { formatLength } from '../../../src-shared/length/format-length.ts';
import { NANOMETRES_PER, UNITS } from '../../../src-shared/length/units.ts';
import { readCount, readLength, readPrice, readSeconds, typedLength } from '../../../src-shared/order/read-typed.ts';
import { moneyText, runningText } from '../../../src-shared/summary/display.ts';

const MM = NANOMETRES_PER.mm;
const inLocale = <Made>(locale: string, make: () => Made): Made =>
  inLanguage({ code: 'en', locale, messages: {} }, make);

/** As often small as large. */
const wholes = fc.oneof(...[1e2, 1e4, 1e5, 1e6].map((max) => fc.integer({ min: 1, max })));

describe.each(['en', 'en-IN', 'de', 'de-CH', 'es', 'es-MX', 'fr', 'pl'])('in %s', (locale) => {
  const holds = (property: fc.IProperty<unknown>) =>
    inLocale(locale, () => fc.assert(property, { seed: 17, numRuns: 100 }));

  test('a length that is shown reads back, and none is misread', () => {
    holds(
      fc.property(wholes, fc.constantFrom(...UNITS), fc.boolean(), (thousandths, unit, withUnit) => {
        const length = (thousandths * NANOMETRES_PER[unit]) / 1000;
        const text = formatLength(length, { unit }, { withUnit });
        expect(readLength(text, unit, 'allowance').value).toBe(length);
        expect(length < 10 * MM ? [length, undefined] : [length]).toContain(readLength(text, unit, 'size').value);
        expect(readLength(typedLength(length, unit, 'size'), unit, 'size').value).toBe(length);
        expect(readLength(runningText(thousandths * MM, { unit: 'mm' }), unit, 'rollLength').value).toBe(
          thousandths * MM,
        );
      }),
    );
  });

  test('a price, a count and seconds that are shown read back', () => {
    const currencies = fc.constantFrom('', 'EUR', 'USD', 'PLN', 'CHF', 'MXN', 'CAD', 'GBP', 'XOF');
    holds(
      fc.property(wholes, currencies, (whole, currency) => {
        for (const price of [whole, whole / 100])
          expect(readPrice(moneyText(price, { unit: 'mm', currency })).value).toBe(price);
        expect(readCount(groupedText(whole), 1).value).toBe(whole);
        expect(readSeconds(`${withDecimalMark(String(whole / 1000))} s`).value).toBe(whole / 1000);
      }),
    );
  });

  test.each(['1.200', '1,200', '2.745', '2,745', '12.500', '12,500'])('the size %s mm is asked about', (text) => {
    expect(inLocale(locale, () => readLength(text, 'mm', 'size').error)).toMatch('could mean');
  });
});

test('only a currency may stand beside a price', () => {
  const prices = ['12.50 EUR', 'US$ 12.50', '12,50 zł', 'kr12.50', '$.50', '5k', '-5', '12 each'].map(
    (text) => readPrice(text).value,
  );
  expect(prices).toEqual([12.5, 12.5, 12.5, 12.5, 0.5, undefined, undefined, undefined]);
});

test("an error's examples have the locale's decimal mark", () => {
  const errorOf = (text: string) => inLocale('de', () => readLength(text, 'mm', 'size').error);
  expect(errorOf('wide')).toMatch('600, 60 cm or 12,5.');
  expect(errorOf('3,175')).toBe('3,175 could mean 3175 or 3,175. Write 3175 or 3,1750.');
});
