import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import { compare } from '../../sort/compare';

/** -1 asks for the smallest value, and 1 for the largest. */
export type Direction = -1 | 1;

/** Tells whether a value takes the lead from `best`, which is `undefined` at first. A missing value never does. */
export function beats(caller: string, value: unknown, best: unknown, direction: Direction): boolean {
  if (
    (typeof value === 'number' && typeof best === 'number') ||
    (typeof value === 'string' && typeof best === 'string')
  ) {
    return direction > 0 ? value > best : value < best;
  }
  return rankOf(caller, value) < MISSING_RANK && (best === undefined || compare(value, best) === direction);
}
