import {
  append,
  cartesianProduct,
  castArray,
  chunk,
  chunkBy,
  compact,
  concat,
  filter,
  filterMap,
  flatMap,
  flatten,
  flattenDeep,
  flow,
  head,
  interleave,
  intersperse,
  isNil,
  isNotNil,
  last,
  map,
  nth,
  pairwise,
  partition,
  reduce,
  reduceRight,
  reject,
  scan,
  takeRightWhile,
  takeWhile,
  unzip,
  upsertBy,
  windowed,
  zip,
  zipLongest,
  zipWith,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: readonly (string | number)[];

expectType(chunk([1, 2] as const, 1)).toBe<(1 | 2)[][]>();
// @ts-expect-error: a size is a number
chunk([1], '3');
// @ts-expect-error: a plain object is not iterable
chunk({ length: 1 }, 1);

expectType(partition(mixed, (item) => typeof item === 'string' && item !== '')).toBe<
  [passed: (string | number)[], failed: (string | number)[]]
>();
expectType(partition(mixed, (item): item is string => typeof item === 'string')).toBe<
  [passed: string[], failed: number[]]
>();

expectType(zip([1], 'ab', new Set([true]))).toBe<[number, string, boolean][]>();
expectType(zipLongest([1], 'ab')).toBe<[number | undefined, string | undefined][]>();
expectType(zipWith([1], 'ab', (n, letter) => letter.repeat(n))).toBe<string[]>();
expectType(cartesianProduct([1, 2] as const, 'ab')).toBe<[1 | 2, string][]>();
expectType(pairwise(mixed)).toBe<[string | number, string | number][]>();

expectType(unzip(zip([1], 'ab'))).toBe<[number[], string[]]>();
expectType(unzip([['a', 1]])).toBe<[string[], number[]]>();
expectType(unzip([['a', 1]] as const)).toBe<['a'[], 1[]]>();
expectType(unzip(new Map([['a', 1]]))).toBe<[string[], number[]]>();
expectType(unzip([[1]] as number[][])).toBe<(number | undefined)[][]>();
expectType(unzip([new Set([1])])).toBe<(number | undefined)[][]>();

const isString = (value: unknown): value is string => typeof value === 'string';
expectType(filter(mixed, isString)).toBe<string[]>();
expectType(reject(mixed, isString)).toBe<number[]>();
expectType(takeWhile(mixed, isString)).toBe<string[]>();
expectType(takeRightWhile(mixed, isString)).toBe<string[]>();
expectType(filterMap(mixed, (item) => (isString(item) ? item : undefined))).toBe<string[]>();
expectType(compact([0, 1, '', 'a', false, null, undefined] as const)).toBe<(1 | 'a')[]>();
expectType(compact([] as (boolean | Date | null)[])).toBe<(true | Date)[]>();

expectType(head(mixed)).toBe<string | number | undefined>();
expectType(head([1, 'a'] as const)).toBe<1>();
expectType(last(mixed)).toBe<string | number | undefined>();
expectType(last([1, 'a'] as const)).toBe<'a'>();
expectType(nth('ab', 5)).toBe<string | undefined>();

type Tree = number | Tree[];
expectType(flatten([1, [2, [3]]])).toBe<(number | number[])[]>();
expectType(flatten(new Set([[['a']]]), 2)).toBe<string[]>();
expectType(flattenDeep([1, ['a', [[true]]]])).toBe<(string | number | boolean)[]>();
expectType(flattenDeep([[1, [2]]] as const)).toBe<(1 | 2)[]>();
expectType(flattenDeep([] as Tree[])).toBe<number[]>();
expectType(flatMap(mixed, (item) => (isString(item) ? item.split('') : []))).toBe<string[]>();
expectType(flatMap([1], (n) => new Set([n]))).toBe<Set<number>[]>();

expectType(concat([1], new Set(['a']))).toBe<(number | string)[]>();
expectType(interleave([1], 'a')).toBe<(number | string)[]>();
expectType(intersperse([1], new Date())).toBe<(number | Date)[]>();
expectType(append(mixed, 1)).toBe<(string | number)[]>();
// @ts-expect-error: the new item must suit the others
append([1], 'a');

expectType(castArray('a' as string | readonly string[])).toBe<string[]>();
expectType(castArray([[1]])).toBe<number[][]>();
expectType(castArray('a' as string | number[])).toBe<(string | number)[]>();

expectType(reduce([1], (total, n) => total + n)).toBe<number>();
expectType(reduceRight([1], (text, n) => text + n, '')).toBe<string>();
expectType(scan([1], (text, n) => text + n, '')).toBe<string[]>();
// @ts-expect-error: without an initial value, the result is of the items' type
reduce([1], (text: string, n: number) => text + n);
// @ts-expect-error: there is no such option
windowed([1], 2, { stride: 2 });

// A guard that takes more than the items keeps what is known about them.
declare const modes: ('on' | 'off' | null)[];
declare const amounts: (number | null)[];
expectType(filter(modes, isString)).toBe<('on' | 'off')[]>();
expectType(takeWhile(modes, isString)).toBe<('on' | 'off')[]>();
expectType(takeRightWhile(modes, isString)).toBe<('on' | 'off')[]>();
expectType(reject(modes, isString)).toBe<null[]>();
expectType(reject(amounts, isNil)).toBe<number[]>();
expectType(partition(amounts, isNil)).toBe<[passed: null[], failed: number[]]>();
expectType(filter(amounts, isNotNil)).toBe<number[]>();
expectType(filter([] as unknown[], isString)).toBe<string[]>();
expectType(filter<string | number, string>(mixed, isString)).toBe<string[]>();
declare function hasId(value: object): value is { id: number };
expectType(filter([{ name: 'a' }], hasId)).toBe<({ name: string } & { id: number })[]>();
export const present = <T>(items: (T | null)[]): T[] => filter(items, isNotNil);
export const keep = <T, S extends T>(items: T[], guard: (item: T) => item is S): S[] => filter(items, guard);
export const texts = <T>(items: T[]): string[] => filter(items, isString);

declare const posts: { id: number; tags: readonly string[]; author?: { name: string }; grid: number[][] }[];
expectType(map(posts, 'id')).toBe<number[]>();
expectType(map(posts, 'author.name')).toBe<(string | undefined)[]>();
expectType(map(new Map([['a', 1]]), 1)).toBe<number[]>();
expectType(map<string, number>(['a'], (text) => text.length)).toBe<number[]>();
expectType(map<string, string>(['a'], (text) => text.trim())).toBe<string[]>();
expectType(flatMap(posts, 'tags')).toBe<string[]>();
expectType(flatMap(posts, 'grid')).toBe<number[][]>();
expectType(flatMap(posts, 'id')).toBe<number[]>();
expectType(chunkBy(posts, 'author.name')).toBe<(typeof posts)[]>();
expectType(upsertBy(posts, posts[0]!, 'id')).toBe<typeof posts>();
// @ts-expect-error: there is no such property
map(posts, 'title');
// @ts-expect-error: a step goes in the options
windowed([1], 2, 2);

// Data typed `any` gives `any` items.
declare const anything: any;
expectType(chunk(anything, 2)).toBe<any[][]>();
expectType(compact(anything)).toBe<any[]>();
expectType(flatten(anything)).toBe<any[]>();
expectType(flattenDeep(anything)).toBe<any[]>();
expectType(head(anything)).toBe<any>();
expectType(unzip(anything)).toBe<any[][]>();
expectType(flatMap(anything, (item) => [String(item.n)])).toBe<string[]>();
expectType(reduce(anything, (total, item) => total + Number(item.n), 0)).toBe<number>();
expectType(reject(anything, (item) => item.n)).toBe<any[]>();

export const flatMapDates = flatMap<string, Date>;
expectType(flow(upsertBy)([{ id: 1 }], { id: 2 }, 'id')).toBe<{ id: number }[]>();
