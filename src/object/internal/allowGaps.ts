const GREATEST_INDEX = 2 ** 32 - 2;
const WIDE_GAP = 1024;

/**
 * Readies an object for an integer key that may lie far beyond its others. V8 rebuilds a dense store of such keys for
 * each wide gap, so adding scattered ones takes quadratic time. An object that has once held the greatest index keeps
 * them in a hash table for good.
 */
export function allowGaps(object: Record<PropertyKey, unknown>, key: unknown): void {
  const index = typeof key === 'symbol' ? NaN : Number(key);
  if (!(index >= WIDE_GAP) || index in object || index - 1 in object || GREATEST_INDEX in object) return;
  object[GREATEST_INDEX] = undefined;
  delete object[GREATEST_INDEX];
}
