import { flow, isNil, LruMap, memoize, memoizeAsync, negate, once, pipe, tap } from 'sheaves';
import { debounce, noop, throttle, uniqueId, type Paced } from 'sheaves';
import { expectType } from './expectType.js';

expectType(pipe(1 as number)).toBe<number>();
expectType(
  pipe(
    1 as number,
    (n) => n * 2,
    (n) => n + 1,
    (n) => n.toFixed(),
    (text) => text.split(''),
    (digits) => new Set(digits),
    tap((set) => set.size),
    (set) => set.size,
    (size) => size > 1,
    (many) => ({ many }),
    ({ many }) => [many],
    (flags) => flags.length,
    (length) => BigInt(length),
  ),
).toBe<bigint>();
// @ts-expect-error: the second step cannot take a string
pipe(1, String, Math.abs);
declare const edits: ((text: string) => string)[];
expectType(pipe('a' as string, ...edits)).toBe<string>();

expectType(
  flow(
    (a: number, b: string) => a + b.length,
    (n) => n + 1,
    (n) => n.toFixed(),
    (text) => text.split(''),
    (digits) => new Set(digits),
    tap((set) => set.size),
    (set) => set.size,
    (size) => size > 1,
    (many) => ({ many }),
    ({ many }) => [many],
    (flags) => flags.length,
    (length) => BigInt(length),
  ),
).toBe<(a: number, b: string) => bigint>();
// @ts-expect-error: the second step cannot take a string
flow(String, Math.abs);
expectType(flow(...edits)).toBe<(value: string) => string>();

expectType([1, null].filter(negate(isNil))).toBe<number[]>();
expectType(negate((a: number, b: number) => a - b)).toBe<(a: number, b: number) => boolean>();
expectType(once((n: number) => [n])(1)).toBe<number[]>();

const area = memoize((width: number, height: number) => width * height, { key: (width) => width.toFixed() });
expectType(area(1, 2)).toBe<number>();
expectType(area.cache).toBe<Map<unknown, number>>();
expectType(
  memoize((id: number, name: string) => name + id, { key: (id: number) => id })(1, 'a'),
).toBe<string>();
// @ts-expect-error: the arguments keep their types
area('1', 2);
expectType(memoize((row: object) => [row], { cache: new WeakMap<object, object[]>() }).cache).toBe<
  WeakMap<object, object[]>
>();
expectType(memoizeAsync(async (id: number) => `${id}`)(1)).toBe<Promise<string>>();
expectType(memoize((id: number) => [id], { cache: new LruMap([], { capacity: 9 }) })(1)).toBe<number[]>();

const save = debounce((text: string) => text.length, 100, { maxWait: 500 });
expectType(save('oat')).toBe<number | undefined>();
expectType(throttle((n: number) => `${n}`, 100).flush()).toBe<string | undefined>();
// @ts-expect-error: the arguments are those of the function
save(1);
// @ts-expect-error: only debounce has a longest wait
throttle(noop, 100, { maxWait: 500 });
expectType(['a'].map(uniqueId)).toBe<string[]>();

declare function greet(user: { id: number }, formal: boolean): string;
expectType(memoize(greet, (user) => user.id)({ id: 1 }, true)).toBe<string>();
expectType(memoize(greet, (user: { id: number }) => user.id)({ id: 1 }, true)).toBe<string>();
expectType(memoizeAsync(greet, (user) => user.id)({ id: 1 }, true)).toBe<Promise<string>>();

// A parameter with no annotation is `any`, as with lodash.
debounce((event) => event.target, 5)({ target: 1 });
throttle((event) => event.target, 5)({ target: 1 });
once((event) => event.target)({ target: 1 });
memoize((row) => row.id)({ id: 1 });
memoizeAsync(async (row) => row.id)({ id: 1 });
tap((row) => row.id)({ id: 1 });
expectType(debounce(() => 1, 5)).toBe<Paced<[], number>>();

// A generic or overloaded function keeps its signatures, and no function keeps its properties.
const same = memoize(<T>(value: T) => value);
expectType(same(1 as number)).toBe<number>();
expectType(same.cache).toBe<Map<unknown, unknown>>();
declare function parse(text: string): number;
declare function parse(texts: string[]): number[];
expectType(memoize(parse)('1')).toBe<number>();
expectType(once(<T>(value: T) => [value])('a' as string)).toBe<string[]>();
expectType(memoizeAsync(async <T>(value: T) => [value])('a' as string)).toBe<Promise<string[]>>();
// @ts-expect-error: the memoized function has no cancel
memoize(save).cancel();
export const typed: (n: number) => string = memoize((n) => n.toFixed());
export const wrap = <A extends unknown[], R>(fn: (...args: A) => R): ((...args: A) => R) => memoize(fn);
export const wrapWhole = <F extends (n: number) => string>(fn: F): string => memoize(fn)(1);

// The options have a `cache`, and any function is still a key, even one with a cache of its own.
type Settings = NonNullable<Parameters<typeof memoize<[number], number>>[1]>;
export const cache: Settings['cache'] = new Map<unknown, number>();
const label = memoize((n: number) => `${n}`);
expectType(memoize((n: number) => n, label)(1)).toBe<number>();
memoize<[number], number>((n) => n, label);
memoize<[number], number, LruMap<number, number>>((n) => n, { cache: new LruMap([], { capacity: 9 }) });

// Where a generic function cannot stay generic, its parameters keep their constraints.
declare function setField<K extends 'a' | 'b'>(name: K): K;
expectType(debounce(setField, 5)).toBe<Paced<[name: 'a' | 'b'], 'a' | 'b'>>();
// @ts-expect-error: there is no such field
throttle(setField, 5)('c');
// @ts-expect-error: there is no such field
memoize(setField)('c');
// @ts-expect-error: there is no such field
memoizeAsync(setField)('c');
