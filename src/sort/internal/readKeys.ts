import { readerOf } from '../../internal/names/readers';
import type { SortKey } from './types';

/** The key of each item. Unlike `Array#map`, it visits holes, and gives a callback no third argument. */
export function readKeys<T>(caller: string, array: readonly T[], key: SortKey<T>): unknown[] {
  const read = typeof key === 'function' ? key : readerOf(caller, key);
  const keys = Array<unknown>(array.length);
  for (let index = 0; index < keys.length; index++) keys[index] = read(array[index], index);
  return keys;
}
