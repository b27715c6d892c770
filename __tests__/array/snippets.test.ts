import fc from 'fast-check';
import { range } from '../../src/array/range';
import { trickyArray } from '../support/arbitraries';
import { expectSnippetAgrees } from '../support/expectSnippetAgrees';
import { snippetOf } from '../support/snippetOf';
import { distinctItems, nested, smallCount, smallSize } from './model';

const items = fc.oneof(
  trickyArray,
  trickyArray.map((values) => new Set(values)),
  fc.string({ unit: 'binary' }),
);
const tenths = fc.integer({ min: -40, max: 40 }).map((n) => n / 10);
const step = fc.constantFrom(1, 2, 0.1, 0.3, 0.7, 1 / 3, -0.2, -0.3, -1);

it.each(
  Object.entries({
    chunk: [items, smallSize],
    combinations: [distinctItems(7), smallCount],
    flatten: [nested, smallCount],
    flattenDeep: [nested],
    interleave: [items, items, items],
    permutations: [distinctItems(5), fc.option(smallCount, { nil: undefined })],
    range: [tenths, fc.option(tenths, { nil: undefined }), step],
    zip: [items, items, items],
    zipLongest: [items, items, items],
    zipWith: [items, items, fc.constant((...args) => args)],
  }),
)('the snippet of %s gives what the package gives', (id, arbitraries) =>
  expectSnippetAgrees(id, arbitraries),
);

it('the snippet of range leaves out a number that only rounding keeps from the end', () => {
  const whole = fc
    .tuple(tenths, fc.nat(50), step)
    .map(([start, steps, by]) => [start, +(start + steps * by).toFixed(9), by]);
  const pasted = snippetOf('range');
  fc.assert(
    fc.property(whole, (args) => {
      expect(pasted(...args)).toStrictEqual(range(...args));
    }),
    { numRuns: 500 },
  );
});
