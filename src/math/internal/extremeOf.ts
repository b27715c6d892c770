import { assertIterable } from '../../internal/assertIterable';
import { type Direction, beats } from './beats';

/** The first of the smallest or largest items that are not missing. */
export function extremeOf<T>(
  caller: string,
  items: Iterable<T>,
  direction: Direction,
): NonNullable<T> | undefined {
  assertIterable(caller, items);
  let best: NonNullable<T> | undefined;
  for (const item of items) if (beats(caller, item, best, direction)) best = item!;
  return best;
}
