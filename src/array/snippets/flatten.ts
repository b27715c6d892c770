import { assertCount } from '../../internal/checks/numbers';

/**
 * Replaces nested arrays with their items, down to a given depth: `Array#flat` for any iterable.
 *
 * Only arrays are opened, and their holes are skipped. With a depth of `Infinity`, a cycle overflows the stack.
 *
 * @example
 * flatten(new Set([1, [2, [3]]])); // => [1, 2, [3]]
 */
export function flatten<T, D extends number = 1>(items: Iterable<T>, depth = 1 as D): FlatArray<T[], D>[] {
  assertCount('flatten', depth, 'depth');

  return [...items].flat(depth);
}
