/** The position that a key names in a list. It is negative where the key names none. */
export function positionOf(key: unknown, length: number): number {
  if (typeof key === 'string') return /^(0|[1-9]\d*)$/.test(key) ? Number(key) : -1;
  if (typeof key !== 'number' || !Number.isInteger(key)) return -1;
  return key < 0 ? key + length : key;
}
