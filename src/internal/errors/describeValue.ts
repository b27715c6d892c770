const MAX_LENGTH = 40;

/** A few words for any value. A string is quoted and a bigint has its `n`, so that neither reads as a number. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return shorten(JSON.stringify(value.slice(0, MAX_LENGTH)));
  if (typeof value === 'bigint') return shorten(`${value}n`);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return shorten(String(value));
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  // An object's own text could be huge, private or missing, so only its class is named.
  const className = Object.getPrototypeOf(value)?.constructor?.name || 'Object';
  return className === 'Object' ? 'a plain object' : `an instance of ${shorten(String(className))}`;
}

function shorten(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}...` : text;
}
