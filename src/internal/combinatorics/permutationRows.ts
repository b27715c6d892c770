import type { Pool } from './Pool';

/** Yields the items at every list of `size` distinct positions, with those lists in dictionary order. */
export function* permutationRows<T>(pool: Pool<T>, size: number): Generator<T[], void> {
  if (!pool.has(size - 1)) return;
  const picks: number[] = [];
  const taken: boolean[] = [];
  // Every position below `firstFree` is taken, which spares each new slot a search from the start.
  let firstFree = 0;
  let candidate = 0;

  for (;;) {
    while (taken[candidate]) candidate++;
    if (picks.length < size && pool.has(candidate)) {
      picks.push(candidate);
      taken[candidate] = true;
      while (taken[firstFree]) firstFree++;
      candidate = firstFree;
      continue;
    }
    if (picks.length === size) yield picks.map((pick) => pool.items[pick]!);
    const released = picks.pop();
    if (released === undefined) return;
    taken[released] = false;
    firstFree = Math.min(firstFree, released);
    candidate = released + 1;
  }
}
