// How a function tells its own arguments from those that it gets for being a callback.

/**
 * A function's arguments after the first, without the index and the array that `map` or `reduce` adds when the
 * function is their callback. They are told by the array's holding, at that index, the argument before them.
 */
export function ownArguments<A>(first: unknown, rest: readonly A[]): readonly A[] {
  const [index, array] = rest.slice(-2);
  const current = rest.length > 2 ? rest.at(-3) : first;
  const isCallback =
    typeof index === 'number' && Array.isArray(array) && index in array && Object.is(array[index], current);
  return isCallback ? rest.slice(0, -2) : rest;
}

/**
 * Whether a list of inputs ends with the index and the array that `Array#reduce` or `Array#map` adds.
 * @snippet omit
 */
export function hasCallbackArguments(inputs: readonly unknown[]): boolean {
  return inputs.length > 2 && ownArguments(inputs[0], inputs.slice(1)).length < inputs.length - 1;
}

/**
 * Takes the index and the array that `Array#map` or `Array#reduce` adds off the end of a function's rest parameter.
 * @snippet omit
 */
export function dropCallbackArguments(first: unknown, rest: readonly unknown[]): void {
  if (rest.length < 2 || !Array.isArray(rest[rest.length - 1])) return;
  // A rest parameter is the function's own array, whatever its type says.
  (rest as unknown[]).length = ownArguments(first, rest).length;
}

/**
 * Whether an argument may be the index that `Array#map` or `Array#reduce` gives to its callback. Ask only where a
 * number would otherwise be refused, since a snippet goes on to refuse it.
 * @snippet omit
 */
export function isCallbackIndex(value: unknown): boolean {
  return typeof value === 'number';
}

/**
 * Whether an argument beyond a function's own may be the array that `Array#map` or `Array#reduce` gives its callback.
 * @snippet omit
 */
export function isCallbackArray(value: unknown): boolean {
  return Array.isArray(value);
}
