// A result of known length is made at its final size, which spares the copies that `push` makes as it grows.
/** A single item is not worth a call. */
export const MIN_PREALLOCATED = 2;

export function progression(start: number, step: number, length: number): number[] {
  // With `new`, V8 remembers whether this array held fractions, instead of converting it on each call.
  const numbers = new Array<number>(length);
  for (let index = 0; index < length; index++) numbers[index] = start + index * step;
  return numbers;
}

export function fastRangeInclusive(start: number, step: number, before: number, end?: number): number[] {
  if (end === undefined) return progression(start, step, before);
  const numbers = progression(start, step, before + 1);
  numbers[before] = end;
  return numbers;
}

export function fastTimes<T>(count: number, fn: (index: number) => T): T[] {
  const results = Array<T>(count);
  for (let index = 0; index < count; index++) results[index] = fn(index);
  return results;
}
