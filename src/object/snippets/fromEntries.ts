import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Builds an object from `[key, value]` pairs: `Object.fromEntries`, with a type that keeps the keys.
 *
 * @example
 * fromEntries([['oat', 1], ['rye', 2], ['oat', 3]]); // => { oat: 3, rye: 2 }
 */
export function fromEntries<K extends PropertyKey, V>(items: Iterable<readonly [K, V]>): Keyed<K, V> {
  return Object.fromEntries(items) as Keyed<K, V>;
}
