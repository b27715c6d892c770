/** How many changes the counts outlast beyond one for each item, so that a small heap is not counted all the time. */
const SLACK = 64;

/**
 * Tells the loops over a heap whether it has changed, and what it now holds.
 *
 * The items are counted when a loop asks. The counts are then kept up only for as many changes as they took to make,
 * unless a loop asks again, so one that is dropped has no lasting cost.
 */
export class Census<T> {
  version = 0;
  private counts: Map<T, number> | undefined = undefined;
  private changesLeft = 0;

  count(value: T, items: readonly T[]): number {
    const counts = this.counts ?? countCopies(items);
    if (!Object.isFrozen(this)) {
      this.counts = counts;
      this.changesLeft = items.length + SLACK;
    }
    return counts.get(value) ?? 0;
  }

  added(value: T): void {
    this.version++;
    if (this.counts === undefined) return;
    if (--this.changesLeft > 0) addCopy(this.counts, value);
    else this.reset();
  }

  removed(value: T): void {
    this.version++;
    if (this.counts === undefined) return;
    // Behind a deep Proxy, an item may have been counted bare and be removed wrapped.
    if (--this.changesLeft > 0 && this.counts.has(value)) removeCopy(this.counts, value);
    else this.reset();
  }

  /** Anything may have changed. */
  reset(): void {
    this.version++;
    this.counts = undefined;
  }

  /** Keeps Vue from watching the census. Otherwise two effects that only loop would set each other off. */
  get [Symbol.toStringTag](): string {
    return 'Census';
  }
}

export function countCopies<T>(values: readonly T[]): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) addCopy(counts, value);
  return counts;
}

function addCopy<T>(counts: Map<T, number>, value: T): void {
  counts.set(value, (counts.get(value) ?? 0) + 1);
}

export function removeCopy<T>(counts: Map<T, number>, value: T): void {
  const copies = counts.get(value)!;
  if (copies > 1) counts.set(value, copies - 1);
  else counts.delete(value);
}
