import { ImmutableSortedSet } from '../../src/immutable/ImmutableSortedSet';
import { runVersions } from '../support/sorted/runVersions';

describe('ImmutableSortedSet', () => {
  it.each([false, true])('keeps every version true to its model (a comparator that throws: %p)', (flaky) => {
    const { levels, failures } = runVersions(ImmutableSortedSet, 'set', { seed: 8, steps: 500, flaky });
    expect(levels).toEqual([1, 2, 3]);
    expect(failures > 10).toBe(flaky);
  });

  it('keeps its own items and its own order in set operations', () => {
    const caseless = (a, b) => b.toLowerCase().localeCompare(a.toLowerCase());
    const set = new ImmutableSortedSet('abc', { compare: caseless });
    expect([...set.union('AD')]).toEqual(['D', 'c', 'b', 'a']);
    expect([...set.intersect('AACD').add('b')]).toEqual(['c', 'b', 'a']);
    expect([...set.difference('AD')]).toEqual(['c', 'b']);
  });

  it('takes itself as the other operand', () => {
    const set = new ImmutableSortedSet([...Array(100).keys(), undefined]);
    expect(set.union(set)).toBe(set);
    expect(set.intersect(set)).toBe(set);
    expect([set.difference(set).size, set.size]).toEqual([0, 101]);
  });

  it.each(['union', 'intersect', 'difference'])('refuses null in %s', (method) => {
    expect(() => new ImmutableSortedSet()[method](null)).toThrow(
      new TypeError('ImmutableSortedSet: items must be iterable, got null'),
    );
  });

  it('has a builder that gives the same version until it is edited, and whose clone builds too', () => {
    const set = new ImmutableSortedSet([1]);
    const builder = set.toBuilder();
    expect(builder.add(1).build()).toBe(set);
    expect([...builder.clone().add(2).build()]).toEqual([1, 2]);
    builder.clear();
    expect([builder.build().size, set.size]).toEqual([0, 1]);
  });
});
