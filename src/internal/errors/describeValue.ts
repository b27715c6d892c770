/** A few words for any value. A string is quoted and a bigint has its `n`, so that neither reads as a number. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return describeObject(value);
  } catch {
    // A getter or a Proxy threw, and its error must not take the place of ours.
    return 'an object';
  }
}

/** An object's own text could be huge, private or missing, so only its class is named. */
function describeObject(value: object): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const className = String(Object.getPrototypeOf(value)?.constructor?.name || 'Object');
  return className === 'Object' ? 'a plain object' : `an instance of ${className}`;
}
