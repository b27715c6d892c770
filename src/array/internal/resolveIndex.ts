import { describeValue } from '../../internal/describeValue';

/** Turns an index, which counts from the end if negative, into a position from 0 to `highest`, or throws. */
export function resolveIndex(caller: string, index: number, length: number, highest = length - 1): number {
  if (!Number.isInteger(index) || index < -length || index > highest) {
    throw new RangeError(`${caller}: no index ${describeValue(index)} in ${length} items`);
  }
  return index < 0 ? index + length : index;
}
