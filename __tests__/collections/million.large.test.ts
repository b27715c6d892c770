import { BiMap, Deque, Heap, LinkedList, LruMap, OrderedMap, OrderedSet, TtlMap } from '../../src';
import { createDice } from './sequences';

const SIZE = 1_000_000;
const ascending = Array.from({ length: SIZE }, (_, index) => index);

function shuffled() {
  const [{ below }, numbers] = [createDice(), [...ascending]];
  for (let index = SIZE - 1; index > 0; index--) {
    const other = below(index + 1);
    [numbers[index], numbers[other]] = [numbers[other], numbers[index]];
  }
  return numbers;
}

/** `take(container, n)` removes what went in as `n`, and tells whether it did. */
const setNegated = (map, n) => map.set(n, ~n);
const deleteKey = (map, n) => map.get(n) === ~n && map.delete(n);
const push = (list, n) => list.push(n);
const shift = (list, n) => list.shift() === n;
const CONTAINERS = [
  ['BiMap', BiMap, setNegated, deleteKey],
  ['Deque', Deque, push, shift],
  ['Heap', Heap, push, (heap, n) => heap.pop() === n],
  ['LinkedList', LinkedList, push, shift],
  ['LruMap', LruMap, setNegated, deleteKey],
  ['OrderedMap', OrderedMap, setNegated, deleteKey],
  ['OrderedSet', OrderedSet, (set, n) => set.add(n), (set, n) => set.delete(n)],
  ['TtlMap', TtlMap, setNegated, deleteKey],
];

describe.each([
  ['ascending', ascending],
  ['descending', ascending.toReversed()],
  ['random', shuffled()],
])('a million entries in %s order', (_, numbers) => {
  it.each(CONTAINERS)('go in and out of %s', (_, Class, put, take) => {
    const container = new Class([], { ttl: 3_600_000 });
    for (const n of numbers) put(container, n);
    expect(container.size).toBe(SIZE);

    const order = Class === Heap ? ascending : numbers;
    const items = container.has ? container.keys() : container.values();
    expect(order.findIndex((n) => items.next().value !== n)).toBe(-1);
    expect(items.next().done).toBe(true);

    expect(order.findIndex((n) => !take(container, n))).toBe(-1);
    expect([container.size, ...container]).toEqual([0]);
  });
});
