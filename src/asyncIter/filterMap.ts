import type { AsyncIterOptions, AsyncSource, Task } from '../internal/async/types';
import { assertFunction } from '../internal/checks/kinds';
import { assertConcurrency } from '../internal/checks/options';
import { mapWindow } from './internal/mapWindow';

/**
 * Maps each item, and leaves out the results that are `undefined`.
 *
 * Unlike the flat {@link filterMap}, it takes options, and gives `fn` a signal as a third argument. `null` and other
 * falsy results stay. The calls are run, limited and stopped as in {@link asyncIter.map}.
 *
 * At most `concurrency` items are between the source and the reader, so a slow reader holds the source back. An error
 * comes out in its turn, after the items before it. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal that fires when the result is no longer wanted.
 * @param options - `concurrency` (1), `ordered` (`true`) and `signal`.
 * @returns The awaited results that are not `undefined`.
 * @example
 * const stock = new Map([['oat', 0], ['rye', 7]]);
 * const found = [];
 * for await (const kg of asyncIter.filterMap(['oat', 'corn', 'rye'], async (grain) => stock.get(grain))) found.push(kg);
 * found; // => [0, 7]
 */
export function filterMap<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: AsyncIterOptions = {},
): AsyncIterableIterator<Exclude<Awaited<R>, undefined>> {
  assertFunction('asyncIter.filterMap', fn);
  assertConcurrency('asyncIter.filterMap', options);

  return mapWindow('asyncIter.filterMap', source, fn, options, (result) =>
    result === undefined ? [] : [result as Exclude<Awaited<R>, undefined>],
  );
}
