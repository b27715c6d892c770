import fc from 'fast-check';
import { windowed } from '../../src/array/windowed';
import { trickyArray } from '../support/arbitraries';
import { smallSize, tooLarge } from './model';

describe('windowed', () => {
  it('gives only short windows, or none, when the size exceeds the items', () => {
    expect(windowed([1, 2], 2 ** 40)).toEqual([]);
    expect(windowed([1, 2], 2 ** 40, { partial: true })).toEqual([[1, 2], [2]]);
  });

  it('refuses over 100 million items, counting the windows and the short ones', () => {
    const refusal = tooLarge('windowed');
    expect(() => windowed(Array(19_999), 10_000)).toThrow(refusal);
    expect(() => windowed(Array(14_141), 1e9, { partial: true })).toThrow(refusal);
  });

  it('gives a slice at every step', () => {
    fc.assert(
      fc.property(trickyArray, smallSize, smallSize, fc.boolean(), (items, size, step, partial) => {
        const expected = items
          .map((_, start) => items.slice(start, start + size))
          .filter((part, start) => start % step === 0 && (partial || part.length === size));
        expect(windowed(items, size, { step, partial })).toStrictEqual(expected);
      }),
    );
  });

  it('takes no options from the index of reduce', () => {
    expect([2, 2].reduce(windowed, [1, 2, 3])).toEqual([
      [
        [1, 2],
        [2, 3],
      ],
    ]);
  });
});
