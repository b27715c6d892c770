import fc from 'fast-check';
import { findIndex } from '../../src/search/findIndex';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { position, anyTest, expectOnBoth } from './support';

describe('findIndex', () => {
  it('tests nothing before `from`, on an endless input too', () => {
    const test = jest.fn(() => true);
    expect(findIndex(naturals(), test, 5)).toBe(5);
    expect(test.mock.calls).toEqual([[5, 5]]);
  });

  it('does not touch the items of an array before `from`', () => {
    const get = jest.fn();
    expect(findIndex(Object.defineProperty([0, 1], 0, { get }), Boolean, 1)).toBe(1);
    expect(get).not.toHaveBeenCalled();
  });

  it('reads `from` as Array#indexOf does', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, position, (items, test, from) => {
        expectOnBoth(items, (input) => findIndex(input, test), items.findIndex(test));
        expectOnBoth(items, (input) => findIndex(input, test, from), items.map(test).indexOf(1, from));
      }),
    );
  });
});
