import { isMissingKey } from '../../internal/order/missing';
import { compare } from '../compare';

/** The default order from the greatest down, with the missing values still last. */
export function compareDescending(a: unknown, b: unknown): number {
  const hasMissing = isMissingKey('compare', a) || isMissingKey('compare', b);
  return hasMissing ? compare(a, b) : compare(b, a);
}
