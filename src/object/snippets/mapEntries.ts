import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Builds an object from the `[key, value]` pair that `fn` gives for each property. `fn` gets the value first. Where new
 * keys repeat, the later value wins.
 *
 * @example
 * mapEntries({ oat: 2000 }, (grams, crop) => [`${crop}Kg`, grams / 1000]); // => { oatKg: 2 }
 */
export function mapEntries<T extends object, K extends PropertyKey, V>(
  object: T,
  fn: (value: T[keyof T], key: string) => readonly [K, V],
): Keyed<K, V> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => fn(value, key))) as Keyed<K, V>;
}
