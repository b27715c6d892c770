/**
 * Copies the named properties of an object. Keys come one by one or in lists, and are not paths.
 *
 * A key that the object lacks, or only inherits, is left out.
 *
 * @example
 * pick({ id: 1, crop: 'oat', rows: 4 }, ['rows', 'id']); // => { rows: 4, id: 1 }
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  ...keys: (K | readonly K[] | ReadonlySet<K>)[]
): Pick<T, K> {
  const wanted = keys.flatMap((key) => (typeof key === 'object' ? [...key] : [key]));
  const present = wanted.filter((key) => Object.hasOwn(object, key));
  return Object.fromEntries(present.map((key) => [key, object[key]])) as Pick<T, K>;
}
