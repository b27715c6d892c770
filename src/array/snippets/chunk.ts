/**
 * Cuts items into arrays of a fixed size. The last one holds what is left over, so it may be short.
 *
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 */
export function chunk<T>(items: Iterable<T>, size: number): T[][] {
  if (!Number.isInteger(size) || size < 1) throw new RangeError('chunk: size must be a positive integer');

  const array = [...items];
  const chunks: T[][] = [];
  for (let start = 0; start < array.length; start += size) chunks.push(array.slice(start, start + size));
  return chunks;
}
