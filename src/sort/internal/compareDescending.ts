import { MISSING_RANK, rankOf } from '../../internal/order/rankOf';
import { compare } from '../compare';

/** The default order from the greatest down, with the missing values still last. */
export function compareDescending(a: unknown, b: unknown): number {
  const hasMissing = rankOf('compare', a) >= MISSING_RANK || rankOf('compare', b) >= MISSING_RANK;
  return hasMissing ? compare(a, b) : compare(b, a);
}
