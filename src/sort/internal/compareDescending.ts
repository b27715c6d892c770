import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import { compare } from '../compare';

/** The default order from the greatest down, with the missing values still last. */
export function compareDescending(a: unknown, b: unknown): number {
  const order = compare(a, b);
  // Only the later of the two can be missing without the other being so.
  return rankOf('compare', order > 0 ? a : b) < MISSING_RANK ? 0 - order : order;
}
