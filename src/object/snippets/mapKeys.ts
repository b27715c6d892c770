import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Builds an object with the same values under new keys. `fn` gets the value first. Where new keys repeat, the later
 * value wins.
 *
 * @example
 * mapKeys({ Host: 'a', ETag: 'b' }, (_, name) => name.toLowerCase()); // => { host: 'a', etag: 'b' }
 */
export function mapKeys<T extends object, K extends PropertyKey>(
  object: T,
  fn: (value: T[keyof T], key: string) => K,
): Keyed<K, T[keyof T]> {
  const entries = Object.entries(object).map(([key, value]) => [fn(value, key), value]);
  return Object.fromEntries(entries);
}
