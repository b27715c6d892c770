import {
  isArray,
  isBoolean,
  isDate,
  isError,
  isFunction,
  isIterable,
  isMap,
  isNull,
  isNumber,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isString,
  isUndefined,
  lazy,
  omitBy,
  partition,
  type SortedMap,
  type SortedSet,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const mode: 'on' | 'off' | 1 | 2 | boolean | null | undefined;
if (isString(mode)) expectType(mode).toBe<'on' | 'off'>();
else expectType(mode).toBe<1 | 2 | boolean | null | undefined>();
if (isNumber(mode)) expectType(mode).toBe<1 | 2>();
else expectType(mode).toBe<'on' | 'off' | boolean | null | undefined>();
if (isBoolean(mode)) expectType(mode).toBe<boolean>();
else expectType(mode).toBe<'on' | 'off' | 1 | 2 | null | undefined>();
if (isNull(mode)) expectType(mode).toBe<null>();
else expectType(mode).toBe<'on' | 'off' | 1 | 2 | boolean | undefined>();
if (isUndefined(mode)) expectType(mode).toBe<undefined>();
else expectType(mode).toBe<'on' | 'off' | 1 | 2 | boolean | null>();

class Late extends Error {
  days = 1;
}
declare const thing: Date | RegExp | Late | string;
if (isDate(thing)) expectType(thing).toBe<Date>();
else expectType(thing).toBe<RegExp | Late | string>();
if (isRegExp(thing)) expectType(thing).toBe<RegExp>();
else expectType(thing).toBe<Date | Late | string>();
if (isError(thing)) expectType(thing).toBe<Late>();
else expectType(thing).toBe<Date | RegExp | string>();
if (isObject(thing)) expectType(thing).toBe<Date | RegExp | Late>();
else expectType(thing).toBe<string>();
if (isIterable(thing)) expectType(thing).toBe<string>();
else expectType(thing).toBe<Date | RegExp | Late>();

declare const maker: ((days: number) => string) | typeof Late | { id: number };
if (isFunction(maker)) expectType(maker).toBe<((days: number) => string) | typeof Late>();
else expectType(maker).toBe<{ id: number }>();
export const resolved = <T>(value: T | (() => T)): T => (isFunction(value) ? value() : value);

declare const names: string | readonly string[];
if (isArray(names)) expectType(names).toBe<readonly string[]>();
else expectType(names).toBe<string>();
declare const lists: number[] | readonly [string, 1] | { id: number };
if (isArray(lists)) expectType(lists).toBe<number[] | readonly [string, 1]>();
else expectType(lists).toBe<{ id: number }>();
declare const numbers: Iterable<number>;
if (isArray(numbers)) expectType(numbers).toBe<readonly number[]>();
else expectType(numbers).toBe<Iterable<number>>();
export const listed = <T>(value: T | T[]): T[] => (isArray(value) ? value : [value]);

declare const held: Map<string, number> | ReadonlyMap<1, 2> | Set<string> | ReadonlySet<1> | string[];
if (isMap(held)) expectType(held).toBe<Map<string, number> | ReadonlyMap<1, 2>>();
else expectType(held).toBe<Set<string> | ReadonlySet<1> | string[]>();
if (isSet(held)) expectType(held).toBe<Set<string> | ReadonlySet<1>>();
else expectType(held).toBe<Map<string, number> | ReadonlyMap<1, 2> | string[]>();
declare const prices: Map<string, number> | SortedMap<string, number>;
if (isMap(prices)) expectType(prices).toBe<Map<string, number>>();
else expectType(prices).toBe<SortedMap<string, number>>();
declare const crops: Set<string> | SortedSet<string>;
if (isSet(crops)) expectType(crops).toBe<Set<string>>();
else expectType(crops).toBe<SortedSet<string>>();

declare const input: unknown;
if (isArray(input)) expectType(input).toBe<readonly unknown[]>();
else expectType(input).toBe<unknown>();
if (isError(input)) expectType(input.message).toBe<string>();
if (isIterable(input)) expectType([...input]).toBe<unknown[]>();
const parsed = JSON.parse('[]');
if (isArray(parsed)) expectType(parsed).toBe<readonly unknown[]>();

expectType([1, 'a', null].filter(isString)).toBe<string[]>();
expectType([new Date(), 'a'].find(isDate)).toBe<Date | undefined>();
if (isMap(parsed)) expectType(parsed).toBe<Map<unknown, unknown>>();
if (isSet(input)) expectType(input).toBe<Set<unknown>>();

expectType([['a'], undefined].filter(isArray)).toBe<string[][]>();
expectType(([] as (string | string[] | readonly number[])[]).filter(isArray)).toBe<
  (string[] | readonly number[])[]
>();
expectType(([] as unknown[]).filter(isArray)).toBe<(readonly unknown[])[]>();
expectType(partition([lists], isArray)[1]).toBe<{ id: number }[]>();
if (isArray<number>(numbers)) expectType(numbers).toBe<readonly number[]>();
export const firstOf = <T extends Iterable<number>>(items: T): number | undefined =>
  isArray(items) ? items[0] : 0;
export const joined = <T extends string | number[]>(value: T): string =>
  isArray(value) ? value.join() : value;
export const arrayOrNull = <T>(value: T) => (isArray(value) ? value : null);

// Types cannot tell an interface from a class, so either stays in the second branch.
interface Field {
  id: number;
}
declare const field: Field | Late | string;
if (!isPlainObject(field)) expectType(field).toBe<Field | Late | string>();

expectType(
  lazy([] as (Field | Field[])[])
    .filter(isArray)
    .toArray(),
).toBe<Field[][]>();
expectType(lazy([held]).find(isArray)).toBe<string[] | undefined>();
expectType(omitBy({} as Record<string, Field | Field[]>, isArray)).toBe<Record<string, Field>>();
