// Compares a lazy function with its eager namesake, one read at a time.
import { isDeepStrictEqual } from 'node:util';
import { track } from '../support/track';

/** The start of an iterator, which is then closed. */
export function firstOf(iterator, count) {
  const read = Array.from({ length: count }, () => iterator.next().value);
  iterator.return();
  return read;
}

/**
 * Checks that `lazy` gives what `eager` gives, and that at each result it has read no more of any input than
 * `eager` needs to give the results so far. `lookahead` allows for items that only show a result to be complete.
 */
export function expectLazyTwinOfMany(lazy, eager, inputs, lookahead = 0) {
  const expected = eager(...inputs);
  const sources = inputs.map((input) => track(input));
  const iterator = lazy(...sources);
  expect(iterator[Symbol.iterator]()).toBe(iterator);
  expect(sources.filter(({ opened }) => opened)).toEqual([]);

  for (const [index, value] of expected.entries()) {
    expect(iterator.next()).toStrictEqual({ done: false, value });
    for (const [input, { reads }] of sources.entries()) {
      if (reads <= lookahead) continue;
      const withLess = eager(...inputs.with(input, inputs[input].slice(0, reads - lookahead - 1)));
      const wasNeeded = !isDeepStrictEqual(withLess.slice(0, index + 1), expected.slice(0, index + 1));
      expect({ index, input, reads, wasNeeded }).toMatchObject({ wasNeeded: true });
    }
  }
  expect([iterator.next().done, iterator.next().done]).toEqual([true, true]);
  expect(sources.filter(({ settled }) => !settled)).toEqual([]);
}

/** The same, for a function of one input and further arguments. */
export function expectLazyTwin(lazy, eager, items, ...args) {
  expectLazyTwinOfMany(
    (source) => lazy(source, ...args),
    (source) => eager(source, ...args),
    [items],
  );
}
