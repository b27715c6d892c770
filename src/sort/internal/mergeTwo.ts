import type { Comparator } from '../../internal/order/Comparator';

/** Merges two sorted arrays. Of items that tie, those of the first come first. */
export function mergeTwo<T>(first: readonly T[], second: readonly T[], cmp: Comparator<T>): T[] {
  const merged: T[] = [];
  let at = 0;
  for (const item of first) {
    while (at < second.length && cmp(item, second[at]!) > 0) merged.push(second[at++]!);
    merged.push(item);
  }
  while (at < second.length) merged.push(second[at++]!);
  return merged;
}
