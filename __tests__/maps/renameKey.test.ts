import fc from 'fast-check';
import { renameKey } from '../../src/maps/renameKey';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same, expectEntries } from './support';

describe('maps.renameKey', () => {
  const abc = mapOf({ a: 1, b: 2, c: 3 });

  it('drops the entry that had the new key, before or after it', () => {
    expectEntries(renameKey(abc, 'c', 'a'), mapOf({ b: 2, a: 3 }));
    expectEntries(renameKey(abc, 'a', 'c'), mapOf({ c: 1, b: 2 }));
  });

  it('changes nothing when the two keys are one', () => {
    expectEntries(renameKey(abc, 'b', 'b'), abc);
  });

  it('throws for a missing key, even when the new key is there', () => {
    expect(() => renameKey(abc, 'z', 'a')).toThrow(
      new RangeError('maps.renameKey: from must be a key of the map, got "z"'),
    );
  });

  it('keeps the position and the value', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, to) => {
        for (const from of map.keys()) {
          const model = [...map]
            .filter(([key]) => same(key, from) || !same(key, to))
            .map(([key, value]) => [same(key, from) ? to : key, value]);
          expectEntries(renameKey(map, from, to), new Map(model));
        }
      }),
    );
  });
});
