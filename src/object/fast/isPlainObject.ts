// A guard is often asked about primitives and arrays, which can be turned away without reading a tag.
export function isNoRecord(value: unknown): boolean {
  return typeof value !== 'object' || value === null || Array.isArray(value);
}
