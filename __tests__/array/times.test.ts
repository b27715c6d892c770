import fc from 'fast-check';
import { times } from '../../src/array/times';
import { tooLarge } from './model';

describe('times', () => {
  it.each([1e8 + 1, Infinity])('refuses a count of %p before any call', (count) => {
    const fn = jest.fn();
    expect(() => times(count, fn)).toThrow(tooLarge('times', 'map over iter.range'));
    expect(fn).not.toHaveBeenCalled();
  });

  it('calls back with each index alone', () => {
    fc.assert(
      fc.property(fc.nat(20), (length) => {
        expect(times(length, (...args) => args)).toStrictEqual(Array.from({ length }, (_, index) => [index]));
      }),
    );
  });
});
