import {
  BiMap,
  ImmutableMap,
  ImmutableSortedMap,
  isNil,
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

// A guard that takes more than the values can be.
declare const readings: Map<string, number | null>;
declare const modes: Map<number, 'on' | 'off' | null>;
declare const modeGroups: Map<number, ('on' | 'off' | null)[]>;
expectType(maps.reject(readings, isNil)).toBe<Map<string, number>>();
expectType(maps.partition(readings, isNil)).toBe<[passed: Map<string, null>, failed: Map<string, number>]>();
expectType(maps.filter(modes, isString)).toBe<Map<number, 'on' | 'off'>>();
expectType(maps.findEntry(modes, isString)).toBe<[number, 'on' | 'off'] | undefined>();
expectType(maps.filterGroups(modeGroups, isString)).toBe<Map<number, ('on' | 'off')[]>>();
expectType(maps.filter(readings, (value): value is number => value !== null)).toBe<Map<string, number>>();
expectType(maps.filter(readings, (value) => value && value > 1)).toBe<Map<string, number | null>>();
expectType(maps.filter<string, string | number, string>(mixed, isString)).toBe<Map<string, string>>();

type Order = { id: number; status: 'open' | 'paid'; note?: string; buyer: { city: string } };
declare const orders: readonly Order[];
expectType(maps.groupBy(orders, 'status')).toBe<Map<'open' | 'paid', Order[]>>();
expectType(maps.countBy(orders, 'note')).toBe<Map<string | undefined, number>>();
expectType(maps.keyBy(orders, 'buyer.city')).toBe<Map<string, Order>>();
expectType(maps.keyBy<Order, number>(orders, (order) => order.id)).toBe<Map<number, Order>>();
expectType(maps.rollup(orders, 'id', (group, id) => group.length + id)).toBe<Map<number, number>>();
expectType(
  maps.rollup(
    orders,
    (order) => order.id,
    (_, id) => id.toFixed(),
  ),
).toBe<Map<number, string>>();
expectType(maps.mapValues(maps.keyBy(orders, 'id'), 'buyer.city')).toBe<Map<number, string>>();
expectType(maps.mapValues(maps.groupBy(orders, 'id'), 'length')).toBe<Map<number, number>>();
expectType(maps.mapValues<string, number, string>(stock, (n) => n.toFixed())).toBe<Map<string, string>>();
// @ts-expect-error: orders have no such property
maps.groupBy(orders, 'state');
// @ts-expect-error: nor have numbers
maps.mapValues(stock, 'kg');

expectType(maps.reduce(stock, (sum, kg) => sum + kg)).toBe<number>();
expectType(maps.reduce(stock, (text, _, key) => text + key, '')).toBe<string>();
expectType(maps.difference(stock, stock, mixed)).toBe<Map<string, number>>();
expectType([groups].reduce(maps.difference, stock)).toBe<Map<string, number>>();

expectType(maps.omit(optional, 'a')).toBe<Map<'a' | 'b', number | undefined>>();
expectType(maps.pick(stock, 'oat', 'rye')).toBe<Map<string, number>>();
expectType(maps.getMany(optional, ['a'], new Set(['b'] as const))).toBe<(number | undefined)[]>();
expectType([['oat']].reduce(maps.omit, stock)).toBe<Map<string, number>>();
// @ts-expect-error: the map cannot have this key
maps.hasAll(optional, 'c');

export const byDay = [
  maps.groupBy<{ at: Date }, Date>,
  maps.keyBy<{ at: Date }, Date>,
  maps.countBy<{ at: Date }, Date>,
];
maps.filter(JSON.parse('[]'), (value, key) => value.id + key.length);
maps.partition(JSON.parse('[]'), (value) => value.id);
expectType(maps.filter(stock, JSON.parse('null'))).toBe<Map<string, number>>();
expectType(maps.partition(stock, JSON.parse('null'))[0]).toBe<Map<string, number>>();
