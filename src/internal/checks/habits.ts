// Refusals of calls that are written from habit, and would otherwise go wrong in silence.
import { typeError } from '../errors/errors';

/** A function in second place is a key, which would be dropped in silence. A callback's index is no harm. */
export function assertNoKey(caller: string, second: unknown, advice: string): void {
  if (typeof second === 'function') throw typeError(caller, 'there must be no key function', second, advice);
}

/** For the async functions whose namesakes on a Node stream take `{ concurrency, signal }`. */
export function assertNoOptions(caller: string, value: unknown): void {
  if (Object(value).concurrency || Object(value).signal) {
    throw typeError(caller, 'options must be left out', value, 'give them to a map step before this one');
  }
}

/** For the lazy twins of `find`, which do not take the index that it can start from. */
export function assertNoStart(caller: string, value: unknown): void {
  if (typeof value === 'number') {
    throw typeError(caller, 'a starting index must be left out', value, 'skip items with drop first');
  }
}

/** `difference` and `intersect` take any number of collections, and a twin that takes two would drop the rest. */
export function assertOneOther(caller: string, third: unknown): void {
  if (typeof third === 'object' && third !== null && Symbol.iterator in third) {
    throw typeError(caller, 'there must be no third collection', third, 'make one call for each');
  }
}

/** A fold that starts from `undefined` by oversight gives `NaN`, or text that begins with "undefined". */
export function assertInitial(caller: string, argumentCount: number): void {
  if (argumentCount < 3) throw typeError(caller, 'an initial value must be given', undefined);
}
