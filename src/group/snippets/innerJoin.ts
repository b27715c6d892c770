import { collectGroups } from '../internal/collectGroups';

/**
 * Pairs the items of two inputs that have the same key, in the order of `a`, then of `b`.
 *
 * An item with several matches is in several pairs, and one with none is left out. Keys are equal as in a Map, so
 * unlike in SQL, `null` matches `null`.
 *
 * @example
 * innerJoin(['o', 'r'], ['rye', 'rice'], (letter) => letter, (grain) => grain[0]); // => [['r', 'rye'], ['r', 'rice']]
 */
export function innerJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => K,
  getKeyB: (item: B, index: number) => K,
): [left: A, right: B][] {
  const groups = collectGroups(b, getKeyB);
  return [...a].flatMap((left, index) => {
    const matches = groups.get(getKeyA(left, index)) ?? [];
    return matches.map((right): [A, B] => [left, right]);
  });
}
