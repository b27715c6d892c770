import fc from 'fast-check';
import { rollup } from '../../src/maps/rollup';
import { trickyArray } from '../support/arbitraries';
import { mapOf, expectEntries, distinct } from './support';

describe('maps.rollup', () => {
  it('nests', () => {
    const byLast = (words) =>
      rollup(
        words,
        (word) => word[1],
        (group) => group.length,
      );
    expectEntries(
      rollup(['ab', 'ac', 'ab'], (word) => word[0], byLast),
      [['a', mapOf({ b: 2, c: 1 })]],
    );
  });

  it('hands each whole group and its key to the summary', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = distinct(items.map(String)).map((key) => [
          key,
          [items.filter((item) => String(item) === key), key],
        ]);
        expectEntries(
          rollup(items, String, (...args) => args),
          model,
        );
      }),
    );
  });
});
