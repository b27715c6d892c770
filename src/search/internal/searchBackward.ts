import { assertInteger } from '../../internal/checks/assertInteger';
import { assertIterable } from '../../internal/checks/assertIterable';

/** The index of the last item at or before `from` that passes the test, or -1. Nothing after `from` is read. */
export function searchBackward<T>(
  caller: string,
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from: number,
): number {
  assertIterable(caller, items);
  assertInteger(caller, from, 'from');
  const array: T[] = Array.isArray(items) ? items : [];
  if (array !== items) for (const item of items) if (array.push(item) > from && from >= 0) break;

  let index = from < 0 ? array.length + from + 1 : Math.min(from + 1, array.length);
  while (--index >= 0) if (test(array[index], index)) return index;
  return -1;
}
