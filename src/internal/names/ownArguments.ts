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
