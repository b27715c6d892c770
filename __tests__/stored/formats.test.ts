// What users have stored must open in every release, so the fixtures are never edited.
import { listExports } from '../../scripts/lib/layout.js';
import * as library from '../../src';
import stored from './format-1.json';
import storedTtlMap from './ttl-map.json';

const { Deque, parseJson, SortedMap, stringifyJson } = library;

const containers = { ...stored.containers, ...storedTtlMap.containers };

describe('the toJSON() of a container', () => {
  it('has a fixture', () => {
    const names = listExports().flatMap(({ name, isClass }) => (isClass ? [name] : []));
    expect(Object.keys(containers).sort()).toEqual(names.sort());
  });

  it.each(Object.entries(containers))('opens whole and is written the same for %s', (name, items) => {
    const container = new library[name](items, name === 'TtlMap' ? { ttl: 3_600_000 } : undefined);
    const written = JSON.parse(JSON.stringify(container));
    // A hash trie promises no order.
    const isUnordered = name === 'ImmutableMap' || name === 'ImmutableSet';
    expect(container.size).toBe(items.length);
    expect(isUnordered ? written.sort() : written).toEqual(isUnordered ? items.toSorted() : items);
  });
});

describe('the text of stringifyJson', () => {
  const document = (list, map) =>
    new Map([
      [
        'z',
        new Map([
          ['10', 1],
          ['2', [true, null]],
        ]),
      ],
      ['7', list(['é\n', 1.5])],
      ['big', 12345678901234567890n],
      [
        '__proto__',
        map([
          ['a', 1],
          ['b', 2],
        ]),
      ],
    ]);

  it('is written the same', () => {
    expect(
      stringifyJson(
        document(
          (items) => new Deque(items),
          (pairs) => new SortedMap(pairs),
        ),
      ),
    ).toBe(stored.stringifyJson);
  });

  it('opens whole, and in order', () => {
    const opened = parseJson(stored.stringifyJson, { bigInts: true });
    expect(opened).toEqual(
      document(
        (items) => items,
        (pairs) => new Map(pairs),
      ),
    );
    expect(stringifyJson(opened)).toBe(stored.stringifyJson);
  });
});
