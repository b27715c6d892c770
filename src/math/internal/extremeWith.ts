import { assertFunction } from '../../internal/checks/assertFunction';
import { assertIterable } from '../../internal/checks/assertIterable';
import type { Comparator } from '../../internal/order/Comparator';
import type { Direction } from './beats';

/** The first of the items that a comparator puts furthest in a direction. It never sees a missing item. */
export function extremeWith<T>(
  caller: string,
  items: Iterable<T>,
  cmp: Comparator<NonNullable<T>>,
  direction: Direction,
): NonNullable<T> | undefined {
  assertIterable(caller, items);
  assertFunction(caller, cmp, 'cmp');
  let best: NonNullable<T> | undefined;

  for (const item of items) {
    if (item == null) continue;
    if (Number.isNaN(typeof (item as { getTime?: unknown }).getTime === 'function' ? +item : item)) continue;
    if (best === undefined || cmp(item, best) * direction > 0) best = item;
  }
  return best;
}
