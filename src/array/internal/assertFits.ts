/** Refuses a result that would exhaust memory. `total` counts inner arrays as well as their items. */
export function assertFits(caller: string, total: number, lazyTwin = caller): void {
  if (total > 1e8) {
    throw new RangeError(`${caller}: the result would have over 100 million items; use iter.${lazyTwin}`);
  }
}
