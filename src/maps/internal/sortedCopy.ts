import { assertOrderable } from '../../internal/order/assertOrderable';
import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../../sort/compare';

/** A stable sort of the items by the part of each that `read` gives. */
export function sortedCopy<T, P>(
  items: Iterable<T>,
  read: (item: T) => P,
  given: Comparator<P> | undefined,
  caller: string,
): T[] {
  const copy = [...items];
  if (!given) assertOrderable(caller, copy.map(read));
  const cmp = given ?? compare;
  return copy.sort((a, b) => {
    const order = cmp(read(a), read(b));
    // To the built-in sort, the `false` of `(a, b) => a > b` would be a tie.
    return (order as unknown) === false ? -cmp(read(b), read(a)) : order;
  });
}
