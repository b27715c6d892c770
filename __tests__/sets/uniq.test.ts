import fc from 'fast-check';
import { uniq } from '../../src/sets/uniq';
import { mostlyIntegers } from '../support/arbitraries';
import { collidingIntegers } from '../support/collisions';

describe('uniq', () => {
  it('keeps the sign of the first zero', () => {
    expect(uniq([-0, 0])).toEqual([-0]);
  });

  it('tells objects apart by identity', () => {
    const object = {};
    expect(uniq([object, {}, object])).toHaveLength(2);
  });

  it('gets through integers that were chosen to collide', () => {
    const integers = collidingIntegers(500_000);
    expect(uniq(integers.concat(integers))).toHaveLength(integers.length);
  });

  it('keeps the items that no earlier item equals', () => {
    fc.assert(
      fc.property(mostlyIntegers, (items) => {
        expect(uniq(items)).toEqual(items.filter((item, index) => !items.slice(0, index).includes(item)));
      }),
    );
  });
});
