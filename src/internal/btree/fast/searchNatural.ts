// The search of one node under the default order, for a number among numbers or a string among strings, with no
// call of `compare`. Each gives what `search` gives, or `undefined` when it meets a key of another kind.
// A `get` among 1,000 keys is 1.3 to 1.9 times as fast in a program that also has trees with a comparator, where the
// engine cannot inline `compare`, and 1.1 to 1.2 times in one that has none.
import { AFTER, BEFORE, type Side } from '../side';

/** A scan beats bisection here: the processor guesses every turn of it right but the last. */
export function searchNumbers(keys: unknown[], end: number, key: number, side: Side): number | undefined {
  for (let slot = 0; slot < end; slot++) {
    const other = keys[slot];
    if (typeof other !== 'number') return undefined;
    if (other < key) continue;
    if (other > key) return ~slot;
    // One of the two is NaN.
    if (other !== key) return undefined;
    if (side === BEFORE) return slot;
  }
  return ~end;
}

/** Reads two strings once a step, and asks only at the end whether they are equal. */
export function searchStrings(keys: unknown[], end: number, key: string, side: Side): number | undefined {
  let low = 0;
  let high = end;
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = keys[middle];
    if (typeof other !== 'string') return undefined;
    if (side === AFTER ? other <= key : other < key) low = middle + 1;
    else high = middle;
  }
  return low < end && keys[low] === key ? low : ~low;
}
