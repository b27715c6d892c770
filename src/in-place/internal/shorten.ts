/**
 * Cuts an array down to a length. One that records its changes, as in a database document, notices `pop` and not a new
 * `length`. `splice` would run the constructor of a subclass.
 */
export function shorten(array: unknown[], length: number): void {
  while (array.length > length) array.pop();
}
