import { assertIterable } from '../internal/checks/collections';
import { assertKey } from '../internal/checks/kinds';
import type { Keyed } from '../internal/objects/Keyed';

/**
 * Builds an object from a list of keys and a list of values, such as a table's header and one of its rows.
 *
 * Every key is in the result, with `undefined` if the values have run out. Values beyond the last key are not read,
 * so they may be endless. When a key comes again, the last value wins. O(n).
 *
 * @param keys - The names of the properties.
 * @param values - Their values, by position.
 * @returns A plain object.
 * @keywords keys and values to object, zipObj, dict zip, header and row
 * @example
 * zipObject(['crop', 'rows'], ['oat', 4]); // => { crop: 'oat', rows: 4 }
 * zipObject(['crop', 'rows'], ['rye']); // => { crop: 'rye', rows: undefined }
 */
export function zipObject<
  const K extends readonly [PropertyKey, ...PropertyKey[]],
  V extends { readonly [I in keyof K]: unknown },
>(keys: K, values: V): Record<K[number], V[number]>;
export function zipObject<K extends PropertyKey, V>(
  keys: Iterable<K>,
  values: Iterable<V>,
): Keyed<K, V | undefined>;
export function zipObject(keys: Iterable<PropertyKey>, values: Iterable<unknown>): object {
  assertIterable('zipObject', keys, 'keys');
  assertIterable('zipObject', values, 'values');
  const names = [...keys];
  for (const name of names) assertKey('zipObject', name, 'use maps.fromLists');
  if (names.length === 0) return {};

  const taken: unknown[] = [];
  for (const value of values) {
    taken.push(value);
    if (taken.length === names.length) break;
  }
  return Object.fromEntries(names.map((name, index) => [name, taken[index]]));
}
