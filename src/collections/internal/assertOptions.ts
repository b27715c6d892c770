import { describeValue } from '../../internal/describeValue';

/** A bare comparator or capacity in place of the options would otherwise be ignored without a word. */
export function assertOptions(caller: string, options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${caller}: ${describeValue(options)} is not an options object`);
  }
}
