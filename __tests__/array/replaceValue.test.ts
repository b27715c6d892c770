import fc from 'fast-check';
import { replaceValue } from '../../src/array/replaceValue';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('replaceValue', () => {
  it('matches both zeros, and nothing for a limit of 0', () => {
    expect(replaceValue([0, -0, '0'], 0, 'z')).toEqual(['z', 'z', '0']);
    expect(replaceValue([1], 1, 2, 0)).toEqual([1]);
  });

  it('replaces the first matches, up to the limit', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, fc.constantFrom(1, 2, undefined), (items, from, limit) => {
        const matches = [...items.keys()].filter((index) => [from].includes(items[index])).slice(0, limit);
        const expected = items.map((item, index) => (matches.includes(index) ? 'new' : item));
        expect(replaceValue(items, from, 'new', limit)).toStrictEqual(expected);
      }),
    );
  });
});
