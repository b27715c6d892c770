/** Short text for an error message. A string is quoted, so that `'3'` does not read as `3`. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? {}.toString.call(value) : String(value);
}
