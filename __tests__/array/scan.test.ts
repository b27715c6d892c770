import fc from 'fast-check';
import { scan } from '../../src/array/scan';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('scan', () => {
  const record = (result, item, index) => [result, item, index];

  it('leaves the initial value out', () => {
    expect(scan([], record, 0)).toEqual([]);
  });

  it('gives the reduction of every prefix', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, initial) => {
        const expected = items.map((_, index) => items.slice(0, index + 1).reduce(record, initial));
        expect(scan(items, record, initial)).toStrictEqual(expected);
      }),
    );
  });

  it('starts from an explicit undefined', () => {
    expect(scan([1, 2], (total = 10, n) => total + n, undefined)).toEqual([11, 13]);
  });
});
