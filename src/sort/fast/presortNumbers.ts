// A radix sort takes linear time, and on thousands of numbers or Dates is several times as fast as comparing them.

/** Below this many items, clearing and summing the buckets costs more than comparing does. */
export const MIN_RADIX_ITEMS = 256;

const DIGIT_BITS = 11;
const BUCKETS = 2048;

/**
 * Brings a range of indices almost into the order of their keys, which are numbers, bigints or missing. It sorts each
 * key's distance from the lowest, rounded to a 32-bit float, whose bits ascend as it does. Equal distances keep their
 * order, so a stable sort of each run of them can finish the job.
 *
 * `sign` is -1 for descending. It gives the bits of the distances in their new order.
 */
export function presortNumbers(
  order: number[],
  start: number,
  end: number,
  keys: readonly unknown[],
  sign: number,
): Uint32Array {
  const length = end - start;
  let lowest = Infinity;
  for (let at = start; at < end; at++) {
    const number = sign * Number(keys[order[at]] ?? NaN);
    if (number < lowest && number > -Infinity) lowest = number;
  }
  const distances = new Float32Array(length);
  let indices = new Uint32Array(length);
  for (let at = 0; at < length; at++) {
    indices[at] = order[start + at];
    const distance = sign * Number(keys[indices[at]] ?? NaN) - lowest;
    distances[at] = distance > 0 ? distance : distance <= 0 ? 0 : Infinity;
  }

  let bits = new Uint32Array(distances.buffer);
  let nextBits = new Uint32Array(length);
  let nextIndices = new Uint32Array(length);
  const starts = new Uint32Array(BUCKETS + 1);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    starts.fill(0);
    for (let at = 0; at < length; at++) starts[((bits[at] >>> shift) & (BUCKETS - 1)) + 1]++;
    for (let bucket = 0; bucket < BUCKETS; bucket++) starts[bucket + 1] += starts[bucket];
    for (let at = 0; at < length; at++) {
      const slot = starts[(bits[at] >>> shift) & (BUCKETS - 1)]++;
      nextBits[slot] = bits[at];
      nextIndices[slot] = indices[at];
    }
    [bits, nextBits, indices, nextIndices] = [nextBits, bits, nextIndices, indices];
  }
  for (let at = 0; at < length; at++) order[start + at] = indices[at];
  return bits;
}
