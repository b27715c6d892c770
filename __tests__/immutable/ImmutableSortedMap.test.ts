import { ImmutableSortedMap } from '../../src/immutable/ImmutableSortedMap';
import { nodesOf } from '../support/sorted/checkTree';
import { runVersions } from '../support/sorted/runVersions';
import { track } from '../support/track';

describe('ImmutableSortedMap', () => {
  it.each([false, true])('keeps every version true to its model (a comparator that throws: %p)', (flaky) => {
    const { levels, failures } = runVersions(ImmutableSortedMap, 'map', { seed: 7, steps: 500, flaky });
    expect(levels).toEqual([1, 2, 3]);
    expect(failures > 10).toBe(flaky);
  });

  it('copies only the nodes along the way to a change, and their neighbours', () => {
    const map = new ImmutableSortedMap(Array.from({ length: 20_000 }, (_, key) => [key, 0]));
    const old = new Set(nodesOf(map.tree.root));
    for (const changed of [
      map.set(777, 1),
      map.set(777.5, 1),
      map.delete(777),
      map.deleteRange({ gt: 5000, lt: 9000 }),
      map.merge([
        [1, 1],
        [2, 1],
      ]),
      map.toBuilder().set(777, 1).build(),
    ]) {
      const copied = nodesOf(changed.tree.root).filter((node) => !old.has(node));
      expect(copied.length).toBeGreaterThan(0);
      expect(copied.length).toBeLessThan(8);
    }
  });

  it('tells an absent key from an undefined value, and 0 from -0 as a value', () => {
    const map = new ImmutableSortedMap([['a', 0]]);
    expect(map.update('b', () => undefined).has('b')).toBe(true);
    expect(map.set('a', -0).get('a')).toBe(-0);
    expect(map.update('a', (value, key) => [value, key]).get('a')).toEqual([0, 'a']);
  });

  it('clears to a version with the same order', () => {
    const empty = new ImmutableSortedMap([[1, 1]], { compare: (a, b) => b - a }).clear();
    expect([...empty.set(2, 0).set(3, 0).keys()]).toEqual([3, 2]);
    expect(empty.clear()).toBe(empty);
  });

  it('refuses bad arguments by its own name, and closes the source', () => {
    const map = new ImmutableSortedMap();
    const source = track([[1, 1], 2, [3, 3]]);
    expect(() => map.merge(source)).toThrow(
      new TypeError('ImmutableSortedMap: an entry must be a [key, value] pair, got 2'),
    );
    expect([source.settled, map.size]).toEqual([true, 0]);
    expect(() => map.merge({ a: 1 })).toThrow(/^ImmutableSortedMap: entries must be iterable/);
    expect(() => map.update(1, 2)).toThrow(/^ImmutableSortedMap: fn must be a function, got 2/);
  });

  it('has a builder that gives the same version until it is edited, and whose clone builds too', () => {
    const map = new ImmutableSortedMap([['a', 1]]);
    const builder = map.toBuilder();
    expect(builder.set('a', 1).build()).toBe(map);
    const built = builder.set('b', 2).build();
    expect(builder.build()).toBe(built);
    const clone = builder.clone();
    clone.shift();
    expect([clone.build().toJSON(), builder.build().size]).toEqual([[['b', 2]], 2]);
    expect(clone.build()).toBeInstanceOf(ImmutableSortedMap);
  });
});
