import { adviceForAsync, typeError } from '../../internal/errors/errors';

/** One key, or a list of them. */
export type KeyList<K> = K | readonly K[] | ReadonlySet<K>;

/** The keys of any member of a union. */
export type KeyOfAny<T> = T extends unknown ? keyof T : never;

/**
 * The constraint of the keys `K` in `KeyList<K> | Iterable<K | L>`. A string is an iterable too, so `Iterable<K>` alone
 * would widen `'id'` to `string`. Here `K` comes from a `KeyList`, and falls back to `L` for any other iterable.
 */
export type KeyWithin<T, L> = L | (string extends L ? keyof T | KeyOfAny<T> : never);

/** The keys that were given one by one or in lists. A string is one key. */
export function listKeys(caller: string, given: readonly unknown[]): readonly PropertyKey[] {
  const first = given[0];
  if (given.length === 1 && Array.isArray(first)) return first;
  const [, second, third] = given;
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
      const advice = typeof part === 'function' ? `use ${caller}By` : adviceForAsync(part);
      throw typeError(caller, 'keys must be keys or lists of keys', part, advice);
    }
  }
  return keys;
}
