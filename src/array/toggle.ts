import { assertIterable } from '../internal/checks/collections';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Removes a value if it is there, and appends it if it is not, as a checkbox does to a selection.
 *
 * Every copy is removed. Values match as in a `Set`. O(n).
 *
 * @param items - The current items.
 * @param value - The value to switch on or off.
 * @returns The changed copy.
 * @keywords add or remove, select or deselect, checkbox, flip membership
 * @example
 * toggle(['red'], 'blue'); // => ['red', 'blue']
 * toggle(['blue', 'red', 'blue'], 'blue'); // => ['red']
 */
export function toggle<T = any>(items: Iterable<T>, value: T): T[] {
  assertIterable('toggle', items);

  const copy = [...items];
  return copy.includes(value) ? copy.filter((item) => !sameValueZero(item, value)) : [...copy, value];
}
