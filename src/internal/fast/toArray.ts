/** Indexed access to the items. An array comes back uncopied, so the result is only for reading. */
export function toArray<T>(items: Iterable<T>): readonly T[] {
  return Array.isArray(items) ? items : [...items];
}
