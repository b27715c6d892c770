import fc from 'fast-check';
import { intersect } from '../../src/sets/intersect';
import { mostlyIntegers } from '../support/arbitraries';
import { naturals } from '../support/track';

describe('intersect', () => {
  it('gives nothing for no inputs', () => {
    expect(intersect()).toEqual([]);
  });

  it('reads a lone generator once, and drops its repeats', () => {
    expect(intersect([2, 1, 2].values())).toEqual([2, 1]);
  });

  it('stops reading the first input once every candidate has turned up', () => {
    expect(intersect(naturals(), [5, 3])).toEqual([3, 5]);
  });

  it("keeps the first input's first copy of each value that the others include", () => {
    fc.assert(
      fc.property(mostlyIntegers, fc.array(mostlyIntegers, { maxLength: 3 }), (first, others) => {
        const model = first.filter(
          (item, index) =>
            !first.slice(0, index).includes(item) && others.every((other) => other.includes(item)),
        );
        expect(intersect(first, ...others)).toEqual(model);
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([[1, 2, 3], [2, 1], [2]].reduce(intersect)).toEqual([2]);
  });
});
