/**
 * Copies an object without the properties that pass a test. It looks at own enumerable string keys.
 *
 * @example
 * omitBy({ page: 0, query: null }, (value) => value === null); // => { page: 0 }
 */
export function omitBy<T extends object>(
  object: T,
  test: (value: T[keyof T], key: string) => unknown,
): Partial<T> {
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => !test(value, key))) as Partial<T>;
}
