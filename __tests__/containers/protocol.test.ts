import { inspect } from 'node:util';
import { exported, itIf, rows, subjects } from './subjects';

it('has a row for every container, and for nothing else', () => {
  expect(rows.map(([name]) => name).sort()).toEqual(exported.map(({ name }) => name).sort());
});

describe.each(subjects)('%s', (name, subject) => {
  const { Class, kind, mutable, options, itemOf, of, native, read, withItem, withoutFirst } = subject;
  const itemsOf = (values) => values.map(itemOf);
  const keyed = kind !== 'list';

  describe("speaks the built-ins' language", () => {
    it('is empty when made of nothing', () => {
      for (const empty of [new Class(), new Class(undefined), new Class([])]) {
        expect([empty.size, [...empty], empty.toJSON()]).toEqual([0, [], []]);
      }
    });

    it('is made from a generator or from one of its own kind, and shares nothing with its source', () => {
      const source = itemsOf([1, 2, 3]);
      const first = new Class(source);
      const second = new Class(first);
      expect(read(new Class(source.values()))).toEqual(source);
      withItem(first, itemOf(4));
      expect(source).toEqual(itemsOf([1, 2, 3]));
      expect([second.size, read(second)]).toEqual([3, source]);
    });

    it('has a size that cannot be assigned', () => {
      expect(Reflect.set(of([1]), 'size', 0)).toBe(false);
    });

    it('has the keys, values and entries of the nearest built-in', () => {
      const container = of([1, 2, 3]);
      const model = subject.setLike ? new Set(container) : native(container);
      for (const method of ['keys', 'values', 'entries', Symbol.iterator]) {
        const iterator = container[method]();
        expect(iterator[Symbol.iterator]()).toBe(iterator);
        expect([...iterator]).toEqual([...model[method]()]);
        expect(iterator.next()).toEqual({ done: true, value: undefined });
      }
    });

    it('calls forEach back with the value, the key and itself, on thisArg', () => {
      const container = kind === 'map' ? new Class(Object.entries({ a: 1, b: 2 })) : of([5, 6]);
      const model = subject.setLike ? new Set(container) : native(container);
      const callsOn = (target) => {
        const calls = [];
        const result = target.forEach(function (value, key, self, ...more) {
          calls.push([this, value, key, self === target, more]);
        }, 'thisArg');
        return [result, calls];
      };
      expect(callsOn(container)).toEqual(callsOn(model));
      expect(() => new Class().forEach('name')).toThrow(TypeError);
      expect(() => new Class().forEach('name')).toThrow(new RegExp(`^${name}\\b`));
    });

    it('runs several loops at once', () => {
      const container = of([1, 2, 3]);
      const pairs = [];
      for (const outer of container) for (const inner of container) pairs.push([outer, inner]);
      expect(pairs).toEqual([...container].flatMap((a) => [...container].map((b) => [a, b])));
    });

    it('holds undefined, null and NaN', () => {
      const container = of([NaN, null, undefined]);
      expect(container.size).toBe(3);
      expect(new Set(container.values())).toEqual(new Set([NaN, null, undefined]));
    });

    itIf(keyed, 'finds keys as a Map does', () => {
      const container = of([NaN, -0, 0, NaN, '0', '__proto__', undefined]);
      expect(container.size).toBe(5);
      expect([NaN, 0, -0, '0', '__proto__', undefined].filter((key) => !container.has(key))).toEqual([]);
      expect([null, 1, 'constructor', 'NaN'].filter((key) => container.has(key))).toEqual([]);
      expect([...of([-0]).keys()]).toEqual([0]);
    });

    itIf(keyed && mutable, 'returns itself from a write, and from delete whether the key was there', () => {
      const container = new Class();
      expect(kind === 'map' ? container.set(1, undefined) : container.add(1)).toBe(container);
      expect([container.delete(2), container.delete(1), container.delete(1)]).toEqual([false, true, false]);
    });

    itIf(keyed && !mutable, 'returns the same version from a change that changes nothing', () => {
      const container = of([1, 2]);
      expect(withItem(container, itemOf(1))).toBe(container);
      expect(container.delete(3)).toBe(container);
    });

    itIf(kind === 'map', 'gets the last value that was set, and undefined for a missing key', () => {
      const map = new Class([1, 2].map((value) => ['a', value]));
      expect([map.size, map.get('a'), map.get('b')]).toEqual([1, 2, undefined]);
      expect(withItem(map, ['a', 3]).get('a')).toBe(3);
    });

    itIf(kind === 'map', 'refuses an item that is not a pair', () => {
      for (const item of [1, 'ab', null]) {
        expect(() => new Class([item])).toThrow(TypeError);
        expect(() => new Class([item])).toThrow(new RegExp(`^${name}\\b`));
      }
    });

    itIf(kind === 'map' && mutable, 'inserts with getOrInsert only for a missing key', () => {
      const map = new Class([['blank', undefined]]);
      const create = jest.fn((key) => key.length);
      expect([map.getOrInsert('a', 1), map.getOrInsert('a', 2), map.get('a')]).toEqual([1, 1, 1]);
      expect([map.getOrInsertComputed('four', create), map.getOrInsertComputed('four', create)]).toEqual([
        4, 4,
      ]);
      expect([map.getOrInsert('blank', 9), map.getOrInsertComputed('blank', create)]).toEqual([
        undefined,
        undefined,
      ]);
      expect(create.mock.calls).toEqual([['four']]);
      expect(map.size).toBe(3);
    });

    itIf(kind === 'map' && mutable, 'stores the result of create, and nothing when it throws', () => {
      const map = new Class();
      expect(() => map.getOrInsertComputed('a', () => JSON.parse('{'))).toThrow(/JSON/);
      expect(map.size).toBe(0);
      expect(map.getOrInsertComputed('a', (key) => map.set(key, 1) && 2)).toBe(2);
      expect([...map]).toEqual([['a', 2]]);
      expect(() => map.getOrInsertComputed('a', 'name')).toThrow(new RegExp(`^${name}\\b`));
    });

    itIf(mutable, 'can be used again after clear', () => {
      const container = of([1, 2, 3]);
      expect([container.clear(), container.size, [...container]]).toEqual([undefined, 0, []]);
      expect([...withItem(container, itemOf(4))]).toEqual(itemsOf([4]));
    });

    itIf(mutable, 'has a clone with the same options, which goes its own way', () => {
      const original = of([1, 2, 3], options);
      const [before, clone] = [[...original], original.clone()];
      expect(clone).toBeInstanceOf(Class);
      expect([...clone]).toEqual(before);
      expect([...withItem(clone, itemOf(4))]).toEqual([...of([1, 2, 3, 4], options)]);
      expect([...original]).toEqual(before);
      original.clear();
      expect(clone.size).toBe(of([1, 2, 3, 4], options).size);
    });
  });

  describe('changed inside a loop', () => {
    const values = Array.from({ length: 200 }, (_, index) => 1000 + index);

    it('goes on to the rest when the current item is removed', () => {
      let container = of(values);
      const visited = [];
      for (const item of container) {
        visited.push(item);
        container = withoutFirst(container, item);
      }
      expect(visited).toEqual([...of(values)]);
      expect(container.size).toBe(0);
    });

    itIf(mutable, 'does not visit an item that was removed ahead of the loop', () => {
      const container = of(values);
      const visited = [];
      for (const item of container) {
        visited.push(item);
        withoutFirst(container, item);
        withoutFirst(container, [...container][0]);
      }
      expect(visited).toEqual(itemsOf(values.filter((value) => value % 2 === 0)));
    });

    itIf(mutable, 'skips nothing when items are added', () => {
      const container = of(values);
      const visited = [];
      for (const item of container) {
        if (visited.push(item) <= 100) withItem(container, itemOf(2000 + visited.length));
      }
      expect(visited.slice(0, 200)).toEqual(itemsOf(values));
    });

    itIf(mutable, 'ends the loop when cleared', () => {
      const container = of(values);
      const visit = jest.fn(() => container.clear());
      container.forEach(visit);
      expect(visit).toHaveBeenCalledTimes(1);
    });
  });

  describe('as data', () => {
    it('writes JSON that the constructor takes back', () => {
      const container =
        kind === 'map'
          ? new Class([
              [2, 'b'],
              ['2', 'c'],
              [1, 'a'],
            ])
          : of([2, '2', 1]);
      expect(container.toJSON()).toStrictEqual([...container]);
      const restored = new Class(JSON.parse(JSON.stringify(container)));
      expect([restored.size, read(restored)]).toEqual([3, read(container)]);
    });

    it('opens the stored form, which every later release must too', () => {
      const stored = kind === 'map' ? '[[1,"a"],[2,"b"]]' : '[1,2]';
      expect(JSON.stringify(read(new Class(JSON.parse(stored))))).toBe(stored);
    });

    it('gives from toJSON an array that is free to change', () => {
      const container = of([1, 2]);
      const json = container.toJSON();
      if (kind === 'map') json[0].fill(9);
      json.fill(9);
      expect(read(container)).toEqual(itemsOf([1, 2]));
    });

    it('shows its contents in console.log', () => {
      const shown = { map: "{ 'a' => 'a' }", set: "{ 'a' }", list: "[ 'a' ]" }[kind];
      expect(inspect(of(['a']))).toBe(`${name}(1) ${shown}`);
      expect(inspect(new Class())).toBe(`${name}(0) ${kind === 'list' ? '[]' : '{}'}`);
      expect(inspect([of(['a'])], { depth: 0 })).toBe(`[ [${name}] ]`);
    });

    it('shows a cycle at any depth', () => {
      const inner = [];
      const container = of([inner]);
      inner.push(container);
      expect(inspect(container, { depth: null })).toContain('[ [Circular] ]');
    });
  });
});
