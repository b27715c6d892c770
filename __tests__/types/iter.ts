import { flow, iter, take } from 'sheaves';
import { expectType } from './expectType.js';

type Lazy<T> = IterableIterator<T>;
declare const mixed: readonly (string | number)[];
const isString = (value: unknown): value is string => typeof value === 'string';

expectType(iter.map([1, 2] as const, (n) => [n])).toBe<Lazy<(1 | 2)[]>>();
expectType(iter.filter(mixed, isString)).toBe<Lazy<string>>();
expectType(iter.takeWhile(mixed, isString)).toBe<Lazy<string>>();
expectType(iter.filterMap(mixed, (item) => (isString(item) ? item : undefined))).toBe<Lazy<string>>();
expectType(iter.partition(mixed, isString)).toBe<[passed: Lazy<string>, failed: Lazy<number>]>();
expectType(iter.enumerate('ab')).toBe<Lazy<[index: number, item: string]>>();
expectType(take(iter.countFrom(), 3)).toBe<number[]>();

expectType(iter.zip([1], 'ab')).toBe<Lazy<[number, string]>>();
expectType(iter.zipLongest([1], 'ab')).toBe<Lazy<[number | undefined, string | undefined]>>();
expectType(iter.cartesianProduct([1], 'ab')).toBe<Lazy<[number, string]>>();
expectType(iter.concat([1], 'ab')).toBe<Lazy<number | string>>();

expectType(iter.flatten([new Set([1]), 'word' as const, true])).toBe<Lazy<number | 'word' | boolean>>();
expectType(iter.flatMap([1], (n) => iter.range(n))).toBe<Lazy<number>>();

expectType(iter.tee([1])).toBe<[Lazy<number>, Lazy<number>]>();
expectType(iter.tee([1], 3)).toBe<Lazy<number>[]>();
expectType(iter.peekable([1]).peek()).toBe<number | undefined>();

// @ts-expect-error: bytes must be decoded first
iter.lines([new Uint8Array(1)]);
// @ts-expect-error: an iterator is not an array
iter.map([1], String)[0] = '';

declare const modes: ('on' | 'off' | null)[];
expectType(iter.filter(modes, isString)).toBe<Lazy<'on' | 'off'>>();
expectType(iter.takeWhile(modes, isString)).toBe<Lazy<'on' | 'off'>>();
expectType(iter.partition(modes, isString)).toBe<[passed: Lazy<'on' | 'off'>, failed: Lazy<null>]>();

type Post = { id: number; tags: Set<string> };
declare const posts: Post[];
expectType(iter.map(posts, 'id')).toBe<Lazy<number>>();
expectType(iter.flatMap(posts, 'tags')).toBe<Lazy<string>>();
expectType(iter.uniqBy(posts, 'id')).toBe<Lazy<Post>>();
expectType(iter.chunkBy(posts, 'tags.size')).toBe<Lazy<Post[]>>();
// @ts-expect-error: there is no such property
iter.uniqBy(posts, 'title');

declare const anything: any;
expectType(iter.filter(anything, (item) => item.n)).toBe<IterableIterator<any>>();
expectType(iter.flatten(anything)).toBe<IterableIterator<any>>();
expectType(flow(iter.uniqBy)([{ id: 1 }], (row: { id: number }) => row.id)).toBe<
  IterableIterator<{ id: number }>
>();
export const mapDates = iter.map<string, Date>;
