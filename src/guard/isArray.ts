/** Named in the parameter's type, so that they are taken out of a union before the rest is inferred. */
type Scalar = string | number | bigint | boolean | null | undefined;

type ItemOf<V> = V extends Iterable<infer T> ? T : V extends null | undefined ? never : unknown;

/**
 * Tells whether a value is an array: `Array.isArray`, with a type that loses nothing.
 *
 * It takes a readonly array out of a union too, and the items of an unknown array are `unknown`. A typed array does
 * not count.
 *
 * @param value - The value to test.
 * @returns Whether it is an array, of any realm.
 * @keywords is list, is readonly array, is tuple, check type
 * @example
 * [[], 'oat', new Uint8Array(1), { length: 0 }].map(isArray); // => [true, false, false, false]
 */
export function isArray<
  T = unknown,
  // Each of the next two is the value's type if that fits, and else falls back to its constraint. Overloads would lose
  // their type parameters in `filter(isArray)`, and a conditional type would not narrow a generic value.
  Items extends Iterable<T> | symbol | null | undefined = Iterable<T>,
  List extends readonly (T | ItemOf<Items>)[] = readonly T[],
  Other = unknown,
>(
  value: List | Items | Other | Iterable<T> | Scalar | object,
): value is unknown extends List ? readonly unknown[] : List {
  return Array.isArray(value);
}
