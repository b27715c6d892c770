// An entry of a TtlMap can expire between two questions. The answer must be right for before that, or for after.
import { TtlMap } from '../../src/collections/TtlMap';
import * as maps from '../../src/maps';

const of = (object) => new Map(Object.entries(object));
const outcome = (call, map) => {
  try {
    return call(map);
  } catch (error) {
    return error.message;
  }
};
const sum = (a, b) => a + b;

it.each([
  ['getOrThrow', (map) => maps.getOrThrow(map, 'short')],
  ['diff, as the new version', (map) => maps.diff(of({ short: 1, long: 2 }), map)],
  ['diff, as the old version', (map) => maps.diff(map, of({ short: 9, long: 2 }))],
  ['equals, first', (map) => maps.equals(map, of({ other: 1, long: 2 }))],
  ['equals, second', (map) => maps.equals(of({ short: undefined, long: 2 }), map)],
  ['equalsInOrder, first', (map) => maps.equalsInOrder(map, of({ long: 2, other: 1 }))],
  ['equalsInOrder, second', (map) => maps.equalsInOrder(of({ long: 2, other: 1 }), map)],
  ['intersect', (map) => maps.intersect(of({ short: undefined }), map, Object.is)],
  ['mergeWith', (map) => maps.mergeWith(map, of({ short: 5 }), sum)],
])('%s', (_, call) => {
  const allowed = [of({ short: 1, long: 2 }), of({ long: 2 })].map((map) => outcome(call, map));
  for (let readings = 0; readings < 8; readings++) {
    let left = Infinity;
    const map = new TtlMap([], { ttl: 100, now: () => (left-- > 0 ? 0 : 50) });
    map.set('short', 1, 10).set('long', 2);
    left = readings;
    expect(allowed).toContainEqual(outcome(call, map));
  }
});

it('does not ask for a missing key, which some maps would add', () => {
  class Tally extends Map {
    get(key) {
      if (!this.has(key)) this.set(key, 0);
      return super.get(key);
    }
  }
  const tally = new Tally();
  expect(() => maps.getOrThrow(tally, 'oat')).toThrow(RangeError);
  expect(tally.size).toBe(0);
});
