import fc from 'fast-check';
import { uniqBy } from '../../src/sets/uniqBy';
import { mostlyIntegers } from '../support/arbitraries';

describe('uniqBy', () => {
  it('counts a missing key as one key', () => {
    expect(uniqBy([{ n: 1 }, { n: 2 }], (item) => item.id)).toEqual([{ n: 1 }]);
  });

  it('keeps the first item with each key', () => {
    fc.assert(
      fc.property(mostlyIntegers, (keys) => {
        const indices = [...keys.keys()];
        const firsts = indices.filter((index) => !keys.slice(0, index).includes(keys[index]));
        expect(uniqBy(indices, (index) => keys[index])).toEqual(firsts);
      }),
    );
  });
});
