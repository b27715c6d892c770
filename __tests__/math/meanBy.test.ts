import fc from 'fast-check';
import { meanBy } from '../../src/math/meanBy';
import { numbers, expectOnBoth, addUp } from './support';

describe('meanBy', () => {
  it('refuses a missing field', () => {
    const rows = [{ kg: 4 }, {}];
    for (const input of [rows, rows.values()]) {
      expect(() => meanBy(input, (row) => row.kg)).toThrow(
        /^meanBy: the value at index 1 must be a number, got undefined$/,
      );
    }
  });

  it('is the mean of the results, and undefined for no items', () => {
    const shift = (item, index) => item + index;
    fc.assert(
      fc.property(numbers, (items) => {
        const expected = items.length > 0 ? addUp(items.map(shift)) / items.length : undefined;
        expectOnBoth(items, (input) => meanBy(input, shift), expected);
      }),
    );
  });

  it('takes a property name', () => {
    expect(meanBy(['oat', 'corn'], 'length')).toBe(3.5);
  });
});
