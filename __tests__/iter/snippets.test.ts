import fc from 'fast-check';
import { trickyArray } from '../support/arbitraries';
import { expectSnippetAgrees } from '../support/expectSnippetAgrees';

const short = fc.array(fc.nat(), { maxLength: 4 });
const piece = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '\uFEFF'), maxLength: 4 });
const byKey = (a, b) => a.key - b.key;
const sorted = fc.array(fc.record({ key: fc.nat(3), id: fc.nat() })).map((rows) => rows.sort(byKey));

it.each(
  Object.entries({
    cartesianProduct: [short, short, short],
    combinations: [short, fc.nat(5)],
    lines: [fc.oneof(piece, fc.array(piece))],
    mergeSorted: [fc.array(sorted, { maxLength: 4 }), fc.constant(byKey)],
    zip: [trickyArray, fc.string(), trickyArray],
  }),
)('the snippet of iter.%s yields what the package yields', (name, arbitraries) => {
  expectSnippetAgrees(`iter.${name}`, arbitraries, (result) => [...result]);
});

/** Reads the iterators in uneven turns, past their ends. */
const inTurns = (iterators) =>
  Array.from({ length: 60 }, (_, turn) => iterators[((turn * turn) % 7) % iterators.length].next());

it.each(
  Object.entries({
    partition: [trickyArray, fc.constantFrom(Boolean, (_, index) => index % 3)],
    tee: [trickyArray, fc.integer({ min: 1, max: 3 })],
  }),
)('the iterators of the snippet of iter.%s can be read at different speeds', (name, arbitraries) => {
  expectSnippetAgrees(`iter.${name}`, arbitraries, inTurns);
});
