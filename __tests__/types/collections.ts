import { BiMap, Deque, Heap, LinkedList, LruMap, maps, OrderedMap, OrderedSet } from 'sheaves';
import type { LinkedListNode } from 'sheaves';
import { expectType } from './expectType.js';

const ordered = new OrderedMap([['a', 1]]);
expectType(ordered).toBe<OrderedMap<string, number>>();
expectType(new OrderedMap(new Map<1 | 2, Date>()).clone()).toBe<OrderedMap<1 | 2, Date>>();
expectType(ordered.at(0)).toBe<[string, number] | undefined>();
expectType(ordered.deleteAt(0)).toBe<[string, number]>();
expectType(ordered.getOrInsertComputed('b', (key) => key.length)).toBe<number>();
expectType([...ordered.values({ from: 'a', reverse: true })]).toBe<number[]>();
expectType(ordered.toJSON()).toBe<[string, number][]>();
expectType(maps.invert(ordered)).toBe<Map<number, string>>();
ordered
  .sort(([, a], [, b]) => a - b)
  .forEach((value, key, self) => {
    expectType([value, key, self] as const).toBe<readonly [number, string, OrderedMap<string, number>]>();
  });
// @ts-expect-error: `from` is a key
ordered.keys({ from: 1 });
// @ts-expect-error: the links are hidden
void ordered.chain;

expectType(new OrderedSet('ab').after('a')).toBe<string | undefined>();
expectType([...new OrderedSet([1]).entries()]).toBe<[number, number][]>();

const cache = new LruMap<string, Date>([], {
  onEvict: (value, key) => expectType([value, key] as const).toBe<readonly [Date, string]>(),
});
expectType(cache.peek('a')).toBe<Date | undefined>();
// @ts-expect-error: the capacity goes in the options
new LruMap(100);

const pairs = new BiMap([['a', 1]]);
expectType(pairs.inverse).toBe<BiMap<number, string>>();
expectType(pairs.getKey(1)).toBe<string | undefined>();
// @ts-expect-error: the inverse cannot be replaced
pairs.inverse = new BiMap();

expectType(new Deque([1]).slice(1)).toBe<Deque<number>>();
expectType([...new Deque('ab').entries()]).toBe<[number, string][]>();

const heap = new Heap([{ rank: 1 }], { compare: (a, b) => a.rank - b.rank });
expectType(heap.pushPop({ rank: 2 })).toBe<{ rank: number }>();
expectType(heap.replace({ rank: 2 })).toBe<{ rank: number } | undefined>();

const node = new LinkedList([1]).push(2);
expectType(node.next).toBe<LinkedListNode<number> | undefined>();
node.value = 3;
// @ts-expect-error: only the list relinks its nodes
node.next = undefined;

class Playlist extends OrderedSet<string> {
  title = '';
}
expectType(new Playlist().add('a').clone()).toBe<Playlist>();
