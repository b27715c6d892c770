export function rangeError(caller: string, expected: string): RangeError {
  return new RangeError(`${caller}: ${expected}`);
}
