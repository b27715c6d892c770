import fc from 'fast-check';
import { omit } from '../../src/maps/omit';
import { trickyArray } from '../support/arbitraries';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.omit', () => {
  it("takes the map's own key iterator", () => {
    const map = mapOf({ a: 1, b: 2 });
    expectEntries(omit(map, map.keys()), []);
    expect(map.size).toBe(2);
  });

  it('keeps the entries that are not listed', () => {
    fc.assert(
      fc.property(trickyMap, trickyArray, (map, keys) => {
        expectEntries(
          omit(map, keys),
          [...map].filter(([key]) => !keys.includes(key)),
        );
      }),
    );
  });

  it('refuses a path that is there, and ignores a dotted key that is simply absent', () => {
    const config = new Map([
      ['auth', new Map([['token', 't']])],
      ['a', 'text'],
    ]);
    expect(() => omit(config, 'auth.token')).toThrow('use removeIn');
    expect(omit(config, ['auth.user', 'a.length', 'b.js', '[a', '["auth"].token'])).toEqual(config);
    expect(omit(new Map([...config, ['auth.token', 1]]), 'auth.token')).toEqual(config);
  });
});
