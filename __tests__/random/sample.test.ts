import fc from 'fast-check';
import { sample } from '../../src/random/sample';
import { bias, evenly } from '../support/frequencies';

describe('sample', () => {
  it('picks each item equally often', () => {
    expect(bias((random) => sample('abcdefg', random), evenly([...'abcdefg']))).toBeLessThan(1);
  });

  it('reaches both ends, and no further', () => {
    expect(sample([1, 2, 3], () => 0)).toBe(1);
    expect(sample([1, 2, 3], () => 1 - 2 ** -53)).toBe(3);
  });

  it('gives one of the items, or undefined when there is none', () => {
    fc.assert(
      fc.property(fc.array(fc.nat()), (items) => {
        expect(items.length > 0 ? items : [undefined]).toContain(sample(items));
      }),
    );
  });

  it('takes no source from the index of Array#map', () => {
    expect([[1], [2]].map(sample)).toEqual([1, 2]);
  });
});
