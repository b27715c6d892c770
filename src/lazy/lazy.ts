import { isSource } from '../internal/async/sources';
import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { LazyChain } from './internal/LazyChain';

export type { LazyChain } from './internal/LazyChain';

/**
 * Starts a chain of steps that runs only when it is read, and builds no array on the way.
 *
 * A terminal such as `toArray` runs all the steps in one loop, reads no more of the source than it needs, and closes
 * it, so the source may be endless. The chain is iterable too, and can be read again if its source can. It brings all
 * of its steps into a bundle: for one or two, {@link iter.map} and its neighbours are smaller. O(1) per item and step.
 *
 * @param items - The source.
 * @returns A chain with no steps yet.
 * @keywords chain, method chaining, fluent pipeline, sequence, LINQ, iterator helpers
 * @example
 * const squares = lazy([1, 2, 3, 4, 5, 6]).map((n) => n * n);
 * squares.filter((n) => n % 2 === 0).take(2).toArray(); // => [4, 16]
 * [...squares.drop(4)]; // => [25, 36]
 */
export function lazy<T = any>(items: Iterable<T>): LazyChain<T> {
  assertSync('lazy', items);
  assertIterable('lazy', items);

  return new LazyChain(items);
}

function assertSync(caller: string, items: unknown): void {
  if (!Object(items)[Symbol.iterator] && isSource(items)) {
    throw typeError(caller, 'items must be iterable', items, 'use lazyAsync');
  }
}
