import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { mergeAscending } from '../internal/order/mergeAscending';
import { compare } from '../sort/compare';

/**
 * Merges inputs that are each sorted into one sorted sequence.
 *
 * The inputs may be any iterables, where {@link mergeSorted} needs arrays. It holds one item of each input, so they
 * may be endless or larger than memory. A tie goes to the earlier input. That the inputs are sorted is not checked.
 * O(log k) per item, for k inputs.
 *
 * @param iterables - A finite list of inputs, each ascending by `cmp`. The list itself is read at the call.
 * @param cmp - The order of the inputs, by default {@link compare}.
 * @returns All their items, in ascending order.
 * @example
 * [...iter.mergeSorted([[1, 4, 10], new Set([2, 3])])]; // => [1, 2, 3, 4, 10]
 */
export function mergeSorted<T = any>(
  iterables: Iterable<Iterable<T>>,
  cmp: (a: T, b: T) => number = compare,
): IterableIterator<T> {
  if (arguments.length === 3 && isCallbackIndex(cmp)) return mergeSorted(iterables);
  assertIterable('iter.mergeSorted', iterables, 'iterables');
  assertFunction('iter.mergeSorted', cmp, 'cmp');
  const inputs = [...iterables];
  for (const input of inputs) assertIterable('iter.mergeSorted', input, 'each input');

  return mergeAscending(inputs, cmp);
}
