/** How many items a collection has, where it can tell without being read, and otherwise 0. */
export function knownSize(items: Iterable<unknown>): number {
  const { length, size } = items as { length?: number; size?: number };
  return length ?? size ?? 0;
}
