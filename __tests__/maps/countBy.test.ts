import fc from 'fast-check';
import { countBy } from '../../src/maps/countBy';
import { trickyArray } from '../support/arbitraries';
import { expectEntries, distinct } from './support';

describe('maps.countBy', () => {
  it('keeps a number apart from its string', () => {
    expectEntries(
      countBy([1, '1', 1], (key) => key),
      [
        [1, 2],
        ['1', 1],
      ],
    );
  });

  it('counts what a filter for each key finds', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const kinds = items.map((item) => typeof item);
        const model = distinct(kinds).map((key) => [key, kinds.filter((kind) => kind === key).length]);
        expectEntries(
          countBy(items, (item) => typeof item),
          model,
        );
      }),
    );
  });
});
