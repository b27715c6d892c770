// Inputs and naive models that several tests of this folder share.
import fc from 'fast-check';
import { trickyValue } from '../support/arbitraries';

export const smallSize = fc.integer({ min: 1, max: 7 });
export const smallCount = fc.oneof({ weight: 9, arbitrary: fc.nat(12) }, fc.constant(Infinity));
export const anyIndex = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -12, max: 12 }) },
  fc.constantFrom(Infinity, -Infinity),
);

/** A test that depends on both the item and its index. */
export const predicate = fc.func(fc.boolean()).map((decide) => (item, index) => decide(item, index));

/** Items that can be told apart. */
export const distinctItems = (maxLength) => fc.nat(maxLength).map((length) => [...Array(length).keys()]);

/** Some distinct items, and `count` valid indices into them, of either sign. */
export const withIndex = (count = 1) =>
  fc
    .integer({ min: 1, max: 8 })
    .chain((length) =>
      fc.tuple(
        fc.constant(Array.from({ length }, (_, index) => `item ${index}`)),
        ...Array(count).fill(fc.integer({ min: -length, max: length - 1 })),
      ),
    );

/** `[start, end, step]`. */
export const integerRange = fc.tuple(
  fc.integer({ min: -20, max: 20 }),
  fc.integer({ min: -20, max: 20 }),
  fc.constantFrom(1, 2, 3, 7, -1, -2, -5),
);

export const { nested } = fc.letrec((tie) => ({
  nested: fc.array(fc.oneof({ maxDepth: 4 }, trickyValue, tie('nested')), { maxLength: 4 }),
}));

/** Every list with one item of each input, in the order of nested loops. */
export const allLists = (inputs) =>
  inputs.reduce((lists, input) => lists.flatMap((list) => input.map((item) => [...list, item])), [[]]);

/** Matches the refusal of a result that is too large. */
export const tooLarge = (name, lazyTwin = name) =>
  expect.objectContaining({
    name: 'RangeError',
    message: expect.stringMatching(
      `^${name}: the result must have at most 100 million items, got \\S+; use iter.${lazyTwin}$`,
    ),
  });
