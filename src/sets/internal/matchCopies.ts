import { KeyNumbers } from './KeyNumbers';

/** A test that passes a value as many times as `copies` holds it, and fails it from then on. */
export function matchCopies(copies: readonly unknown[]): (value: unknown) => boolean {
  const unmatched = new KeyNumbers(copies.length);
  for (const copy of copies) unmatched.set(copy, unmatched.get(copy) + 1);
  return (value) => {
    const left = unmatched.get(value);
    if (left > 0) unmatched.set(value, left - 1);
    return left > 0;
  };
}
