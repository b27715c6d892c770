import fc from 'fast-check';
import { uniq } from '../../src/sets/uniq';
import { mostlyIntegers } from '../support/arbitraries';

describe('uniq', () => {
  it('keeps the sign of the first zero', () => {
    expect(uniq([-0, 0])).toEqual([-0]);
  });

  it('tells objects apart by identity', () => {
    const object = {};
    expect(uniq([object, {}, object])).toHaveLength(2);
  });

  it('keeps the items that no earlier item equals', () => {
    fc.assert(
      fc.property(mostlyIntegers, (items) => {
        expect(uniq(items)).toEqual(items.filter((item, index) => !items.slice(0, index).includes(item)));
      }),
    );
  });
});
