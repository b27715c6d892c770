/** The first `length` of the numbers from `start` by `step`. Each is multiplied out, so rounding cannot pile up. */
export function progression(start: number, step: number, length: number): number[] {
  // With `new`, V8 remembers whether this array held fractions, instead of converting it on each call.
  const numbers = new Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = start + index * step;
  return numbers;
}
