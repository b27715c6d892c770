import { typeError } from '../../internal/errors/errors';
import type { Comparator } from '../../internal/order/Comparator';
import { compare } from '../compare';
import { compareDescending } from './compareDescending';
import type { SortOrder } from './types';

/** The comparator that an order stands for. */
export function toKeyOrder(caller: string, order: SortOrder = 'asc'): Comparator<unknown> {
  if (order === 'asc') return compare;
  if (order === 'desc') return compareDescending;
  if (typeof order === 'function') return order as Comparator<unknown>;
  throw typeError(caller, 'an order must be "asc", "desc" or a comparator', order);
}
