import { typeError } from '../../internal/errors/typeError';

/** One key, or a list of them. */
export type KeyList<K> = K | readonly K[] | ReadonlySet<K>;

/** The keys of any member of a union. */
export type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** The keys that were given one by one or in lists. A string is one key. */
export function listKeys(caller: string, given: readonly unknown[]): PropertyKey[] {
  const [first, second, third] = given;
  // As the callback of `reduce`, the function also gets an index, and perhaps the array.
  const isReducer =
    typeof second === 'number' &&
    (given.length === 2 ? typeof first === 'object' : Array.isArray(third) && third[second] === first);

  const keys: PropertyKey[] = [];
  for (const part of isReducer ? [first] : given) {
    if (typeof part === 'string' || typeof part === 'number' || typeof part === 'symbol') {
      keys.push(part);
    } else if (Symbol.iterator in Object(part)) {
      for (const key of part as Iterable<PropertyKey>) keys.push(key);
    } else if (part !== undefined || first === undefined) {
      const expected = 'keys must be keys or lists of keys';
      throw typeError(caller, expected, part, typeof part === 'function' ? `use ${caller}By` : undefined);
    }
  }
  return keys;
}
