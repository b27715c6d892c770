import { assertSize } from '../internal/checks/numbers';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Cuts a map into a number of Maps of nearly equal size.
 *
 * Sizes differ by at most one, the larger ones first. No part is empty, so a small map gives fewer. O(n).
 *
 * @param map - The entries to share out.
 * @param parts - How many Maps to make at most: a positive integer.
 * @returns An array of Maps, in order.
 * @example
 * maps.splitInto(new Map([['a', 1], ['b', 2], ['c', 3], ['d', 4]]), 3);
 * // => [new Map([['a', 1], ['b', 2]]), new Map([['c', 3]]), new Map([['d', 4]])]
 */
export function splitInto<K = any, V = any>(map: MapLike<K, V>, parts: number): Map<K, V>[] {
  assertMap('maps.splitInto', map);
  assertSize('maps.splitInto', parts, 'parts');

  const entries = [...map];
  const result: Map<K, V>[] = [];
  let start = 0;
  while (start < entries.length) {
    const end = start + Math.ceil((entries.length - start) / (parts - result.length));
    result.push(new Map(entries.slice(start, end)));
    start = end;
  }
  return result;
}
