import { describeValue } from './describeValue';

/** A size is an integer of at least 1. */
export function assertSize(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) {
    throw new RangeError(`${caller}: ${name} must be a positive integer, got ${describeValue(value)}`);
  }
}
