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

  it('never calls the `get` of a map that has `peek`', () => {
    const get = jest.fn();
    const result = callWith((map) => ({ ...bare(map), get, peek: (key) => map.get(key) }));
    expect(result).toStrictEqual(callWith((map) => map));
    expect(get).not.toHaveBeenCalled();
  });

  it('refuses what only resembles a map', () => {
    for (const target of parametersOf(row.args).filter(({ kind }) => kind === 'map')) {
      for (const bad of [[[1, 2]], new Set([1]), 'ab', new WeakMap(), { get: () => 1 }, undefined]) {
        expect(() => callWith((map, parameter) => (parameter === target ? bad : map))).toThrow(
          new RegExp(`^maps\\.${name}: .* is not a map$`),
        );
      }
    }
  });
});
