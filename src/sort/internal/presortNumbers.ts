/** Below this many items, clearing and summing the buckets costs more than comparing does. */
export const MIN_RADIX_ITEMS = 256;

/**
 * Brings indices almost into the order of their keys, in linear time, if those are all numbers or missing. It is a
 * radix sort of each key's distance from the lowest, rounded to a 32-bit float, whose bits ascend as it does. Equal
 * keys keep their order, so a stable sort can finish the job.
 *
 * `sign` is -1 for descending. `distances` receives those floats, by index, and is left alone for other keys.
 */
export function presortNumbers(
  order: number[] | Uint32Array,
  keys: readonly unknown[],
  sign: number,
  distances: Float32Array,
): void {
  const { length } = order;
  let lowest = Infinity;
  for (let at = 0; at < length; at++) {
    const key = keys[order[at]] ?? NaN;
    if (typeof key !== 'number') return;
    if (sign * key < lowest) lowest = sign * key;
  }
  for (let at = 0; at < length; at++) {
    const distance = sign * ((keys[order[at]] as number) ?? NaN) - lowest;
    // Missing keys go last, and adding 0 turns -0 into 0.
    distances[order[at]] = distance >= 0 ? distance + 0 : Infinity;
  }

  const bits = new Uint32Array(distances.buffer);
  const source = new Uint32Array(length);
  for (let shift = 0; shift < 32; shift += 11) {
    source.set(order);
    const starts = new Uint32Array(2049);
    for (let at = 0; at < length; at++) starts[((bits[source[at]] >>> shift) & 2047) + 1]++;
    for (let at = 0; at < 2048; at++) starts[at + 1] += starts[at];
    for (let at = 0; at < length; at++) order[starts[(bits[source[at]] >>> shift) & 2047]++] = source[at];
  }
}
