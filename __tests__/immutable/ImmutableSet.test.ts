import { reactive } from '@vue/reactivity';
import { ImmutableSet } from '../../src/immutable/ImmutableSet';
import { track } from '../support/track';
import { HASHINGS } from './support/hashings';
import { agree, freezeDeeply, playHistories } from './support/history';
import { checkHashTrie } from './support/invariants';

const BULK_METHODS = ['union', 'intersect', 'difference'];
const caseless = {
  hash: (text) => text.toLowerCase(),
  equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
};

describe('ImmutableSet', () => {
  it.each(HASHINGS)('keeps every version of a branching history, with %s', (_, { keyOf, range, options }) => {
    // The model holds the numbers that the items are made of.
    const single = (method) => (set, model, pick) => {
      const n = pick(range);
      model[method](n);
      return set[method](keyOf(n));
    };
    const bulk = (method, change) => (set, model, pick) => {
      const numbers = Array.from({ length: pick(range * 2) }, () => pick(range));
      change(model, numbers);
      return set[method](numbers.map(keyOf));
    };
    const [add, remove] = [single('add'), single('delete')];
    const union = bulk('union', (model, numbers) => numbers.forEach((n) => model.add(n)));
    const intersect = bulk('intersect', (model, numbers) =>
      model.forEach((n) => numbers.includes(n) || model.delete(n)),
    );
    const difference = bulk('difference', (model, numbers) => numbers.forEach((n) => model.delete(n)));

    playHistories({
      start: () => [new ImmutableSet([], options), new Set()],
      edits: [add, add, remove, remove, union, union, intersect, difference],
      builderEdits: [add, remove],
      copy: (model) => new Set(model),
      same: (a, b) => a.size === b.size && [...a].every((n) => b.has(n)),
      check(set, model) {
        checkHashTrie(set);
        for (let n = 0; n < range; n++) agree(set.has(keyOf(n)), model.has(n));
        const items = [...set];
        for (const item of items) agree(set.has(item), true);
        expect([set.size, items.length, new Set(items).size]).toEqual(Array(3).fill(model.size));
      },
    });
  });

  it('keeps its own copy of an item that it is given again', () => {
    const set = new ImmutableSet(['Oat', 'Rye'], caseless);
    expect(set.add('OAT')).toBe(set);
    expect(set.union(['RYE'])).toBe(set);
    expect([...set.intersect(['RYE', 'rye', 'corn'])]).toEqual(['Rye']);
    expect([...set.clear().add('Corn').add('CORN')]).toEqual(['Corn']);
  });

  it('takes itself as the other operand', () => {
    const set = new ImmutableSet('sheaf');
    expect(set.union(set)).toBe(set);
    expect(set.intersect(set)).toBe(set);
    expect([set.difference(set).size, set.size]).toEqual([0, 5]);
  });

  it('refuses equals without hash', () => {
    expect(() => new ImmutableSet([], { equals: caseless.equals })).toThrow(
      /^ImmutableSet: equals needs a hash/,
    );
  });

  it.each(BULK_METHODS)('refuses null in %s', (method) => {
    expect(() => new ImmutableSet()[method](null)).toThrow(
      new TypeError(`ImmutableSet.${method}: items must be iterable, got null`),
    );
  });

  it.each(BULK_METHODS)('closes the source, and is unchanged, when the hash throws in %s', (method) => {
    const set = new ImmutableSet(['a', 'b'], caseless);
    const source = track(['a', 'c', null, 'b']);
    expect(() => set[method](source)).toThrow(/toLowerCase/);
    expect([source.closed, [...set].sort()]).toEqual([1, ['a', 'b']]);
  });

  it("works when frozen down to its nodes, and inside Vue's reactive", () => {
    const items = Array.from({ length: 100 }, (_, id) => ({ id }));
    for (const wrap of [reactive, freezeDeeply]) {
      const set = wrap(new ImmutableSet(items));
      expect(set.union(items)).toBe(set);
      expect(set.intersect(items.slice(10)).delete(items[10]).size).toBe(89);
      expect(set.toBuilder().add(items[0]).add('new').build().size).toBe(101);
    }
  });
});

describe('the builder of an ImmutableSet', () => {
  it('returns what a Set returns', () => {
    const builder = new ImmutableSet().toBuilder();
    expect(builder.add(1).add(2)).toBe(builder);
    expect([builder.delete(1), builder.delete(1), [...builder.entries()]]).toEqual([true, false, [[2, 2]]]);
    expect([builder.clear(), builder.size]).toEqual([undefined, 0]);
    expect(() => builder.forEach(1)).toThrow(
      new TypeError('ImmutableSetBuilder.forEach: fn must be a function, got 1'),
    );
  });
});
