import { assertFunction } from '../internal/checks/kinds';

/**
 * Yields a seed, then what a function makes of it, then what it makes of that, without end.
 *
 * The function runs only when the next value is asked for. O(1) each.
 *
 * @param seed - The first value.
 * @param next - Gets the latest value and its index, and gives the one after it.
 * @returns An endless iterator. {@link iter.takeWhile} gives it an end.
 * @keywords unfold, generate sequence, repeatedly apply, successors, recurrence
 * @example
 * const [a, b, c] = iter.iterate(100, (delay) => delay * 2);
 * [a, b, c]; // => [100, 200, 400]
 */
export function iterate<T>(seed: T, next: (value: T, index: number) => T): IterableIterator<T> {
  assertFunction('iter.iterate', next, 'next');

  return successors(seed, next);
}

function* successors<T>(seed: T, next: (value: T, index: number) => T): Generator<T, void> {
  let value = seed;
  for (let index = 0; ; index++) {
    yield value;
    value = next(value, index);
  }
}
