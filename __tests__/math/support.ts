import fc from 'fast-check';
import { orderable } from '../support/arbitraries';
import { compare } from '../../src/sort/compare';

/** Everyday numbers, now and then with one from the edges. */
export const numbers = fc.array(
  fc.oneof(
    { weight: 10, arbitrary: fc.integer({ min: -9999, max: 9999 }).map((n) => n / 10) },
    fc.constantFrom(-0, NaN, Infinity, -Infinity, 1e308, 2 ** 31),
  ),
);

export const NOT_NUMBERS = [['2'], [null], [undefined], [2n], [true], [[2]]];

/** Mixed values, and lists of one kind with gaps, which take the quick comparisons. */
export const orderables = fc.oneof(
  fc.array(orderable),
  numbers,
  fc.array(fc.string({ unit: fc.constantFrom('\0', 'a', 'b', '😀', '\uffff'), maxLength: 3 })),
  fc.array(fc.option(fc.string({ maxLength: 2 }))),
  fc.array(fc.constantFrom(0, -0, 0n, 1, 1n, NaN)),
);

/** The index of the first of the smallest (-1) or largest (1) keys, found by sorting those that are not missing. */
export function indexOfExtreme(keys, direction) {
  const present = [...keys.keys()].filter((index) => compare(keys[index], NaN) < 0);
  return present.sort((a, b) => direction * compare(keys[b], keys[a]))[0] ?? -1;
}

/** Checks a function on an array and on an iterator, which can take different paths. */
export function expectOnBoth(items, fn, expected) {
  expect(fn(items)).toBe(expected);
  expect(fn(items.values())).toBe(expected);
}

export const addUp = (items) => items.reduce((total, item) => total + item, 0);

/** The squared deviations of integers from their mean, added up with no rounding until the end. */
export function exactSquares(integers) {
  const count = BigInt(integers.length);
  const total = integers.reduce((sum, n) => sum + BigInt(n), 0n);
  const squares = integers.reduce((sum, n) => sum + BigInt(n) ** 2n, 0n);
  return Number(count * squares - total ** 2n) / integers.length;
}

/** At least two integers that lie close together, however large they are. */
export const clustered = fc
  .tuple(fc.constantFrom(0, 1e9, -1e15), fc.array(fc.nat(100), { minLength: 2 }))
  .map(([offset, items]) => items.map((n) => n + offset));
