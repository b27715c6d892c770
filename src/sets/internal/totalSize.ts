import { knownSize } from '../../internal/knownSize';

/** How many items the inputs have together, or 0 when one of them cannot tell. */
export function totalSize(inputs: readonly Iterable<unknown>[]): number {
  let total = 0;
  for (const items of inputs) {
    if (!knownSize(items) && !Array.isArray(items)) return 0;
    total += knownSize(items);
  }
  return total;
}
