// Many integers to look among go in a bit table, which is about three times as fast as a Set.
import { toArray } from '../../internal/fast/toArray';
import { toLookup } from '../../internal/fast/toLookup';

export function fastIsSubset<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  const inB = toLookup(toArray(b));
  for (const item of a) {
    if (!inB.has(item)) return false;
  }
  return true;
}

export function fastIsDisjoint<T>(a: Iterable<T>, b: Iterable<T>): boolean {
  const inB = toLookup(toArray(b));
  for (const item of a) {
    if (inB.has(item)) return false;
  }
  return true;
}
