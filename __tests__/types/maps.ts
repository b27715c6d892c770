import {
  BiMap,
  ImmutableMap,
  ImmutableSortedMap,
  LruMap,
  maps,
  OrderedMap,
  SortedMap,
  ValueSortedMap,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: ReadonlyMap<string, string | number>;
declare const optional: Map<'a' | 'b', number | undefined>;
declare const groups: ReadonlyMap<string, readonly (string | number)[]>;
declare const structural: maps.MapLike<Date, boolean>;
const stock = new Map([['oat', 1]]);
const isString = (value: unknown): value is string => typeof value === 'string';

expectType(maps.filter(mixed, isString)).toBe<Map<string, string>>();
expectType(maps.filter(mixed, (_, key) => key.length)).toBe<Map<string, string | number>>();
expectType(maps.reject(mixed, isString)).toBe<Map<string, number>>();
expectType(maps.partition(mixed, isString)).toBe<
  [passed: Map<string, string>, failed: Map<string, number>]
>();
expectType(maps.findEntry(mixed, isString)).toBe<[string, string] | undefined>();
expectType(maps.filterGroups(groups, isString)).toBe<Map<string, string[]>>();
expectType(maps.compact(optional)).toBe<Map<'a' | 'b', number>>();
expectType(maps.filterMap(optional, (value) => value?.toFixed())).toBe<Map<'a' | 'b', string>>();

expectType(maps.invert(structural)).toBe<Map<boolean, Date>>();
expectType(maps.invert(new OrderedMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new LruMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new SortedMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new ValueSortedMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new BiMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new ImmutableMap(stock))).toBe<Map<number, string>>();
expectType(maps.invert(new ImmutableSortedMap(stock))).toBe<Map<number, string>>();
expectType(maps.filter(new LruMap(mixed), isString)).toBe<Map<string, string>>();
// @ts-expect-error: an array of pairs is not a map
maps.invert([[1, 2]] as [number, number][]);
// @ts-expect-error: a Set is not a map
maps.invert(new Set<[number, number]>());
// @ts-expect-error: a plain object is not a map
maps.invert({ a: 1 });

expectType(maps.getOrThrow(stock, 'oat')).toBe<number>();
expectType(maps.getOrThrow(optional, 'a')).toBe<number | undefined>();
// @ts-expect-error: the map cannot have this key
maps.getOrThrow(optional, 'c');
expectType(maps.getMany(stock, ['oat'] as const)).toBe<(number | undefined)[]>();
expectType(maps.hasValue(stock, 1)).toBe<boolean>();
expectType(maps.update(stock, 'rye', (count = 0) => count + 1)).toBe<Map<string, number>>();
// @ts-expect-error: the value has another type
maps.set(stock, 'rye', 'many');

expectType(maps.groupBy([1, 2] as const, (n) => n > 1)).toBe<Map<boolean, (1 | 2)[]>>();
expectType(maps.associate(['a'], (text) => [text, text.length])).toBe<Map<string, number>>();
expectType(maps.mapEntries(stock, (value, key) => [value, key])).toBe<Map<number, string>>();
expectType(maps.fromObject({ a: 1, b: 'x' })).toBe<Map<string, string | number>>();
expectType(maps.toObject(stock)).toBe<Record<string, number>>();
expectType(maps.toObject(new Map<'a' | 'b', number>()).a).toBe<number | undefined>();
// @ts-expect-error: a Date cannot be a property key
maps.toObject(structural);

expectType(maps.merge(stock, stock)).toBe<Map<string, number>>();
expectType(maps.mergeWith(stock, stock, (a, b) => a + b)).toBe<Map<string, number>>();
expectType(maps.diff(stock, mixed).changed).toBe<Map<string, [before: number, after: string | number]>>();
expectType(maps.sortByValue(stock)).toBe<Map<string, number>>();
expectType(maps.ungroup(groups)).toBe<[key: string, item: string | number][]>();
