/** Up to this many values, a scan that marks can skip is faster than hashing them. */
export const MAX_MARKED = 24;

/**
 * One of 32 bits, the same for equal values. Unless the marks of a short list include a value's mark, the list
 * need not be scanned for it. That matters most for long strings of one length, which are slow to compare.
 */
export function markOf(value: unknown): number {
  if (typeof value === 'number') return 1 << value;
  if (typeof value !== 'string' || value.length === 0) return 1;
  return 1 << (value.charCodeAt(value.length - 1) + value.length);
}
