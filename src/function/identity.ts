/**
 * Gives back its argument: the callback to pass where each item is its own key.
 *
 * O(1).
 *
 * @param value - Any value.
 * @returns That same value, not a copy.
 * @keywords return the argument, same value, pass through, id
 * @example
 * ['oat', 'rye'].map(identity); // => ['oat', 'rye']
 */
export function identity<T>(value: T): T {
  return value;
}
