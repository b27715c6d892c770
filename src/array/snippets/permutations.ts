import { assertCount } from '../../internal/checks/numbers';

/**
 * Lists every way to put the items in order, or `size` of them.
 *
 * Items are told apart by position, so equal ones give repeated results. The result has no limit, and a dozen items
 * have more orders than fit in memory.
 *
 * @example
 * permutations('abc').map((order) => order.join('')); // => ['abc', 'acb', 'bac', 'bca', 'cab', 'cba']
 */
export function permutations<T>(items: Iterable<T>, size?: number): T[][] {
  const array = [...items];
  size ??= array.length;
  assertCount('permutations', size, 'size');
  if (size > array.length) return [];

  const positions = [...array.keys()];
  let orders: number[][] = [[]];
  for (let placed = 0; placed < size; placed++) {
    orders = orders.flatMap((order) =>
      positions.filter((position) => !order.includes(position)).map((position) => [...order, position]),
    );
  }
  return orders.map((order) => order.map((position) => array[position]!));
}
