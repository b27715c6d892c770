import { asArray } from '../../internal/iteration/asArray';
import { assertFunction } from '../../internal/checks/assertFunction';
import { assertIterable } from '../../internal/checks/assertIterable';
import { collectGroups } from '../../internal/grouping/collectGroups';

/** The most items that an eager function builds. A pair counts as three: itself and its two halves. */
const MAX_PAIRS = 100_000_000 / 3;

/** Pairs each item of `a` with the items of `b` that have its key, or else with the items of `fallback`. */
export function hashJoin<A, B, F>(
  caller: string,
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => unknown,
  getKeyB: (item: B, index: number) => unknown,
  fallback: readonly F[],
): [A, B | F][] {
  assertIterable(caller, b, 'b');
  assertFunction(caller, getKeyA, 'getKeyA');
  assertFunction(caller, getKeyB, 'getKeyB');
  const lefts = asArray(caller, a);
  const groups = collectGroups(b, getKeyB);

  const matches = Array<readonly (B | F)[]>(lefts.length);
  let size = 0;
  for (let index = 0; index < matches.length; index++) {
    matches[index] = groups.get(getKeyA(lefts[index], index)) ?? fallback;
    size += matches[index].length;
  }
  if (size > MAX_PAIRS) {
    throw new RangeError(`${caller}: ${size} pairs are too many to build; use maps.groupBy and iter.flatMap`);
  }

  const pairs = Array<[A, B | F]>(size);
  for (let index = 0, next = 0; index < matches.length; index++) {
    for (const right of matches[index]) pairs[next++] = [lefts[index], right];
  }
  return pairs;
}
