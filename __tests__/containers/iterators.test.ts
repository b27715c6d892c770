import { freezeAll } from './freezeAll';
import { itIf, subjects } from './subjects';

const ENGINE_ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const METHODS = ['keys', 'values', 'entries', Symbol.iterator];
const upTo = (length, start = 0) => Array.from({ length }, (_, index) => start + index);

/** How many objects, array slots and Map entries can be reached from a value. */
function sizeOf(root) {
  const parts = new Set([root]);
  let size = 0;
  for (const part of parts) {
    const children = part instanceof Map ? [...part.values()] : Reflect.ownKeys(part).map((key) => part[key]);
    size += 1 + children.length;
    for (const child of children) if (typeof child === 'object' && child !== null) parts.add(child);
  }
  return size;
}

describe.each(subjects)('the iterators of %s', (name, subject) => {
  const { mutable, itemOf, of, withItem, withoutFirst } = subject;

  /** Passes `count` new items through a container that holds 0 to 19. */
  function churn(container, count) {
    for (let n = 0; n < count; n++) withoutFirst(withItem(container, itemOf(n + 20)), itemOf(n));
  }

  it('have whatever helpers the engine gives its own', () => {
    for (const method of METHODS) {
      const iterator = of([1, 2])[method]();
      expect(Object.prototype.isPrototypeOf.call(ENGINE_ITERATOR, iterator)).toBe(true);
      if (ENGINE_ITERATOR.toArray) expect(iterator.toArray()).toEqual([...of([1, 2])[method]()]);
    }
  });

  it('go on after destructuring and after a break, as those of a Map do', () => {
    const container = of([1, 2, 3, 4]);
    for (const method of METHODS) {
      const iterator = container[method]();
      const [first] = iterator;
      let second;
      for (second of iterator) break;
      expect([first, second, ...iterator]).toEqual([...container[method]()]);
    }
  });

  itIf(mutable, 'stay finished, whatever is added', () => {
    const container = of([1]);
    const iterator = container.values();
    expect([...iterator]).toEqual([1]);
    withItem(container, itemOf(2));
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });

  itIf(mutable, 'leave no growing record behind when dropped or held half-way', () => {
    const container = of(upTo(20));
    const held = container.values();
    held.next();
    for (const method of METHODS) container[method]().next();
    churn(container, 3000);
    expect(sizeOf([container, held])).toBeLessThan(3000);
  });

  itIf(mutable, 'leave no growing record behind when one is dropped before every change', () => {
    const container = of(upTo(20));
    const held = container.values();
    held.next();
    for (let n = 0; n < 3000; n++) {
      const [oldest] = container;
      withItem(withoutFirst(container, oldest), itemOf(n + 20));
    }
    expect(sizeOf([container, held])).toBeLessThan(3000);
  });

  itIf(mutable, 'give no removed item when resumed after a thousand changes', () => {
    const container = of(upTo(20));
    const iterator = container.values();
    iterator.next();
    churn(container, 1000);
    const keepsToItsStart = ['Heap', 'LruMap', 'TtlMap', 'ValueSortedMap'].includes(name);
    expect([...iterator]).toEqual(keepsToItsStart ? [] : upTo(20, 1000));
  });

  itIf(mutable, 'give no removed item when resumed after a long container was cleared', () => {
    const container = of(upTo(200));
    const iterator = container.values();
    iterator.next();
    container.clear();
    expect([...iterator]).toEqual([]);
  });

  describe.each([
    ['before any loop', () => {}],
    ['after a whole loop', (container) => [...container]],
    ['after a dropped loop', (container) => container.values().next()],
  ])('deeply frozen %s', (_, prepare) => {
    it('can be read in every way', () => {
      const readAll = (container) => [
        METHODS.map((method) => [...container[method]()]),
        [container.size, container.toJSON(), container.has?.(40), container.get?.(40), container.peek?.(40)],
        [container.at?.(40), container.indexOf?.(40), container.first?.(), container.inverse?.get(40)],
        container.clone?.().size,
      ];
      const container = of(upTo(100));
      prepare(container);
      expect(readAll(freezeAll(container))).toEqual(readAll(of(upTo(100))));
    });
  });

  itIf(mutable, 'go on when the container is changed and then deeply frozen', () => {
    const container = of([1, 2, 3, 4]);
    const iterator = container.values();
    iterator.next();
    freezeAll(withoutFirst(withoutFirst(container, itemOf(1)), itemOf(2)));
    expect([...iterator]).toEqual([3, 4]);
  });
});
