/** Whether the size of a table for these items is known before they are read, as it is not for a generator. */
export function isSized(items: Iterable<unknown>): boolean {
  return Array.isArray(items) || knownSize(items) > 0;
}

/** How many items a collection has, where it can tell without being read, and otherwise 0. */
export function knownSize(items: Iterable<unknown>): number {
  const { length, size } = items as { length?: number; size?: number };
  return length ?? size ?? 0;
}

/** Indexed access to the items. An array comes back uncopied, so the result is only for reading. */
export function toArray<T>(items: Iterable<T>): readonly T[] {
  return Array.isArray(items) ? items : [...items];
}
