import { ownArguments } from './ownArguments';

/**
 * Takes the index and the array that `Array#map` or `Array#reduce` adds off the end of a function's rest parameter.
 * @snippet omit
 */
export function dropCallbackArguments(first: unknown, rest: readonly unknown[]): void {
  if (rest.length < 2 || !Array.isArray(rest[rest.length - 1])) return;
  // A rest parameter is the function's own array, whatever its type says.
  (rest as unknown[]).length = ownArguments(first, rest).length;
}
