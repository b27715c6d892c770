import { describeValue } from './describeValue';

/** A count is an integer of at least 0, or `Infinity`. */
export function assertCount(caller: string, name: string, value: number): void {
  if (typeof value !== 'number' || value < 0 || Math.floor(value) !== value) {
    throw new RangeError(`${caller}: ${name} must be an integer >= 0, got ${describeValue(value)}`);
  }
}
