import type { Comparator } from '../../internal/order/Comparator';
import { rankOf } from '../../internal/order/rankOf';
import { compare } from '../../sort/compare';

/** A stable sort of the items by the part of each that `read` gives. */
export function sortedCopy<T, P>(
  items: Iterable<T>,
  read: (item: T) => P,
  cmp: Comparator<P>,
  caller: string,
): T[] {
  const copy = [...items];
  // Ranking first reports a value that has no order under the caller's name.
  if (cmp === compare) for (const item of copy) rankOf(caller, read(item));
  return copy.sort((a, b) => {
    const order = cmp(read(a), read(b));
    // To the built-in sort, the `false` of `(a, b) => a > b` would be a tie.
    return (order as unknown) === false ? -cmp(read(b), read(a)) : order;
  });
}
