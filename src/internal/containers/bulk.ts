// The steps of `setAll`, `addAll`, `pushAll` and `deleteWhere`. Each reads all of its input before anything changes,
// so a source or a test that throws leaves the container as it was, and a container can be its own source.
import { assertIterable } from '../checks/collections';
import { assertFunction } from '../checks/kinds';
import { typeError } from '../errors/errors';
import { assertEntries } from './checks';

export function readItems<T>(caller: string, items: Iterable<T>): T[] {
  assertIterable(caller, items);
  return [...items];
}

/** Any object will do for a pair, as it does for a Map. */
export function assertPair(caller: string, entry: unknown): void {
  if (Object(entry) !== entry) throw typeError(caller, 'an entry must be a [key, value] pair', entry);
}

/** The pairs are copied, since a source may reuse one array for them all. */
export function readEntries<K, V>(caller: string, entries: Iterable<readonly [K, V]>): [K, V][] {
  assertEntries(caller, entries);
  const pairs: [K, V][] = [];
  for (const entry of entries) {
    assertPair(caller, entry);
    pairs.push([entry[0], entry[1]]);
  }
  return pairs;
}

/** The keys of the entries that pass a test. */
export function keysWhere<K, V>(
  caller: string,
  entries: Iterable<[K, V]>,
  test: (value: V, key: K) => unknown,
): K[] {
  assertFunction(caller, test, 'test');
  const keys: K[] = [];
  for (const [key, value] of entries) if (test(value, key)) keys.push(key);
  return keys;
}

/** Deletes the entries that pass a test, and tells how many they were. */
export function deleteWhere<K, V>(
  caller: string,
  container: { entries(): Iterable<[K, V]>; delete(key: K): boolean },
  test: (value: V, key: K) => unknown,
): number {
  let deleted = 0;
  for (const key of keysWhere(caller, container.entries(), test)) if (container.delete(key)) deleted++;
  return deleted;
}
