import { knownSize } from './knownSize';

/** Whether the size of a table for these items is known before they are read, as it is not for a generator. */
export function isSized(items: Iterable<unknown>): boolean {
  return Array.isArray(items) || knownSize(items) > 0;
}
