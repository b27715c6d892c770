import fc from 'fast-check';
import { mode } from '../../src/math/mode';
import { trickyArray } from '../support/arbitraries';

describe('mode', () => {
  it('gives a tie to the value seen first, not to the first to reach the count', () => {
    expect(mode([1, 2, 2, 1])).toBe(1);
  });

  it('gives the first of the commonest values, and undefined for no items', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const copies = (value) => items.filter((item) => [value].includes(item)).length;
        const most = Math.max(...items.map(copies));
        expect(mode(items)).toBe([...new Set(items)].find((item) => copies(item) === most));
      }),
    );
  });
});
