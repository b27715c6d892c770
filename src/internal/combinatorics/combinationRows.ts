import type { Pool } from './Pool';

/** Yields the items at every ascending list of `size` positions, with those lists in dictionary order. */
export function* combinationRows<T>(pool: Pool<T>, size: number): Generator<T[], void> {
  if (!pool.has(size - 1)) return;
  const picks = Array.from({ length: size }, (_, slot) => slot);
  for (;;) {
    yield picks.map((pick) => pool.items[pick]!);
    // Advance the last pick that would still leave room for those after it, and line them up behind it.
    let slot = size - 1;
    while (slot >= 0 && !pool.has(picks[slot]! + size - slot)) slot--;
    if (slot < 0) return;
    for (let pick = picks[slot]! + 1; slot < size; slot++) picks[slot] = pick++;
  }
}
