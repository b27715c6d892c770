import fc from 'fast-check';
import { times } from '../../src/array/times';

describe('times', () => {
  it.each([1e8 + 1, Infinity])('refuses a count of %p before any call', (count) => {
    const fn = jest.fn();
    expect(() => times(count, fn)).toThrow(
      new RangeError('times: the result would have over 100 million items; use iter.map over iter.range'),
    );
    expect(fn).not.toHaveBeenCalled();
  });

  it('makes a million items', () => {
    expect(times(1e6, (index) => index).at(-1)).toBe(999_999);
  });

  it('calls back with each index alone', () => {
    fc.assert(
      fc.property(fc.nat(20), (length) => {
        expect(times(length, (...args) => args)).toStrictEqual(Array.from({ length }, (_, index) => [index]));
      }),
    );
  });
});
