import fc from 'fast-check';
import { replicate } from '../../src/array/replicate';
import { trickyValue } from '../support/arbitraries';

describe('replicate', () => {
  it('makes a million items, and refuses over 100 million', () => {
    expect(replicate(0, 1e6)).toHaveLength(1e6);
    expect(() => replicate(0, 1e8 + 1)).toThrow(
      new RangeError('replicate: the result would have over 100 million items; use iter.replicate'),
    );
  });

  it('repeats any value, with no holes', () => {
    fc.assert(
      fc.property(trickyValue, fc.nat(20), (value, length) => {
        expect(replicate(value, length)).toStrictEqual(Array.from({ length }, () => value));
      }),
    );
  });
});
