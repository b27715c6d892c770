import { BiMap, Deque, Heap, LinkedList, LruMap, maps, OrderedMap, OrderedSet } from 'sheaves';
import { memoize, memoizeAsync, TtlMap } from 'sheaves';
import type { LinkedListNode } from 'sheaves';
import type * as sheaves from 'sheaves';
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

class Shouted extends OrderedMap<string, number> {
  override *keys(): IterableIterator<string> {
    for (const key of super.keys()) yield key.toUpperCase();
  }
}
void Shouted;

// In the same way, a generator can stand for any loop of any container.
type Library = typeof sheaves;
type Loop = 'keys' | 'values' | 'entries';
type LoopsOf<Class> = Class extends { prototype: infer C extends Record<Loop, unknown> }
  ? Pick<C, Loop>
  : unknown;
declare const generators: Record<keyof Library, Record<Loop, () => IterableIterator<never>>>;
export const overrides: { [Name in keyof Library]: LoopsOf<Library[Name]> } = generators;
expectType(overrides.Heap.keys()).toBe<IterableIterator<number>>();

// A subclass may already have members named as the options are.
class Window<T> extends Deque<T> {
  readonly capacity = 3;
}
class Pages extends LruMap<string, string> {
  listeners = [];
  onRemove(): void {}
  override *keys(): IterableIterator<string> {
    yield* super.keys();
  }
}
void [Window, Pages];

const weighted = new LruMap([['a', 'text']], {
  capacity: 10,
  weigh: (value, key) => value.length + key.length,
  onRemove: (_value, _key, reason) => expectType(reason).toBe<'evict' | 'delete' | 'replace'>(),
});
expectType(weighted.first()).toBe<[string, string] | undefined>();
expectType(weighted.setAll(new Map([['b', 'more']])).weight).toBe<number>();

const sessions = new TtlMap<string, Date>([], {
  ttl: 1000,
  onRemove: (_value, _key, reason) => expectType(reason).toBe<'evict' | 'delete' | 'replace' | 'expire'>(),
});
expectType(sessions.set('a', new Date(), 50).timeLeft('a')).toBe<number | undefined>();
expectType(maps.mapValues(sessions, Number)).toBe<Map<string, number>>();
expectType(memoize((id: string) => new Date(id), { cache: sessions }).cache).toBe<TtlMap<string, Date>>();
expectType(memoizeAsync(async (id: number) => id, { cache: new TtlMap([], { ttl: 5 }) })(1)).toBe<
  Promise<number>
>();
// @ts-expect-error: there is no default ttl
new TtlMap([], { capacity: 2 });

expectType(new Heap([1], (a, b) => b - a)).toBe<Heap<number>>();
expectType(new Deque([1], { capacity: 2 }).pushAll([2])).toBe<number>();
expectType(new OrderedSet([1]).union(new Set('a'))).toBe<OrderedSet<number | string>>();
expectType(new OrderedSet([1]).difference([2])).toBe<OrderedSet<number>>();
