import {
  compareLocale,
  Heap,
  ImmutableSortedMap,
  ImmutableSortedSet,
  reverseOrder,
  SortedList,
  SortedMap,
  SortedSet,
  ValueSortedMap,
  type ImmutableSortedMapBuilder,
  type ImmutableSortedSetBuilder,
  type SortedOptions,
  type SortedRange,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const pairs: readonly (readonly [string, number])[];
const range: SortedRange<string> = { gte: 'a', lt: undefined, reverse: true };
const descending: SortedOptions<number> = { compare: (a, b) => b - a };

const map = new SortedMap(pairs, { compare: (a, b) => a.localeCompare(b) });
expectType(map.set('a', 1).clone()).toBe<SortedMap<string, number>>();
expectType(map.get('a')).toBe<number | undefined>();
expectType(map.getOrInsertComputed('a', (key) => key.length)).toBe<number>();
expectType(map.floor('a')).toBe<[string, number] | undefined>();
expectType([...map]).toBe<[string, number][]>();
expectType([...map.values(range)]).toBe<number[]>();
expectType(map.deleteRange(range)).toBe<number>();
map.forEach((value, key) => expectType([value, key] as const).toBe<readonly [number, string]>());
// @ts-expect-error: the bounds are keys
map.keys({ gt: 1 });
// @ts-expect-error: to delete everything takes clear() or an explicit {}
map.deleteRange();
// @ts-expect-error: the tree is not public
void map.tree;

expectType(new SortedSet([1], descending).pop()).toBe<number | undefined>();
expectType([...new SortedList('ab').entries()]).toBe<[string, string][]>();
// @ts-expect-error: only a list counts repeats
new SortedSet([1]).count(1);

const byValue = new ValueSortedMap(pairs, descending);
expectType([...byValue.keys({ gt: 1 })]).toBe<string[]>();
expectType(byValue.shift()).toBe<[string, number] | undefined>();
// @ts-expect-error: here the bounds are values
byValue.countRange(range);

const version = new ImmutableSortedMap(pairs);
expectType(version.delete('a').deleteRange(range).merge(map).clear()).toBe<
  ImmutableSortedMap<string, number>
>();
version.update('a', (value) => (expectType(value).toBe<number | undefined>(), 1));
expectType(version.toBuilder().set('a', 1)).toBe<ImmutableSortedMapBuilder<string, number>>();
expectType(version.toBuilder().clone().build()).toBe<ImmutableSortedMap<string, number>>();
// @ts-expect-error: a version cannot be changed in place
version.pop();

const set = new ImmutableSortedSet([1]);
expectType(set.union([2]).intersect(set).difference([3])).toBe<ImmutableSortedSet<number>>();
expectType(set.toBuilder().add(2)).toBe<ImmutableSortedSetBuilder<number>>();

expectType(new SortedMap(pairs, (a, b) => a.length - b.length).setAll(pairs)).toBe<
  SortedMap<string, number>
>();
expectType(
  new ValueSortedMap(pairs, (a, b) => b - a).deleteWhere((value, key) => value > key.length),
).toBe<number>();
expectType(new SortedList([1], (a, b) => b - a).addAll([2])).toBe<SortedList<number>>();
expectType(version.merge(map, pairs)).toBe<ImmutableSortedMap<string, number>>();

const ports = new SortedSet([80]);
expectType(
  ports
    .union(new Set([1]))
    .intersection([2])
    .difference(ports)
    .symmetricDifference(set),
).toBe<SortedSet<number>>();
expectType(ports.isSubsetOf(new Map([[80, 'http']]))).toBe<boolean>();
// @ts-expect-error: the comparator is one of numbers
ports.union(['80']);
// @ts-expect-error: both bounds go in one range
ports.deleteRange({}, {});

export class Shouting extends SortedMap<string, number> {
  override *keys(): IterableIterator<string> {
    for (const key of super.keys()) yield key.toUpperCase();
  }
}
export class OneAtATime extends ImmutableSortedSet<number> {
  override union(items: Iterable<number>): this {
    return super.union(items);
  }
}

// An empty start leaves the type to the comparator.
expectType(new SortedSet([], { compare: compareLocale('en') }).add('a')).toBe<SortedSet<string>>();
expectType(new SortedList([], compareLocale('en'))).toBe<SortedList<string>>();
expectType(new SortedSet([], reverseOrder(compareLocale('en')))).toBe<SortedSet<string>>();
expectType(new ImmutableSortedSet([], { compare: compareLocale() })).toBe<ImmutableSortedSet<string>>();
new SortedMap([], { compare: compareLocale('en') }).set('a', 1);
new ValueSortedMap([], { compare: compareLocale('en') }).set(1, 'a');
new Heap([], { compare: compareLocale('en') }).push('a');
expectType(new SortedSet(['a', null], compareLocale('en'))).toBe<SortedSet<string | null>>();

// Data typed `any` gives `any` items.
new SortedSet(JSON.parse('[]'), (a, b) => a.id - b.id).forEach((item) => item.id);
new SortedMap(JSON.parse('[]')).forEach((value, key) => value.id + key.length);
