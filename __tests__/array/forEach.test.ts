import fc from 'fast-check';
import { forEach } from '../../src/array/forEach';
import { trickyArray } from '../support/arbitraries';

describe('forEach', () => {
  it('does not stop at false, and returns nothing', () => {
    const fn = jest.fn(() => false);
    expect(forEach([1, 2], fn)).toBeUndefined();
    expect(fn).toHaveBeenCalledTimes(2);
  });

  it('visits every item in order', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const calls = [];
        forEach(items, (...args) => calls.push(args));
        expect(calls).toStrictEqual(items.map((item, index) => [item, index]));
      }),
    );
  });
});
