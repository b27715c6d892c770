import fc from 'fast-check';
import { mapEntries } from '../../src/maps/mapEntries';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.mapEntries', () => {
  it('names itself when the callback returns nothing', () => {
    expect(() => mapEntries(mapOf({ a: 1 }), () => {})).toThrow(
      'maps.mapEntries: an entry must be a [key, value] pair, got undefined',
    );
  });

  it('gives what the Map constructor makes of the new entries', () => {
    const fn = (value, key) => [String(value), [key]];
    fc.assert(
      fc.property(trickyMap, (map) => {
        expectEntries(mapEntries(map, fn), new Map([...map].map(([key, value]) => fn(value, key))));
      }),
    );
  });
});
