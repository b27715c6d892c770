import fc from 'fast-check';
import { difference } from '../../src/maps/difference';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.difference', () => {
  it('drops a key that holds undefined in the other map', () => {
    expectEntries(difference(mapOf({ a: 1, b: 2 }), mapOf({ a: undefined })), [['b', 2]]);
  });

  it('keeps the entries whose keys the other lacks', () => {
    fc.assert(
      fc.property(trickyMap, trickyMap, (a, b) => {
        expectEntries(
          difference(a, b),
          [...a].filter(([key]) => ![...b.keys()].includes(key)),
        );
      }),
    );
  });

  it('takes further maps, and serves as the callback of reduce', () => {
    const all = new Map([
      [0, 'a'],
      [1, 'b'],
      [2, 'c'],
    ]);
    const others = [new Map([[1, 1]]), new Map([[2, 2]])];
    expectEntries(difference(all, ...others), [[0, 'a']]);
    expectEntries(others.reduce(difference, all), [[0, 'a']]);
  });
});
