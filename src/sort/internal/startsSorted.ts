import { assertIterable } from '../../internal/checks/assertIterable';
import type { Comparator } from '../../internal/order/Comparator';
import { checkedOrder } from './checkedOrder';

/** Whether the first `count` items ascend, and none of the later ones goes before the last of those. */
export function startsSorted<T>(
  caller: string,
  items: Iterable<T>,
  count: number,
  cmp: Comparator<T>,
): boolean {
  assertIterable(caller, items);
  const order = checkedOrder(caller, cmp);
  if (count === 0) return true;
  let bound: T | undefined;
  let index = 0;

  for (const item of items) {
    if (index > 0 && order(bound as T, item) > 0) return false;
    if (index++ < count) bound = item;
  }
  return true;
}
