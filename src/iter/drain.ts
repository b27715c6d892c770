import { assertIterable } from '../internal/checks/collections';

/**
 * Reads a source to its end for the sake of its side effects, and keeps nothing.
 *
 * It is not lazy: it runs at once, and never returns from an endless source. O(n) time, O(1) memory.
 *
 * @param items - The source to use up.
 * @keywords consume, exhaust, run a generator, run for side effects
 * @example
 * const log = [];
 * function* work() {
 *   yield log.push('started');
 *   log.push('finished');
 * }
 * iter.drain(work());
 * log; // => ['started', 'finished']
 */
export function drain(items: Iterable<unknown>): void {
  assertIterable('iter.drain', items);

  const iterator = items[Symbol.iterator]();
  let step = iterator.next();
  while (!step.done) step = iterator.next();
}
