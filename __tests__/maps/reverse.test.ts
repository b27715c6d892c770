import fc from 'fast-check';
import { reverse } from '../../src/maps/reverse';
import { trickyMap, expectEntries } from './support';

describe('maps.reverse', () => {
  it('reverses integer keys, which an object would not', () => {
    expect([
      ...reverse(
        new Map([
          [1, 'a'],
          [2, 'b'],
        ]),
      ).keys(),
    ]).toEqual([2, 1]);
  });

  it('mirrors every position', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        expectEntries(
          reverse(map),
          [...map].map((_, index, entries) => entries.at(-1 - index)),
        );
      }),
    );
  });
});
