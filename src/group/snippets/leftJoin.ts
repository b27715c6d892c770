import { collectGroups } from '../internal/collectGroups';

/**
 * Pairs every item of `a` with each item of `b` that has its key, or with `undefined` when there is none.
 *
 * Keys are equal as in a Map, so unlike in SQL, `null` matches `null`.
 *
 * @example
 * leftJoin(['o', 'r'], ['rye'], (letter) => letter, (grain) => grain[0]); // => [['o', undefined], ['r', 'rye']]
 */
export function leftJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => K,
  getKeyB: (item: B, index: number) => K,
): [left: A, right: B | undefined][] {
  const groups = collectGroups(b, getKeyB);
  return [...a].flatMap((left, index) => {
    const matches = groups.get(getKeyA(left, index)) ?? [undefined];
    return matches.map((right): [A, B | undefined] => [left, right]);
  });
}
