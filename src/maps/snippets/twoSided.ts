export function twoSided<T>(cmp: (a: T, b: T) => number): (a: T, b: T) => number {
  return cmp;
}
