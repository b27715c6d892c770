import fc from 'fast-check';
import { compact } from '../../src/maps/compact';
import { trickyMap, expectEntries } from './support';

describe('maps.compact', () => {
  it('keeps falsy keys and empty arrays', () => {
    expectEntries(
      compact(
        new Map([
          [0, []],
          [1, 0n],
          [2, NaN],
        ]),
      ),
      [[0, []]],
    );
  });

  it('keeps the truthy values', () => {
    fc.assert(
      fc.property(trickyMap, (map) =>
        expectEntries(
          compact(map),
          [...map].filter(([, value]) => value),
        ),
      ),
    );
  });
});
