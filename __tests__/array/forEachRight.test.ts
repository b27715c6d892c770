import fc from 'fast-check';
import { forEachRight } from '../../src/array/forEachRight';
import { trickyArray } from '../support/arbitraries';

describe('forEachRight', () => {
  it('lets the callback remove the current item', () => {
    const items = [1, 2, 2, 3];
    forEachRight(items, (n, index) => n === 2 && items.splice(index, 1));
    expect(items).toEqual([1, 3]);
  });

  it('visits every item, last first', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const calls = [];
        forEachRight(items, (...args) => calls.unshift(args));
        expect(calls).toStrictEqual(items.map((item, index) => [item, index]));
      }),
    );
  });
});
