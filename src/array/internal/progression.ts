/** The first `length` of the numbers from `start` by `step`. Each is multiplied out, so rounding cannot pile up. */
export function progression(start: number, step: number, length: number): number[] {
  const numbers = Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = start + index * step;
  return numbers;
}
