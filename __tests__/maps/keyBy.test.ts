import fc from 'fast-check';
import { keyBy } from '../../src/maps/keyBy';
import { trickyArray } from '../support/arbitraries';
import { expectEntries, distinct } from './support';

describe('maps.keyBy', () => {
  it('keeps the last item of a key, at the position of the first', () => {
    expectEntries(
      keyBy(['oat', 'corn', 'rye'], (grain) => grain.length),
      [
        [3, 'rye'],
        [4, 'corn'],
      ],
    );
  });

  it('holds under each key what findLast gives', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = distinct(items.map(String)).map((key) => [
          key,
          items.findLast((item) => String(item) === key),
        ]);
        expectEntries(keyBy(items, String), model);
      }),
    );
  });
});
