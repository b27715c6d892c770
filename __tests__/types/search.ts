import { count, every, find, findLast, findMany, findMap, includes, sequenceEqual, some } from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: readonly (string | number)[];
const isString = (value: unknown): value is string => typeof value === 'string';

expectType(find(mixed, isString)).toBe<string | undefined>();
expectType(find(mixed, (_, index) => index)).toBe<string | number | undefined>();
expectType(findLast(new Set(mixed), isString)).toBe<string | undefined>();
expectType(findMany(mixed, isString, 2)).toBe<string[]>();
expectType(find([1, 2] as const, (n) => n > 1)).toBe<1 | 2 | undefined>();
expectType(findMap(mixed, (item) => (isString(item) ? item.length : undefined))).toBe<number | undefined>();
if (every(mixed, isString)) expectType(mixed).toBe<readonly string[]>();

expectType(some(mixed)).toBe<boolean>();
expectType(count('abc')).toBe<number>();
expectType(includes(['a', 'b'] as const, String(1))).toBe<boolean>();
// @ts-expect-error: a string cannot be among numbers
includes([1, 2], '1');
expectType(sequenceEqual([1], ['1'], (n, text) => n.toFixed() === text.trim())).toBe<boolean>();

declare const modes: ('on' | 'off' | null)[];
expectType(find(modes, isString, 1)).toBe<'on' | 'off' | undefined>();
expectType(findLast(modes, isString, -2)).toBe<'on' | 'off' | undefined>();
expectType(findMany(modes, isString, 2)).toBe<('on' | 'off')[]>();
if (every(modes, isString)) expectType([...modes]).toBe<('on' | 'off')[]>();

declare const anything: any;
expectType(find(anything, (item) => item.n)).toBe<any>();
expectType(every(anything, (item) => item.n)).toBe<boolean>();
