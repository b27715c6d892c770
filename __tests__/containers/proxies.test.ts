import { inspect } from 'node:util';
import { computed, effect, isReactive, reactive, shallowRef } from '@vue/reactivity';
import { itIf, subjects } from './subjects';

const WRAPPERS = [
  ['a bare Proxy', (container) => new Proxy(container, {})],
  ["Vue's reactive", reactive],
];

describe.each(subjects)('%s', (_, { kind, mutable, itemOf, of, read, withItem, withoutFirst }) => {
  const values = Array.from({ length: 300 }, (_, index) => 1000 + ((index * 7) % 300));

  describe.each(WRAPPERS)('behind %s', (_, wrap) => {
    it('does what it does bare', () => {
      const [bare, wrapped] = [(container) => container, wrap].map((prepare) => {
        let container = prepare(of(values.slice(0, 100)));
        for (const value of values.slice(100)) container = prepare(withItem(container, itemOf(value)));
        const full = [container.size, container.toJSON(), [...container.entries()], inspect(container)];
        for (const item of container) {
          if (container.size > 5) container = prepare(withoutFirst(container, item));
        }
        return [full, [...container], mutable && [...container.clone()]];
      });
      expect(wrapped).toEqual(bare);
    });

    itIf(kind !== 'list', 'finds and deletes an object key, as it was given and as a loop gives it', () => {
      const keys = [[1], [2], [3]];
      const container = wrap(of(keys));
      const given = [...container.keys()];
      expect([...keys, ...given].filter((key) => !container.has(key))).toEqual([]);
      const rest = withoutFirst(container, itemOf(given[0]));
      expect(rest.size).toBe(2);
    });

    itIf(mutable, 'can be changed by turns through the proxy and bare, inside a loop over either', () => {
      for (const looped of [0, 1]) {
        const bare = of([]);
        const sides = [bare, wrap(bare)];
        values.forEach((value, index) => withItem(sides[index % 2], itemOf(value)));
        const visited = [];
        for (const item of sides[looped]) withoutFirst(sides[visited.push(item) % 2], item);
        expect(visited).toEqual([...of(values)]);
        expect(bare.size).toBe(0);
      }
    });
  });

  describe('in Vue', () => {
    itIf(mutable, 'updates what is computed from it', () => {
      const container = reactive(of([1, 2]));
      const size = computed(() => container.size);
      const items = computed(() => read(container));
      const expectValues = (expected) =>
        expect([size.value, items.value]).toEqual([expected.length, expected.map(itemOf)]);

      expect(isReactive(container)).toBe(true);
      expectValues([1, 2]);
      withItem(container, itemOf(3));
      expectValues([1, 2, 3]);
      withoutFirst(container, itemOf(1));
      expectValues([2, 3]);
      container.clear();
      expectValues([]);
    });

    itIf(mutable && kind === 'map', 'updates what is computed from a value that is overwritten', () => {
      const map = reactive(of([1]));
      const values = computed(() => [...map.values()]);
      expect(values.value).toEqual([1]);
      map.set(1, 5);
      expect(values.value).toEqual([5]);
    });

    itIf(mutable && kind === 'map', 'sees a push to what getOrInsertComputed has just made', () => {
      for (const insert of [
        (map) => map.getOrInsertComputed('a', () => []),
        (map) => map.getOrInsert('a', []),
      ]) {
        const map = reactive(of([]));
        const made = insert(map);
        const length = computed(() => map.get('a').length);
        expect(length.value).toBe(0);
        made.push(1);
        expect(length.value).toBe(1);
      }
    });

    itIf(!mutable, 'updates what is computed from a ref to it', () => {
      const version = shallowRef(of([1]));
      const items = computed(() => read(version.value));
      expect(items.value).toEqual([itemOf(1)]);
      version.value = withItem(version.value, itemOf(2));
      expect(items.value).toEqual([1, 2].map(itemOf));
    });

    it('does not set off one loop by running another', () => {
      const container = reactive(of([1, 2, 3]));
      const loop = jest.fn(() => [...container]);
      effect(loop);
      effect(loop);
      expect(loop).toHaveBeenCalledTimes(2);
    });
  });
});
