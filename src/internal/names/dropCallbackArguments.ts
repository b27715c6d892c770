import { ownArguments } from './ownArguments';

/**
 * Takes the index and the array that `Array#map` or `Array#reduce` adds off the end of a function's rest parameter.
 * @snippet omit
 */
export function dropCallbackArguments(first: unknown, rest: readonly unknown[]): void {
  // A rest parameter is the function's own array, whatever its type says.
  if (rest.length > 1) (rest as unknown[]).length = ownArguments(first, rest).length;
}
