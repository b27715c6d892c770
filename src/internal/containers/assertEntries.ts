import { assertIterable } from '../checks/assertIterable';
import { describeValue } from '../errors/describeValue';
import { typeError } from '../errors/typeError';

/** Checks a source of `[key, value]` pairs. A plain object gets advice of its own, as its values alone would not do. */
export function assertEntries(caller: string, entries: unknown): void {
  if (typeof (entries as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function') return;
  if (describeValue(entries) === 'a plain object') {
    throw typeError(caller, 'entries must be iterable', entries, 'pass entries(object)');
  }
  assertIterable(caller, entries, 'entries');
}
