import { assertInteger } from '../../internal/checks/assertInteger';
import { assertIterable } from '../../internal/checks/assertIterable';

/**
 * The index of the first item at or after `from` that passes the test, or -1. An array is entered at `from`, so a
 * loop that resumes after each match stays linear.
 */
export function searchForward<T>(
  caller: string,
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from: number,
): number {
  assertIterable(caller, items);
  assertInteger(caller, from, 'from');

  if (Array.isArray(items)) {
    for (let index = Math.max(from < 0 ? items.length + from : from, 0); index < items.length; index++) {
      if (test(items[index], index)) return index;
    }
    return -1;
  }
  if (from < 0) return searchForward(caller, [...items], test, from);

  let index = 0;
  for (const item of items) {
    if (index >= from && test(item, index)) return index;
    index++;
  }
  return -1;
}
