/** Below this many items, clearing and summing the buckets costs more than comparing does. */
export const MIN_RADIX_ITEMS = 256;
const BUCKETS = 2048;

/**
 * Stably reorders `order`, a list of indices, by the numbers that they point to, none of which is `NaN`.
 * It is a least-significant-digit radix sort, 11 bits at a time, that skips the digits that all keys share.
 */
export function radixSort(order: Uint32Array, keys: Float64Array): Uint32Array {
  let spare: Uint32Array = new Uint32Array(order.length);
  for (const words of toSortableWords(keys)) {
    for (let shift = 0; shift < 32; shift += 11) {
      const starts = new Uint32Array(BUCKETS + 1);
      for (let i = 0; i < words.length; i++) starts[((words[i] >>> shift) % BUCKETS) + 1]++;
      if (starts.includes(words.length)) continue;
      for (let digit = 1; digit < BUCKETS; digit++) starts[digit] += starts[digit - 1];
      for (let i = 0; i < order.length; i++)
        spare[starts[(words[order[i]] >>> shift) % BUCKETS]++] = order[i];
      [order, spare] = [spare, order];
    }
  }
  return order;
}

/** Splits doubles into low and high words whose unsigned order is the numbers' order. */
function toSortableWords(keys: Float64Array): Int32Array[] {
  const low = new Int32Array(keys.length);
  const high = new Int32Array(keys.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < keys.length; i++) {
    // Adding 0 turns -0 into 0, so that the two tie.
    bits.setFloat64(0, keys[i] + 0);
    const sign = bits.getInt32(0) >> 31;
    low[i] = bits.getInt32(4) ^ sign;
    high[i] = bits.getInt32(0) ^ (sign | 0x80000000);
  }
  return [low, high];
}
