import fc from 'fast-check';
import { seededRandom } from '../../src/random/seededRandom';
import { shuffle } from '../../src/random/shuffle';
import { arrangements, bias, evenly } from '../support/frequencies';

describe('shuffle', () => {
  const orders = evenly(arrangements([1, 2, 3, 4]));

  it('gives every order equally often, as swapping each item with any other does not', () => {
    const naive = (random) => {
      const items = [1, 2, 3, 4];
      for (const at of items.keys()) {
        const other = Math.floor(random() * 4);
        [items[at], items[other]] = [items[other], items[at]];
      }
      return items;
    };
    expect(bias((random) => shuffle([1, 2, 3, 4], random), orders)).toBeLessThan(1);
    expect(bias(naive, orders)).toBeGreaterThan(1);
  });

  it.each([1, -0.1, NaN, undefined])('refuses a source that gives %p', (fraction) => {
    expect(() => shuffle([1, 2], () => fraction)).toThrow(
      new RangeError(`shuffle: random must give a number in [0, 1), got ${fraction}`),
    );
  });

  it('keeps every item, whatever the source gives', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(9)), fc.nat(), (items, seed) => {
        for (const random of [seededRandom(seed), () => 0, () => 1 - 2 ** -53, undefined]) {
          expect(shuffle(items, random).sort()).toEqual(items.toSorted());
        }
      }),
    );
  });

  it('takes no source from the index of Array#map', () => {
    expect([[1, 2], [3]].map(shuffle).map((order) => order.sort())).toEqual([[1, 2], [3]]);
  });
});
