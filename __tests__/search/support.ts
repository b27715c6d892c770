import fc from 'fast-check';

export const same = (a, b) => [a].includes(b);

/** Positions inside and beyond a short array, from either end. */
export const position = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: -12, max: 12 }) },
  fc.constantFrom(-0, Infinity, -Infinity),
);

/** A predicate that depends on the item and on its index, and answers with a number. */
export const anyTest = fc
  .nat()
  .map((salt) => (item, index) => ((salt + String(item).length + index * index) % 5) >> 2);

/** So few distinct items that runs of them recur and overlap. */
export const runOf = (maxLength) => fc.array(fc.constantFrom(0, -0, NaN), { maxLength, size: 'max' });

export const sameRun = (a, b) => a.length === b.length && a.every((item, index) => same(item, b[index]));

/** Checks a search on an array and on an iterator, which take different paths. */
export function expectOnBoth(items, search, expected) {
  expect(search(items)).toBe(expected);
  expect(search(items.values())).toBe(expected);
}
