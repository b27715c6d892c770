/**
 * Swaps an object's keys with its values. Where values repeat, the last key wins, and numbers become strings.
 *
 * @example
 * invert({ ok: 200, found: 302, moved: 302 }); // => { 200: 'ok', 302: 'moved' }
 */
export function invert<T extends Record<keyof T, PropertyKey>>(object: T): Record<string, string> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [value, key]));
}
