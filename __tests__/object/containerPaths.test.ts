import {
  BiMap,
  Deque,
  get,
  has,
  Heap,
  ImmutableList,
  ImmutableMap,
  ImmutableSortedMap,
  LinkedList,
  LruMap,
  OrderedMap,
  OrderedSet,
  removeIn,
  setIn,
  setInPlace,
  SortedList,
  SortedMap,
  unsetInPlace,
  updateIn,
  ValueSortedMap,
} from '../../src';

const named = (classes) => classes.map((Class) => [Class.name, Class]);
const contents = (container) => [container.constructor, Object.fromEntries(container)];

describe.each(
  named([OrderedMap, SortedMap, LruMap, BiMap, ValueSortedMap, ImmutableMap, ImmutableSortedMap]),
)('a path through a %s', (_, Class) => {
  const make = () => ({
    map: new Class([
      ['a', [1]],
      ['b', [2]],
    ]),
  });

  it('is read by key', () => {
    expect([get(make(), 'map.b[0]'), has(make(), 'map.c'), has(make(), 'map.size')]).toEqual([
      2,
      false,
      false,
    ]);
  });

  it('is written in a copy of the same kind', () => {
    const root = make();
    expect(contents(setIn(root, 'map.c[0]', 3).map)).toEqual([Class, { a: [1], b: [2], c: [3] }]);
    expect(contents(updateIn(root, 'map.a[0]', (n) => -n).map)).toEqual([Class, { a: [-1], b: [2] }]);
    expect(contents(removeIn(root, 'map.a').map)).toEqual([Class, { b: [2] }]);
    expect(contents(removeIn(root.map, 'c'))).toEqual([Class, { a: [1], b: [2] }]);
    expect([...root.map]).toEqual([...make().map]);
  });
});

describe.each(named([Deque, LinkedList, ImmutableList, SortedList, Heap]))(
  'a path through a %s',
  (_, Class) => {
    const list = new Class([1, 3, 5]);
    const items = (container) => [container.constructor, ...container];

    it('is read by position', () => {
      expect([1, '1', '[-1]', 3, -4, 0.5, 'size'].map((path) => get(list, path, 0))).toEqual([
        3, 3, 5, 0, 0, 0, 0,
      ]);
    });

    it('is written in a copy of the same kind', () => {
      expect(items(setIn(list, 1, 4))).toEqual([Class, 1, 4, 5]);
      expect(items(setIn(list, 3, 7))).toEqual([Class, 1, 3, 5, 7]);
      expect(items(updateIn(list, -1, (n) => n * 2))).toEqual([Class, 1, 3, 10]);
      expect(items(removeIn(list, '0'))).toEqual([Class, 3, 5]);
      expect(() => setIn(list, 4, 7)).toThrow(RangeError);
      expect([...list]).toEqual([1, 3, 5]);
    });
  },
);

it("keeps a container's options", () => {
  const descending = new SortedMap([[1, 'a']], { compare: (a, b) => b - a });
  expect([...setIn(descending, 2, 'b').keys()]).toEqual([2, 1]);
  expect([...setIn(new SortedList([1, 3, 5]), 0, 4)]).toEqual([3, 4, 5]);
});

it('leaves a builder as it was', () => {
  const builder = new ImmutableMap([['a', 1]]).toBuilder();
  expect([...setIn(builder, 'b', 2)].length).toBe(2);
  expect([...removeIn(builder, 'a')]).toEqual([]);
  expect([...builder]).toEqual([['a', 1]]);
  const list = new ImmutableList([1]).toBuilder();
  expect([[...setIn(list, 0, 2)], [...list]]).toEqual([[2], [1]]);
});

it('has no path into a set', () => {
  expect(has(new OrderedSet([0]), 0)).toBe(false);
  expect(() => setIn(new OrderedSet([0]), 0, 1)).toThrow(
    /^setIn: a path must go through objects, lists and maps/,
  );
});

it('changes a mutable map in place, and what any container holds', () => {
  const root = { map: new SortedMap([['a', 1]]), list: new ImmutableList([{ n: 1 }]) };
  unsetInPlace(setInPlace(root, 'map.b.c', 2), 'map.a');
  setInPlace(root, 'list[0].n', 3);
  expect([...root.map, ...root.list]).toEqual([['b', { c: 2 }], { n: 3 }]);
  expect(() => setInPlace(new ImmutableMap(), 'a', 1)).toThrow('use its own methods, or setIn');
  expect(() => unsetInPlace(new Deque([1]), 0)).toThrow('use its own methods, or removeIn');
});
