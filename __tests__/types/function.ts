import { flow, isNil, LruMap, memoize, memoizeAsync, negate, once, pipe, tap } from 'sheaves';
import { debounce, noop, throttle, uniqueId } from 'sheaves';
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
