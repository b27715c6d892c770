import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { MIN_RADIX_ITEMS } from '../../src/sort/internal/radixSort';
import { sortBy } from '../../src/sort/sortBy';
import { orderable } from '../support/arbitraries';

describe('sortBy', () => {
  it('puts missing keys last', () => {
    expect(sortBy([9, undefined, 4, NaN, 6], (key) => key)).toEqual([4, 6, 9, NaN, undefined]);
  });

  it('takes a missing item, or a name that every object inherits, as a missing key', () => {
    expect(sortBy([null, { n: 2 }, { n: 1 }], 'n')).toEqual([{ n: 1 }, { n: 2 }, null]);
    expect(sortBy([{ n: 1 }, { valueOf: 2 }], 'valueOf')).toEqual([{ valueOf: 2 }, { n: 1 }]);
  });

  it('copies the items when there is no key', () => {
    expect(sortBy([2, 1], [])).toEqual([2, 1]);
  });

  it('names itself when a key has no order', () => {
    expect(() => sortBy([1, 2], () => ({}))).toThrow(/^sortBy: cannot order \[object Object\]/);
  });

  it.each([
    ['mixed values', orderable],
    ['doubles', fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0))],
    ['doubles with NaN', fc.oneof(fc.double(), fc.constant(NaN))],
    ['integers with ties', fc.integer({ min: -5, max: 5 })],
    ['Dates', fc.date({ noInvalidDate: true })],
    ['Dates and numbers', fc.oneof(fc.date(), fc.nat())],
  ])('agrees with the built-in stable sort on %s, on both sides of the radix threshold', (_, key) => {
    const rows = fc
      .constantFrom(0, 1, 9, 30, MIN_RADIX_ITEMS - 1, MIN_RADIX_ITEMS)
      .chain((length) => fc.array(fc.tuple(fc.nat(2), key), { minLength: length, maxLength: length }));
    fc.assert(
      fc.property(rows, (pairs) => {
        const items = pairs.map(([group, key], id) => ({ group, key, id }));
        const ids = (sorted) => sorted.map(({ id }) => id);
        expect(ids(sortBy(items, 'key'))).toEqual(ids(items.toSorted((a, b) => compare(a.key, b.key))));
        expect(ids(sortBy(items, ['group', 'key']))).toEqual(
          ids(items.toSorted((a, b) => a.group - b.group || compare(a.key, b.key))),
        );
      }),
      { numRuns: 30 },
    );
  });
});
