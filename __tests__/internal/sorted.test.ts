// What the six sorted containers do alike.
import { deepStrictEqual } from 'node:assert';
import { effect, reactive, toRaw } from '@vue/reactivity';
import { SortedList } from '../../src/collections/SortedList';
import { SortedMap } from '../../src/collections/SortedMap';
import { SortedSet } from '../../src/collections/SortedSet';
import { ValueSortedMap } from '../../src/collections/ValueSortedMap';
import { ImmutableSortedMap } from '../../src/immutable/ImmutableSortedMap';
import { ImmutableSortedSet } from '../../src/immutable/ImmutableSortedSet';
import { checkTree } from '../support/sorted/checkTree';
import { RANGES_AROUND_FIVE } from '../support/sorted/ranges';

const TYPES = [SortedMap, SortedSet, SortedList, ValueSortedMap, ImmutableSortedMap, ImmutableSortedSet];
const numbers = (length) => Array.from({ length }, (_, n) => n);

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe.each(TYPES.map((Type) => [Type.name, Type]))('%s', (name, Type) => {
  const isMap = name.endsWith('Map');
  const isImmutable = name.startsWith('Immutable');
  const itemOf = (key) => (isMap ? [key, key] : key);
  const create = (keys, options) => new Type(keys.map(itemOf), options);
  const put = (container, key) => (isMap ? container.set(key, key) : container.add(key));
  /** Calls a method that changes the container, and gives the container that has the change. */
  const after = (container, method, argument) => {
    const result = container[method](argument);
    return isImmutable ? result : container;
  };

  it('applies every combination of bounds to no entry and to one', () => {
    for (const { range, holdsFive } of RANGES_AROUND_FIVE) {
      for (const keys of [[], [5]]) {
        const container = create(keys);
        const inside = holdsFive ? keys : [];
        expect([range, [...container.keys(range)], container.countRange(range)]).toEqual([
          range,
          inside,
          inside.length,
        ]);
        expect(after(container, 'deleteRange', range).size).toBe(keys.length - inside.length);
      }
    }
  });

  it('builds a sound tree from any number of entries', () => {
    for (const length of [...numbers(70), 1023, 1024, 1025, 1057, 33_000]) {
      const container = create(numbers(length).reverse());
      checkTree(container.tree);
      expect([...container.keys()].join()).toBe(numbers(length).join());
    }
  });

  it('refuses what it cannot order, even as its first entry', () => {
    const container = create([]);
    expect(() => put(container, {})).toThrow(/pass a key or a comparator/);
    expect(() => create([{}])).toThrow(/pass a key or a comparator/);
    expect([container.size, put(container, 1).size]).toEqual([0, 1]);
  });

  it('refuses a range, an index or options of the wrong type', () => {
    const container = create([1, 2]);
    const expected = 'range must be an object such as { gte: low, lt: high }';
    for (const method of ['deleteRange', 'countRange', 'keys', 'values', 'entries']) {
      expect(() => container[method](1)).toThrow(new TypeError(`${name}: ${expected}, got 1`));
      expect(() => container[method](null)).toThrow(new TypeError(`${name}: ${expected}, got null`));
    }
    expect(() => container.deleteRange()).toThrow(TypeError);
    expect(() => container.at(0.5)).toThrow(new RangeError(`${name}: index must be an integer, got 0.5`));
    expect(() => create([], 'desc')).toThrow(/options must be an object such as { compare }, got "desc"/);
    expect([container.size, container.at(Infinity), container.at(-Infinity)]).toEqual([
      2,
      undefined,
      undefined,
    ]);
  });

  it('loads keys that come in order with one comparison each', () => {
    const compare = jest.fn((a, b) => a - b);
    expect(create(numbers(500), { compare }).size).toBe(500);
    expect(compare).toHaveBeenCalledTimes(500);
  });

  it('equals another with the same comparator and history', () => {
    const compare = (a, b) => b - a;
    deepStrictEqual(create(numbers(50), { compare }), create(numbers(50), compare));
  });

  it('calls its comparator as a plain function', () => {
    const receivers = new Set();
    function compare(a, b) {
      receivers.add(this);
      return a - b;
    }
    put(put(create([], { compare }), 1), 2).countRange({ gt: 1 });
    create([2, 1], { compare });
    expect([...receivers]).toEqual([undefined]);
  });

  it('can be read when it is deeply frozen', () => {
    const container = deepFreeze(create(numbers(100)));
    expect([...container.values({ gt: 97 })]).toEqual([98, 99]);
    const copy = isImmutable ? container.toBuilder() : container.clone();
    expect([put(copy, -1).size, container.size]).toEqual([101, 100]);
  });

  it("never shows a half-made change to an observer inside Vue's reactive", () => {
    const state = reactive({ container: create(numbers(60)) });
    let seen;
    effect(() => {
      checkTree(state.container.tree);
      seen = [...state.container.keys()];
    });
    for (let key = 60; key < 100; key++) state.container = put(state.container, key);
    expect(seen).toEqual(numbers(100));
    if (!isImmutable) {
      const addAll = () => state.container[isMap ? 'setAll' : 'addAll']([100, 101, {}].map(itemOf));
      expect(addAll).toThrow(TypeError);
      expect([seen, state.container.has(100)]).toEqual([numbers(100), false]);
    }
    for (let key = 99; key >= 70; key--) state.container = after(state.container, 'delete', key);
    state.container = after(state.container, 'deleteRange', { gte: 3 });
    expect(seen).toEqual([0, 1, 2]);
    expect([...put(toRaw(state.container), 3).keys()]).toEqual([0, 1, 2, 3]);
  });
});
