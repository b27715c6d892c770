import type { Pool } from './Pool';

/** Yields every choice of one item from each pool, counting like an odometer: the last pool turns fastest. */
export function* productRows<T>(pools: readonly Pool<T>[]): Generator<T[], void> {
  if (!pools.every((pool) => pool.has(0))) return;
  const picks = pools.map(() => 0);
  for (;;) {
    yield picks.map((pick, column) => pools[column].items[pick]);
    let column = pools.length - 1;
    while (column >= 0 && !pools[column].has(++picks[column])) picks[column--] = 0;
    if (column < 0) return;
  }
}
