import { assertCount } from '../internal/checks/assertCount';

/**
 * Yields one value again and again.
 *
 * To repeat several values in turn, use {@link iter.cycle}. O(1) each.
 *
 * @param value - The value to repeat. An object is shared, not copied.
 * @param count - How often, by default without end.
 * @returns The repeats.
 * @example
 * [...iter.replicate('ho', 3)]; // => ['ho', 'ho', 'ho']
 */
export function replicate<T>(value: T, count = Infinity): IterableIterator<T> {
  assertCount('iter.replicate', count);
  return repeats(value, count);
}

function* repeats<T>(value: T, count: number): Generator<T, void> {
  for (let given = 0; given < count; given++) yield value;
}
