import fc from 'fast-check';
import { find } from '../../src/search/find';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyTest, expectOnBoth } from './support';

describe('find', () => {
  it('ends an endless input at the first match', () => {
    expect(find(naturals(), (n) => n * n > 50)).toBe(8);
  });

  it('gives the item that was tested, even if the test overwrites it', () => {
    const items = [1];
    expect(find(items, () => (items[0] = 2))).toBe(1);
  });

  it('agrees with Array#find', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) =>
        expectOnBoth(items, (input) => find(input, test), items.find(test)),
      ),
    );
  });
});
