import fc from 'fast-check';
import { set } from '../../src/maps/set';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same, expectEntries, distinct } from './support';

describe('maps.set', () => {
  it('copies even when the value is there already', () => {
    const map = mapOf({ a: 1 });
    expect(set(map, 'a', 1)).not.toBe(map);
  });

  it('overwrites in place, or adds at the end', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, trickyValue, (map, key, value) => {
        const model = distinct([...map.keys(), key]).map((other) => [
          other,
          same(other, key) ? value : map.get(other),
        ]);
        expectEntries(set(map, key, value), model);
      }),
    );
  });
});
