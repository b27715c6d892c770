/**
 * Whether an argument may be the index that `Array#map` or `Array#reduce` gives to its callback. Ask only where a
 * number would otherwise be refused, since a snippet goes on to refuse it.
 * @snippet omit
 */
export function isCallbackIndex(value: unknown): boolean {
  return typeof value === 'number';
}
