import { assertIterable } from '../internal/checks/collections';

/**
 * Yields the items, then starts over, without end.
 *
 * The source is read once and remembered, so it may be a generator, and later changes to it do not show. O(1) per
 * item, and O(n) memory.
 *
 * @param items - The items of one round.
 * @returns An endless iterator, or an empty one if there are no items.
 * @keywords repeat forever, loop endlessly, round robin, itertools.cycle
 * @example
 * const [a, b, c] = iter.cycle(['odd', 'even']);
 * [a, b, c]; // => ['odd', 'even', 'odd']
 */
export function cycle<T = any>(items: Iterable<T>): IterableIterator<T> {
  assertIterable('iter.cycle', items);

  return rounds(items);
}

function* rounds<T>(items: Iterable<T>): Generator<T, void> {
  const round: T[] = [];
  for (const item of items) {
    round.push(item);
    yield item;
  }
  while (round.length > 0) yield* round;
}
