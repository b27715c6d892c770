import { ownArguments } from './ownArguments';

/**
 * Whether a list of inputs ends with the index and the array that `Array#reduce` or `Array#map` adds.
 * @snippet omit
 */
export function hasCallbackArguments(inputs: readonly unknown[]): boolean {
  return inputs.length > 2 && ownArguments(inputs[0], inputs.slice(1)).length < inputs.length - 1;
}
