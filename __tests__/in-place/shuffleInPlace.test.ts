import fc from 'fast-check';
import { shuffleInPlace } from '../../src/in-place/shuffleInPlace';
import { seededRandom } from '../../src/random/seededRandom';
import { shuffle } from '../../src/random/shuffle';
import { arrangements, bias, evenly } from '../support/frequencies';

describe('shuffleInPlace', () => {
  it('gives every order equally often', () => {
    expect(bias((random) => shuffleInPlace([1, 2, 3], random), evenly(arrangements([1, 2, 3])))).toBeLessThan(
      1,
    );
  });

  it('loses no item when the source fails part of the way', () => {
    const array = [1, 2, 3, 4];
    const fractions = [0.9, 1];
    expect(() => shuffleInPlace(array, () => fractions.shift())).toThrow(RangeError);
    expect(shuffleInPlace(array).sort()).toEqual([1, 2, 3, 4]);
  });

  it('leaves in the same array what shuffle returns', () => {
    fc.assert(
      fc.property(fc.array(fc.nat()), fc.nat(), (list, seed) => {
        const array = [...list];
        expect(shuffleInPlace(array, seededRandom(seed))).toBe(array);
        expect(array).toEqual(shuffle(list, seededRandom(seed)));
      }),
    );
  });

  it('serves as the callback of forEach', () => {
    const decks = [[1, 2, 3]];
    decks.forEach(shuffleInPlace);
    expect(decks[0].toSorted()).toEqual([1, 2, 3]);
  });
});
