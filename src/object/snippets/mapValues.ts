/**
 * Builds an object with the same own enumerable string keys, and new values.
 *
 * @example
 * mapValues({ oat: [3, 1], rye: [] }, (fields) => fields.length); // => { oat: 2, rye: 0 }
 */
export function mapValues<T extends object, V>(
  object: T,
  fn: (value: T[keyof T], key: string) => V,
): { [K in keyof T]: V } {
  const entries = Object.entries(object).map(([key, value]) => [key, fn(value, key)]);
  return Object.fromEntries(entries);
}
