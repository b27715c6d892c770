/**
 * Copies an object without the named properties. Keys come one by one or in lists. A path removes nothing.
 *
 * @example
 * omit({ name: 'Ann', token: 't', pin: 1 }, 'token', 'pin'); // => { name: 'Ann' }
 */
export function omit<T extends object, K extends keyof T>(
  object: T,
  ...keys: (K | readonly K[] | ReadonlySet<K>)[]
): Omit<T, K> {
  const unwanted = keys.flatMap((key) => (typeof key === 'object' ? [...key] : [key]));
  const rest = { ...object };
  for (const key of unwanted) delete rest[key];
  return rest;
}
