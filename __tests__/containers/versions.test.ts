// What all the immutable containers do alike.
import { deepStrictEqual } from 'node:assert';
import { cloneDeep } from '../../src/object/cloneDeep';
import { freezeDeeply } from '../immutable/support/history';
import { itIf, subjects } from './subjects';

describe.each(subjects.filter(([, { mutable }]) => !mutable))('%s', (name, subject) => {
  const { Class, kind, ordered, options, itemOf, of, read, withItem } = subject;
  const join = { list: 'concat', map: 'merge', set: 'union' }[kind];
  const itemsOf = (values) => values.map(itemOf);

  it(`takes any number of sources in ${join}`, () => {
    const container = of([1]);
    expect(read(container[join](itemsOf([2]), new Set(itemsOf([3])), of([4])))).toEqual(
      itemsOf([1, 2, 3, 4]),
    );
    expect(container[join]()).toBe(container);
    expect(container[join]([], [])).toBe(container);
    expect(() => container[join](itemsOf([2]), 3)).toThrow(new RegExp(`^${name}\\b.* iterable, got 3`));
    expect(read(container)).toEqual(itemsOf([1]));
  });

  it(`takes the index and the array for no sources, when ${join} is the callback of map`, () => {
    const container = of([1]);
    const results = [itemsOf([2]), itemsOf([3])].map(container[join], container);
    expect(results.map(read)).toEqual([itemsOf([1, 2]), itemsOf([1, 3])]);
  });

  itIf(kind === 'map', 'lets the last source win', () => {
    expect(
      of([1])
        .merge([[1, 'b']], [[1, 'c']])
        .get(1),
    ).toBe('c');
  });

  itIf(kind === 'set', 'intersects with every source, and subtracts every source', () => {
    const set = of([1, 2, 3, 4]);
    expect(read(set.intersect([1, 2, 3], [2, 3, 4], [3, 2, 9]))).toEqual([2, 3]);
    expect(read(set.difference([1], [4, 9]))).toEqual([2, 3]);
    expect(set.intersect(set, [4, 3, 2, 1])).toBe(set);
  });

  itIf(kind === 'list', 'pushes one value, so that it can be a callback', () => {
    const list = of([]);
    expect(['a'].map(list.push, list).map(read)).toEqual([['a']]);
  });

  itIf(!ordered, 'refuses a bare function in place of its options', () => {
    expect(() => new Class([], String)).toThrow(/such as { hash, equals }, got a function/);
  });

  it('equals another that was made from the same items and options', () => {
    expect(of([1, 2, 3], options)).toEqual(of([1, 2, 3], options));
    deepStrictEqual(of([1, 2, 3], options), of([1, 2, 3], { ...options }));
  });

  it('keeps its subclass through cloneDeep, whatever the constructor takes', () => {
    class Labelled extends Class {
      constructor({ label, items }) {
        super(items, options);
        this.label = label.trim();
      }
    }
    const copy = cloneDeep(new Labelled({ label: 'crops', items: itemsOf([1, 2]) }));
    expect([copy.constructor, copy.label]).toEqual([Labelled, 'crops']);
    expect(read(withItem(copy, itemOf(3)))).toEqual(read(of([1, 2, 3], options)));
  });

  itIf(name.includes('Sorted'), "gives a subclass's versions fields of their own", () => {
    class Summed extends Class {
      get total() {
        return (this.cached ??= [...this.values()].reduce((a, b) => a + b));
      }
    }
    const first = new Summed(itemsOf([1, 2]));
    expect([first.total, withItem(first, itemOf(4)).total]).toEqual([3, 7]);
  });

  describe('as a builder', () => {
    const addAll = { list: 'pushAll', map: 'setAll', set: 'addAll' }[kind];

    it('can be read and built when it is deeply frozen', () => {
      const builder = of([1]).toBuilder();
      builder[addAll](itemsOf([2]));
      freezeDeeply(builder);
      expect([read(builder), read(builder.build())]).toEqual([itemsOf([1, 2]), itemsOf([1, 2])]);
    });

    it('leaves its versions alone in a bulk edit, and gives the same one if that changes nothing', () => {
      const version = of([1]);
      const builder = version.toBuilder();
      builder[addAll]([]);
      expect(builder.build()).toBe(version);
      builder[addAll](itemsOf([2, 3]));
      const built = builder.build();
      withItem(builder, itemOf(4));
      expect([version, built, builder].map(({ size }) => size)).toEqual([1, 3, 4]);
    });

    itIf(kind !== 'list', 'takes none of many items when one is refused', () => {
      const strict = (n) => (n === 9 ? JSON.parse('{') : n);
      const builder = of([], { hash: strict, compare: (a, b) => strict(a) - strict(b) }).toBuilder();
      withItem(builder, itemOf(1));
      expect(() => builder[addAll](itemsOf([2, 9]))).toThrow(/JSON/);
      expect([...builder]).toEqual(itemsOf([1]));
    });

    itIf(
      kind !== 'list',
      'deletes what passes a test, and does not count what the test deletes itself',
      () => {
        const builder = of([1, 2, 3, 4]).toBuilder();
        expect(builder.deleteWhere((n) => n > 2 || (n === 1 && builder.delete(1)))).toBe(2);
        expect([...builder]).toEqual(itemsOf([2]));
      },
    );
  });
});
