import { toKeyReader } from './toKeyReader';
import type { SortKey } from './types';

/** One key of every item, each computed once. */
export function readKeys<T>(caller: string, array: readonly T[], key: SortKey<T>): unknown[] {
  const read = toKeyReader(caller, key);
  const keys = Array<unknown>(array.length);
  for (let index = 0; index < keys.length; index++) keys[index] = read(array[index], index);
  return keys;
}
