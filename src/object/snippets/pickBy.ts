/**
 * Copies the properties that pass a test. It looks at own enumerable string keys.
 *
 * @example
 * pickBy({ oat: 4, rye: 0, corn: 7 }, (rows) => rows > 0); // => { oat: 4, corn: 7 }
 */
export function pickBy<T extends object>(
  object: T,
  test: (value: T[keyof T], key: string) => unknown,
): Partial<T> {
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => test(value, key))) as Partial<T>;
}
