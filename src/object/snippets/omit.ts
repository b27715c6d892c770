/**
 * Copies an object without the named properties. Keys come one by one or in arrays: a path or a Set removes nothing.
 *
 * @example
 * omit({ name: 'Ann', token: 't', pin: 1 }, 'token', 'pin'); // => { name: 'Ann' }
 */
export function omit<T extends object, K extends keyof T>(
  object: T,
  ...keys: (K | readonly K[])[]
): Omit<T, K> {
  const rest = { ...object };
  for (const key of keys.flat() as K[]) delete rest[key];
  return rest;
}
