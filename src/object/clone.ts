import { isObjectLike } from '../internal/values/shapes';
import { fastClone } from './fast/blankOf';
import { blankOf } from './internal/blankOf';

/**
 * Copies one level of a value: the copy is new, and what it holds is shared with the original.
 *
 * Unlike spreading, it keeps the class, and knows every kind that {@link cloneDeep} knows: Maps, Sets, Dates, Errors,
 * binary data, containers and the rest. An instance gets its own enumerable properties, but its constructor is not run
 * and `#private` fields are not copied. A primitive, and what cannot be looked into (a function, a Promise, a WeakMap),
 * is given back as it is. O(n).
 *
 * @param value - The value to copy.
 * @returns The shallow copy.
 * @keywords shallow copy, copy an object, duplicate, copy.copy, maps.Clone
 * @example
 * const bins = new Map([['oat', { kg: 4 }]]);
 * const copy = clone(bins);
 * [copy === bins, copy.get('oat') === bins.get('oat')]; // => [false, true]
 */
export function clone<T>(value: T): T {
  const tuned = fastClone(value);
  if (tuned) return tuned as T;

  if (!isObjectLike(value)) return value;
  const { copy, fill, finish } = blankOf(value);
  fill?.((part) => part, copy);
  finish?.();
  return copy as T;
}
