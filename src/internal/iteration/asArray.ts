import { assertIterable } from '../checks/collections';

/** Gives indexed access to the items. An array comes back uncopied, so the result is only for reading. */
export function asArray<T>(caller: string, items: Iterable<T>): readonly T[] {
  assertIterable(caller, items);
  return Array.isArray(items) ? items : [...items];
}
