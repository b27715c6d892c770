// The copies of many integers are counted in a typed array, which is about three times as fast as a Map.
import { toArray } from '../../internal/fast/toArray';
import { keepWhere } from './keepWhere';
import { KeyNumbers } from './KeyNumbers';

export function fastIntersectMultiset<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const copies = toArray(b);
  return keepWhere([a], matchCopies(copies), copies.length);
}

export function fastDifferenceMultiset<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  const isMatched = matchCopies(toArray(b));
  return keepWhere([a], (item) => !isMatched(item));
}

/** A test that passes a value as many times as `copies` holds it, and fails it from then on. */
function matchCopies(copies: readonly unknown[]): (value: unknown) => boolean {
  const unmatched = new KeyNumbers(copies.length);
  for (const copy of copies) unmatched.set(copy, unmatched.get(copy) + 1);
  return (value) => {
    const left = unmatched.get(value);
    if (left > 0) unmatched.set(value, left - 1);
    return left > 0;
  };
}
