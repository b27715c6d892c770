import fc from 'fast-check';
import { toggle } from '../../src/array/toggle';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('toggle', () => {
  it('removes NaN, and tells objects apart by identity', () => {
    expect(toggle([NaN, 1, NaN], NaN)).toEqual([1]);
    expect(toggle([{}], {})).toHaveLength(2);
  });

  it('flips membership as a Set would, and keeps the other items', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, value) => {
        const others = items.filter((item) => !new Set([value]).has(item));
        expect(toggle(items, value)).toStrictEqual(others.length < items.length ? others : [...items, value]);
      }),
    );
  });
});
