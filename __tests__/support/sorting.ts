// Inputs and naive models for the sorts.
import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { MIN_RADIX_ITEMS } from '../../src/sort/fast/sortNumbers';
import { orderable } from './arbitraries';

/** Rows with many ties. A row's `tag` tells it from the others with its key. */
export const rows = (name) =>
  fc
    .array(fc.nat(12), { maxLength: 40, size: 'max' })
    .map((keys) => keys.map((key, index) => ({ key, tag: name + index })));
export const byKey = (a, b) => a.key - b.key;
export const sortedRows = (name) => rows(name).map((list) => list.sort(byKey));
export const countKey = (list, key) => list.filter((row) => row.key === key).length;

const missing = fc.constantFrom(NaN, null, undefined);
export const isMissing = (key) => compare(key, NaN) >= 0;
export const descending = (a, b) => (isMissing(a) || isMissing(b) ? compare(a, b) : compare(b, a));

/** The indices of the keys by the built-in stable sort, which would not show `undefined` keys to a comparator. */
export const builtInOrder = (keys, cmp = compare) => [...keys.keys()].sort((a, b) => cmp(keys[a], keys[b]));

/** Lists of keys by kind, with lengths on both sides of the radix threshold. */
export const KEY_LISTS = Object.entries({
  'mixed values': orderable,
  doubles: fc.oneof(fc.double(), fc.constantFrom(0, -0, Infinity, -Infinity)),
  'zeros of both signs': fc.constantFrom(0, -0, 1),
  'numbers that differ in their last bits': fc.oneof(
    fc.nat(99).map((n) => 1 + n * 2 ** -52),
    fc.constant(-5),
  ),
  'integers and missing values': fc.oneof(fc.integer({ min: -5, max: 5 }), missing),
  'Dates and missing values': fc.oneof(fc.date(), fc.constant(new Date(NaN)), missing),
  'Dates and numbers': fc.oneof(fc.date(), fc.nat()),
  strings: fc.oneof(fc.string({ maxLength: 4, unit: fc.constantFrom('a', 'b', '\0', '\uffff', '😀') })),
}).map(([kind, key]) => [
  kind,
  fc
    .constantFrom(0, 1, 9, 30, MIN_RADIX_ITEMS - 1, MIN_RADIX_ITEMS, 2 * MIN_RADIX_ITEMS + 9)
    .chain((length) => fc.array(key, { minLength: length, maxLength: length })),
]);

/** Checks a property of such lists. They are long, so it draws few. */
export const forKeys = (lists, check) => fc.assert(fc.property(lists, check), { numRuns: 25 });
