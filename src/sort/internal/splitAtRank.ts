import type { Comparator } from '../../internal/order/Comparator';
import { quickselect } from '../../internal/order/quickselect';

/** The indices of the `count` items that a stable sort would put first, and of the others. Both lists ascend. */
export function splitAtRank<T>(array: readonly T[], count: number, cmp: Comparator<T>): [number[], number[]] {
  if (count >= array.length) return [[...array.keys()], []];
  const byRank = (a: number, b: number): number => cmp(array[a]!, array[b]!) || a - b;
  const firstOfRest = quickselect([...array.keys()], count, byRank);
  const front: number[] = [];
  const rest: number[] = [];
  for (const index of array.keys()) (byRank(index, firstOfRest) < 0 ? front : rest).push(index);
  return [front, rest];
}
