import { rangeError } from '../../internal/errors/errors';

/** Refuses a result that would exhaust memory. `total` counts inner arrays as well as their items. */
export function assertFits(caller: string, total: number, lazyTwin = caller): void {
  if (total > 1e8) {
    throw rangeError(
      caller,
      'the result must have at most 100 million items',
      Math.round(total),
      `use iter.${lazyTwin}`,
    );
  }
}
