import { assertIterable } from '../../internal/checks/collections';
import { rangeError } from '../../internal/errors/errors';
import type { GetKey } from '../../internal/names/GetKey';
import { collectGroups } from './collectGroups';

/** The most items that an eager function builds. A pair counts as three: itself and its two halves. */
const MAX_PAIRS = 100_000_000 / 3;

/** Pairs each item of `a` with the items of `b` that have its key, or else with the items of `fallback`. */
export function hashJoin<A, B, F>(
  caller: string,
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: GetKey<A>,
  getKeyB: GetKey<B>,
  fallback: readonly F[],
): [A, B | F][] {
  assertIterable(caller, a, 'a');
  assertIterable(caller, b, 'b');
  const lefts = [...a];
  const groups = collectGroups(b, getKeyB);
  const matches = lefts.map((left, index) => groups.get(getKeyA(left, index)) ?? fallback);
  assertPairsFit(caller, matches);

  const pairs: [A, B | F][] = [];
  for (const [index, left] of lefts.entries()) {
    for (const right of matches[index]!) pairs.push([left, right]);
  }
  return pairs;
}

function assertPairsFit(caller: string, matches: readonly (readonly unknown[])[]): void {
  const count = matches.reduce((total, rights) => total + rights.length, 0);
  if (count > MAX_PAIRS) {
    throw rangeError(
      caller,
      'there must be at most 33 million pairs',
      count,
      'use maps.groupBy and iter.flatMap',
    );
  }
}
