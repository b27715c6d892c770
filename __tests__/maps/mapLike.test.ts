import { BiMap } from '../../src/collections/BiMap';
import { Deque } from '../../src/collections/Deque';
import { LruMap } from '../../src/collections/LruMap';
import { OrderedMap } from '../../src/collections/OrderedMap';
import { SortedMap } from '../../src/collections/SortedMap';
import { ValueSortedMap } from '../../src/collections/ValueSortedMap';
import { ImmutableList } from '../../src/immutable/ImmutableList';
import { ImmutableMap } from '../../src/immutable/ImmutableMap';
import { ImmutableSortedMap } from '../../src/immutable/ImmutableSortedMap';
import * as maps from '../../src/maps';
import { buildArguments, expandRow, parametersOf, smallValues } from '../rules/arguments';
import rows from '../rules/rows/maps';

/** Nothing but what `MapLike` asks for. */
const bare = (map) => ({
  size: map.size,
  has: (key) => map.has(key),
  get: (key) => map.get(key),
  [Symbol.iterator]: () => map.entries(),
});

const CONTAINERS = [OrderedMap, LruMap, SortedMap, ValueSortedMap, BiMap, ImmutableMap, ImmutableSortedMap];

const readers = Object.entries(rows)
  .map(([name, row]) => [name, expandRow(row, maps[name], false)])
  .filter(([, row]) => parametersOf(row.args).some(({ kind }) => kind === 'map'));

describe.each(readers)('maps.%s', (name, row) => {
  const callWith = (change) =>
    row.call(
      buildArguments(row.args, smallValues, (parameter, value) =>
        parameter.kind === 'map' ? change(value, parameter) : value,
      ),
    );

  it('gives for any map-like what it gives for a Map', () => {
    expect(callWith(bare)).toStrictEqual(callWith((map) => map));
  });

  it('reads each container as a Map of its entries, and leaves its order alone', () => {
    for (const Container of CONTAINERS) {
      const seen = [];
      const result = callWith((map) => {
        const container = new Container(map);
        seen.push([container, [...container]]);
        return container;
      });
      expect(result).toStrictEqual(callWith((map) => new Map(new Container(map))));
      for (const [container, before] of seen) expect([...container]).toEqual(before);
    }
  });

  it('never calls the `get` of a map that has `peek`', () => {
    const get = jest.fn();
    const result = callWith((map) => ({ ...bare(map), get, peek: (key) => map.get(key) }));
    expect(result).toStrictEqual(callWith((map) => map));
    expect(get).not.toHaveBeenCalled();
  });

  it('refuses what only resembles a map', () => {
    for (const target of parametersOf(row.args).filter(({ kind }) => kind === 'map')) {
      for (const bad of [
        [[1, 2]],
        new Set([1]),
        'ab',
        new WeakMap(),
        new Deque(),
        new ImmutableList(),
        Object.create(null),
        { get: () => 1 },
        undefined,
      ]) {
        expect(() => callWith((map, parameter) => (parameter === target ? bad : map))).toThrow(
          new RegExp(`^maps\\.${name}: (map|a|b|before|after|groups|each input) must be a Map, got `),
        );
      }
    }
  });
});
