import { assertIterable } from '../checks/collections';
import { adviceForAsync, typeError } from '../errors/errors';

/**
 * Checks the first argument of a container that has options. Other libraries take a limit, a comparator or the
 * options first, so the message shows where `options` go.
 */
export function assertContents(caller: string, contents: unknown, name: string, options: string): void {
  if (typeof (contents as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    const advice = adviceForAsync(contents) ?? `write new ${caller}(${name}, ${options})`;
    throw typeError(caller, `${name} must be iterable`, contents, advice);
  }
}

/** Checks a source of `[key, value]` pairs. A plain object gets advice of its own, as its values alone would not do. */
export function assertEntries(caller: string, entries: unknown): void {
  assertIterable(caller, entries, 'entries', 'pass entries(object)');
}
