import { deepEqual } from './internal/deepEqual';

/**
 * Tells whether two values hold the same data, at any depth.
 *
 * Primitives compare as in a `Set`, so `NaN` equals `NaN` and `0` equals `-0`. Objects must be of the same kind,
 * from whichever realm:
 *
 * - Arrays, binary data and ordered containers compare item by item.
 * - Plain objects compare by their own enumerable properties, symbols included, in any order. So do instances of
 *   one class, whose `#private` fields cannot be seen.
 * - Maps, Sets and unordered containers compare in any order, and their keys deeply.
 * - Dates, RegExps, URLs and boxed primitives compare by value. Errors compare by `name`, `message`, `cause`,
 *   `errors` and their own enumerable properties, but not by `stack`.
 * - What cannot be looked into, such as a function, a Promise or a WeakMap, equals only itself.
 *
 * Cycles are fine, and it does not matter which references are shared. To learn where two values differ, use
 * {@link diffDeep}. O(n log n) at worst in the number of distinct objects and their parts, also for Sets of objects.
 *
 * @param a - One value.
 * @param b - The other value.
 * @returns Whether they are equal.
 * @example
 * isEqual({ sown: new Date(0), rows: [1, NaN] }, { rows: [1, NaN], sown: new Date(0) }); // => true
 * isEqual(new Set([{ id: 1 }, { id: 2 }]), new Set([{ id: 2 }, { id: 1 }])); // => true
 * isEqual({ note: undefined }, {}); // => false
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return deepEqual(a, b);
}
