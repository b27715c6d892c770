/** Yields `length` numbers from `start` by `step`. Each is multiplied out, so rounding cannot pile up. */
export function* countUp(start: number, step: number, length: number): Generator<number, void> {
  for (let index = 0; index < length; index++) yield start + index * step;
}
