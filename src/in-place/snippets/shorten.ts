// One `return`, so that it is written out in place.
export function shorten(array: unknown[], length: number): unknown {
  return (array.length = length);
}
