import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { trickyArray } from '../support/arbitraries';
import { trackAsync } from '../support/async';

/** A test of an item and its index. */
export const anyTest = fc
  .array(fc.constantFrom(true, 'yes', false, 0), { minLength: 1, maxLength: 6 })
  .map((answers) => (item, index) => answers[(index + String(item).length) % answers.length]);

export const later =
  (fn) =>
  async (...args) =>
    fn(...args);

/**
 * Checks that `operator(source, argument)` gives what `eager(items, argument)` gives, and that at each result it has
 * read only the fewest items from which `eager` gets that far.
 */
export const checkOperator = (anyArgument, operator, eager) =>
  fc.assert(
    fc.asyncProperty(trickyArray, anyArgument, async (items, argument) => {
      const source = trackAsync(items);
      const results = [];
      let needed = 0;
      for await (const result of operator(source, argument)) {
        results.push(result);
        const reached = () => eager(items.slice(0, needed), argument).slice(0, results.length);
        while (needed < items.length && !isDeepStrictEqual(reached(), results)) needed++;
        expect(source.reads).toBe(needed);
      }
      expect(results).toEqual(eager(items, argument));
    }),
  );

/** Checks that a search gives what the array method gives, having read just the items that the method tested. */
export const checkSearch = (search, method) =>
  fc.assert(
    fc.asyncProperty(trickyArray, anyTest, async (items, test) => {
      const source = trackAsync(items);
      const spy = jest.fn(test);
      expect(await search(source, later(test))).toBe(items[method](spy));
      expect(source.reads).toBe(spy.mock.calls.length);
    }),
  );
