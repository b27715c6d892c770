import { assertIterable } from '../checks/assertIterable';

/** Checks a source of `[key, value]` pairs. A plain object gets advice of its own, as its values alone would not do. */
export function assertEntries(caller: string, entries: unknown): void {
  assertIterable(caller, entries, 'entries', 'pass entries(object)');
}
