import type { AsyncIterOptions, AsyncSource, Task } from '../internal/async/types';
import { assertConcurrency } from '../internal/checks/options';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { mapWindow } from './internal/mapWindow';

/**
 * Maps each item as it is asked for, with several calls at once if you allow it.
 *
 * Unlike the flat {@link map}, it takes options, and gives `fn` a signal as a third argument. At most `concurrency`
 * items are between the source and the reader, whether their calls are under way or their results are waiting. So a
 * slow reader holds the source back, and in order a slow call holds back the later ones. An error comes out in its
 * turn, after the results before it, and no call starts once it has happened. To collect every result,
 * {@link mapAsync} keeps its calls busier. O(1) per item, and O(concurrency) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Gets the item, its index and a signal. All calls share the signal, which fires on an abort, and when
 *   the iterator stops with results still to come. A property name will do in its place.
 * @param options - `concurrency` is 1 by default. With `ordered: false`, results come as they are ready. `signal`
 *   makes the iterator throw its reason at once.
 * @returns The awaited results.
 * @remarks The source is closed at once on an abort or when the reader leaves, even during a read.
 * @keywords transform a stream, parallel map with backpressure, pMapIterable, mergeMap, imap
 * @example
 * const doubled = [];
 * for await (const result of asyncIter.map([1, 2, 3], async (n) => n * 2, { concurrency: 2 })) doubled.push(result);
 * doubled; // => [2, 4, 6]
 * await asyncIter.toArray(asyncIter.map([{ id: 7 }, { id: 9 }], 'id')); // => [7, 9]
 */
export function map<T = any, const P = keyof T>(
  source: AsyncSource<T>,
  name: PropertyName<T, P>,
  options?: AsyncIterOptions,
): AsyncIterableIterator<Awaited<PropertyAt<T, P>>>;
export function map<T = any, R = unknown>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options?: AsyncIterOptions,
): AsyncIterableIterator<Awaited<R>>;
export function map<T, R>(
  source: AsyncSource<T>,
  fn: Task<T, R> | PropertyName<T>,
  options: AsyncIterOptions = {},
): AsyncIterableIterator<Awaited<R>> {
  assertConcurrency('asyncIter.map', options);
  if (typeof fn !== 'function') return map(source, readerOf<R>('asyncIter.map', fn), options);

  return mapWindow('asyncIter.map', source, fn, options, (result) => [result]);
}
