// Selects among the numbers of Dates, and sorts a long front by radix, as `sort` does.
import { splitAtRank } from '../internal/splitAtRank';
import { sortedOrder } from './sortedOrder';
import { toColumn } from './toColumn';

/** For the default order. */
export function fastPartialSort<T>(array: readonly T[], count: number): T[] {
  const column = toColumn('partialSort', array);
  const [front, rest] = splitAtRank(column.keys, count, column.cmp);
  const keys = front.map((index) => column.keys[index]);
  const sortedFront = sortedOrder(front.length, [{ ...column, keys }]).map((at) => front[at]);
  return sortedFront.concat(rest).map((index) => array[index]);
}
