import type { DeepArrayItem } from '../flattenDeep';

/**
 * Replaces nested arrays with their items, at every depth.
 *
 * Only arrays are opened, and their holes are skipped. A cycle overflows the stack.
 *
 * @example
 * flattenDeep([1, [2, [[3], 'four']], []]); // => [1, 2, 3, 'four']
 */
export function flattenDeep<T>(items: Iterable<T>): DeepArrayItem<T>[] {
  const array: unknown[] = [...items];
  return array.flat(Infinity) as DeepArrayItem<T>[];
}
