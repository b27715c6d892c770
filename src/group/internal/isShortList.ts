export const MIN_LONG_LIST = 32;

/**
 * Whether a result is best built with its prototype from the start, checking each key against what it inherits.
 * For more items it is cheaper to build it with none, where no key needs a check, and to add the prototype last.
 */
export function isShortList(items: Iterable<unknown>): boolean {
  return Array.isArray(items) && items.length < MIN_LONG_LIST;
}
